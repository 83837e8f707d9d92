package org.orsastudio.market;

import java.util.OptionalDouble;
import org.orsastudio.math.Roots;

/**
 * Finds the smallest alpha for which |S'(T)| is at most tolerance times S(T), at the convergence point T. The gap to
 * the ultimate forward intensity is -S'/S; multiplied out, the test has no pole and fails on a negative discount
 * factor. The gap need not fall steadily with alpha, so the search climbs in steps before it solves.
 */
final class AlphaSearch {

  private static final double STEP = 0.02;
  private static final int MOST_STEPS = 250;
  /** EIOPA states alpha to six decimals, and builds its curves on that value. */
  private static final double GRID = 1e6;

  private final LiquidInstruments instruments;
  private final Convergence.Searched rule;
  private final int convergencePoint;

  AlphaSearch(LiquidInstruments instruments, int lastLiquidPoint, Convergence.Searched rule) {
    this.instruments = instruments;
    this.rule = rule;
    this.convergencePoint = lastLiquidPoint + rule.period();
  }

  WilsonSum fit() {
    WilsonSum lower = instruments.fit(rule.leastAlpha());
    if (converges(lower)) {
      return lower;
    }
    for (int step = 1; step <= MOST_STEPS; step++) {
      WilsonSum upper = instruments.fit(rule.leastAlpha() + step * STEP);
      // Watching one side of the band also catches a gap that crosses all of it within a step.
      double side = Math.signum(lower.slope(convergencePoint));
      if (excess(upper, side) <= 0) {
        OptionalDouble root =
            Roots.between(lower.alpha(), upper.alpha(), alpha -> excess(instruments.fit(alpha), side));
        WilsonSum found = root.isPresent() ? instruments.fit(Math.ceil(root.getAsDouble() * GRID) / GRID) : upper;
        if (root.isPresent() && converges(found)) {
          return found;
        }
      }
      lower = upper;
    }
    throw new CurveException("the search for alpha does not converge: no value from "
        + Checks.written(rule.leastAlpha()) + " to " + Checks.written(lower.alpha())
        + " brings the forward intensity at " + convergencePoint + " years within "
        + Checks.written(1e4 * rule.tolerance()) + " bp of the ultimate one; check the rates and the convergence"
        + " period");
  }

  private boolean converges(WilsonSum sum) {
    return excess(sum, Math.signum(sum.slope(convergencePoint))) <= 0;
  }

  private double excess(WilsonSum sum, double side) {
    return side * sum.slope(convergencePoint) - rule.tolerance() * sum.at(convergencePoint);
  }
}
