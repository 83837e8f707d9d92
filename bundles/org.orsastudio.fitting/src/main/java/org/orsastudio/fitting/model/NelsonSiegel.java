package org.orsastudio.fitting.model;

/**
 * y(t) = level + slope L + curvature (L - exp(-decay t)), with L = (1 - exp(-decay t)) / (decay t). The rates have the
 * compounding of those it was fitted to.
 *
 * @param decay per year: the usual 0.0609 per month is 0.7308
 */
public record NelsonSiegel(double level, double slope, double curvature, double decay) {

  public static final int FACTORS = 3;

  /** From the level, the slope and the curvature, in that order. */
  public static NelsonSiegel of(double[] factors, double decay) {
    return new NelsonSiegel(factors[0], factors[1], factors[2], decay);
  }

  /** What each factor adds to the rate of a maturity above 0. */
  public static double[] loadings(double decay, double maturity) {
    double fallen = -Math.expm1(-decay * maturity);
    double average = fallen / (decay * maturity);
    return new double[] {1, average, average - (1 - fallen)};
  }

  public double[] factors() {
    return new double[] {level, slope, curvature};
  }

  public double rate(double maturity) {
    double[] loadings = loadings(decay, maturity);
    return level + slope * loadings[1] + curvature * loadings[2];
  }
}
