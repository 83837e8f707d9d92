package org.orsastudio.engine.assets;

import org.orsastudio.api.YieldCurve;

/**
 * How far a curve's discount factors stand from the plan's. It is exact at whole years and log-linear between them, so
 * that a stress costs a few products for each flow, and no power.
 */
final class Departure {

  /** Below this, seven terms of the series give the exponential to 1e-13. */
  private static final double SMALL = 0.06;

  private final double[] level;
  private final double[] slope;

  /** Up to a number of whole years, with a further spread on top of the curve. */
  Departure(YieldCurve curve, YieldCurve plan, double spread, int years) {
    level = new double[years + 1];
    slope = new double[years];
    level[0] = 1;
    double spreadFactor = 1;
    for (int year = 1; year <= years; year++) {
      spreadFactor /= 1 + spread;
      level[year] = curve.discountFactor(year) / plan.discountFactor(year) * spreadFactor;
      slope[year - 1] = Math.log(level[year] / level[year - 1]);
    }
  }

  /** At a fraction, up to 1, of the way through the year that starts at a whole year. */
  double at(int year, double fraction) {
    double x = fraction * slope[year];
    if (Math.abs(x) > SMALL) {
      return level[year] * Math.exp(x);
    }
    double square = x * x;
    return level[year] * (1 + x + square * (1.0 / 2 + x * (1.0 / 6))
        + square * square * (1.0 / 24 + x * (1.0 / 120) + square * (1.0 / 720 + x * (1.0 / 5040))));
  }
}
