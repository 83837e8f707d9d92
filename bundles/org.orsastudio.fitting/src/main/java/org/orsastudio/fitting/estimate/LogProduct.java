package org.orsastudio.fitting.estimate;

/** The log of a product of many densities or variances. It takes few logs, which dominate a likelihood's cost. */
final class LogProduct {

  /** Stands for a density that underflows, so that a search can climb out of a hopeless region. */
  static final double FLOOR = 1e-200;

  private static final double LIMIT = 1e100;

  private double product = 1;
  private double sum;

  void multiply(double factor) {
    product *= Math.max(factor, FLOOR);
    if (product > LIMIT || product < 1 / LIMIT) {
      sum += Math.log(product);
      product = 1;
    }
  }

  double value() {
    return sum + Math.log(product);
  }
}
