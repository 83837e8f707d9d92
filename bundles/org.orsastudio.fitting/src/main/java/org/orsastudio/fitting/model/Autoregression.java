package org.orsastudio.fitting.model;

/** x' = intercept + phi x + deviation ε, for one step of the data. With phi = 1 it is a random walk with drift. */
public record Autoregression(double intercept, double phi, double deviation) {

  public boolean isRandomWalk() {
    return phi == 1;
  }

  /** The next value, for a standard normal draw. */
  public double next(double value, double normal) {
    return intercept + phi * value + deviation * normal;
  }

  /** The expected value after some steps. */
  public double mean(double value, int steps) {
    return Math.pow(phi, steps) * value + intercept * geometricSum(phi, steps);
  }

  /** The standard deviation after some steps. */
  public double deviationAfter(int steps) {
    return deviation * Math.sqrt(geometricSum(phi * phi, steps));
  }

  /** 1 + ratio + ratio² + ..., with this many terms. */
  static double geometricSum(double ratio, int terms) {
    return ratio == 1 ? terms : (1 - Math.pow(ratio, terms)) / (1 - ratio);
  }
}
