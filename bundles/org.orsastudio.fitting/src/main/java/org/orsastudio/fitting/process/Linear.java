package org.orsastudio.fitting.process;

/** The scalar product of the hot loops, where that of Commons Math would allocate. */
final class Linear {

  private Linear() {
  }

  /** Over the length of the weights. */
  static double product(double[] weights, double[] values) {
    double sum = 0;
    for (int index = 0; index < weights.length; index++) {
      sum += weights[index] * values[index];
    }
    return sum;
  }
}
