package org.orsastudio.market;

import java.util.Arrays;

/**
 * S(t) = 1 + sum of H(t, u) q(u) over the payment dates u: the ratio of a Smith-Wilson discount factor to the one at
 * the ultimate forward rate. The weights q are the vector that EIOPA publishes as Qb.
 */
final class WilsonSum {

  private final double alpha;
  private final double[] dates;
  private final double[] weights;

  WilsonSum(double alpha, double[] dates, double[] weights) {
    this.alpha = alpha;
    this.dates = dates;
    this.weights = weights;
  }

  /** H(t, u) = alpha min(t, u) - exp(-alpha max(t, u)) sinh(alpha min(t, u)), in a form that cannot overflow. */
  static double kernel(double alpha, double time, double date) {
    double earlier = alpha * Math.min(time, date);
    return earlier + Math.exp(-alpha * Math.abs(time - date)) * Math.expm1(-2 * earlier) / 2;
  }

  double alpha() {
    return alpha;
  }

  double at(double time) {
    double sum = 1;
    for (int index = 0; index < dates.length; index++) {
      sum += weights[index] * kernel(alpha, time, dates[index]);
    }
    return sum;
  }

  double slope(double time) {
    double sum = 0;
    for (int index = 0; index < dates.length; index++) {
      double near = Math.exp(-alpha * Math.abs(time - dates[index]));
      double far = Math.exp(-alpha * (time + dates[index]));
      sum += weights[index] * (time < dates[index] ? 1 - (near + far) / 2 : (near - far) / 2);
    }
    return alpha * sum;
  }

  /** Past the last date S is monotonic, so its limit settles every later maturity. */
  boolean staysPositive() {
    return at(Double.POSITIVE_INFINITY) > 0 && Arrays.stream(dates).allMatch(date -> at(date) > 0);
  }
}
