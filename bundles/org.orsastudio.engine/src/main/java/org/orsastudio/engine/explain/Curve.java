package org.orsastudio.engine.explain;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.YieldCurve;

/** A yield curve whose rates and discount factors explain themselves. */
public final class Curve {

  private final String label;
  private final OptionalInt year;
  private final YieldCurve numbers;
  /** Whether the statement gives the discount factor, from which the rate follows, or the reverse. */
  private final boolean statesFactors;
  private final DoubleFunction<Derivation> statement;
  /** Where it has the rate of this other curve, it is that curve, and adds no level to the tree. */
  private final @Nullable Curve base;
  private final Map<Double, Formula> factors = new HashMap<>();
  private final Map<Double, Formula> rates = new HashMap<>();

  private Curve(String label, OptionalInt year, YieldCurve numbers, boolean statesFactors,
      DoubleFunction<Derivation> statement, @Nullable Curve base) {
    this.label = label;
    this.year = year;
    this.numbers = numbers;
    this.statesFactors = statesFactors;
    this.statement = statement;
    this.base = base;
  }

  static Curve ofFactors(String label, OptionalInt year, YieldCurve numbers, DoubleFunction<Derivation> factor) {
    return new Curve(label, year, numbers, true, factor, null);
  }

  static Curve ofRates(String label, OptionalInt year, YieldCurve numbers, DoubleFunction<Derivation> rate) {
    return new Curve(label, year, numbers, false, rate, null);
  }

  /** This curve, which is shown only where it differs from another. */
  Curve over(Curve other) {
    return new Curve(label, year, numbers, statesFactors, statement, other);
  }

  public YieldCurve numbers() {
    return numbers;
  }

  /** Whether two rates differ by rounding alone. */
  static boolean agree(double rate, double other) {
    return Math.abs(rate - other) < 1e-13;
  }

  public Formula factor(double time) {
    if (time == 0) {
      return Expression.number(1);
    }
    if (base != null && agree(numbers.zeroRate(time), base.numbers.zeroRate(time))) {
      return base.factor(time);
    }
    return factors.computeIfAbsent(time, unused -> Explanation.of(
        heading("Discount factor", time, Unit.NUMBER), numbers.discountFactor(time),
        () -> statesFactors
            ? statement.apply(time) : Derivation.of(Expression.number(1).plus(rate(time)).power(-time))));
  }

  public Formula rate(double time) {
    if (base != null && agree(numbers.zeroRate(time), base.numbers.zeroRate(time))) {
      return base.rate(time);
    }
    return rates.computeIfAbsent(time, unused -> Explanation.of(
        heading("Zero rate", time, Unit.RATE), numbers.zeroRate(time),
        () -> statesFactors ? Derivation.of(factor(time).power(-1 / time).minus(1)) : statement.apply(time)));
  }

  private Heading heading(String what, double time, Unit unit) {
    return new Heading(what + " at " + years(time) + ", " + label, Optional.empty(), year, unit);
  }

  public static String years(double time) {
    return Unit.NUMBER.format(Math.rint(time * 1000) / 1000) + (time == 1 ? " year" : " years");
  }

  /** Exact at whole years, and between them log-linear in its ratio to the planned curve, as bonds are priced. */
  public Formula interpolatedFactor(Curve planned, double time) {
    int below = (int) Math.floor(time);
    double fraction = time - below;
    Formula before = factor(below);
    Formula after = factor(below + 1);
    if (fraction == 0 || (after.equals(planned.factor(below + 1))
        && (below == 0 || before.equals(planned.factor(below))))) {
      return fraction == 0 ? before : planned.factor(time);
    }
    return Explanation.step(heading("Discount factor", time, Unit.NUMBER), planned.factor(time)
        .times(before.over(planned.factor(below)).power(1 - fraction))
        .times(after.over(planned.factor(below + 1)).power(fraction))
        .because("a move from the planned curve is log-linear between whole years"));
  }
}
