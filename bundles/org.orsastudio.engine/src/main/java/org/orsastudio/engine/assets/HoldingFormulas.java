package org.orsastudio.engine.assets;

import org.orsastudio.api.Formula;
import org.orsastudio.engine.explain.Curves;
import org.orsastudio.engine.explain.YearWorkings;

/** A holding along a projection that is being explained. It follows {@link Holding.State} step for step. */
interface HoldingFormulas {

  /** What a holding brings in a year. */
  record Earned(Formula income, Formula gains, Formula redemptions) {
  }

  Earned advance(YearWorkings year, Curves before);

  Formula value();

  Formula cost();

  void tradeTo(Formula target, YearWorkings year);

  void resize(Formula factor, YearWorkings year);

  /** States its lines' figures, and returns its own value. */
  Formula report(YearWorkings year);

  default Formula lossUnder(Curves.Shocked shocked, YearWorkings year) {
    return year.number(0);
  }

  /** A sale takes out its share of the cost, and a purchase adds what it pays. */
  static Formula resizedCost(Formula cost, Formula value, Formula factor) {
    return factor.value() < 1 ? cost.times(factor) : cost.plus(factor.minus(1).times(value));
  }
}
