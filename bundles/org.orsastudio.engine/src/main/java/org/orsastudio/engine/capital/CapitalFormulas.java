package org.orsastudio.engine.capital;

import org.orsastudio.engine.assets.PortfolioFormulas;
import org.orsastudio.engine.explain.LiabilityFormulas;
import org.orsastudio.engine.explain.YearWorkings;

/** Gathers the formulas of a year's capital calculation. */
public final class CapitalFormulas {

  private CapitalFormulas() {
  }

  public static void state(CapitalPlan plan, YearWorkings year, LiabilityFormulas books, PortfolioFormulas portfolio) {
    for (Step step : plan.allSteps(year.index())) {
      new StepWorkings(year, step.statements(), books, portfolio).state(step);
    }
  }
}
