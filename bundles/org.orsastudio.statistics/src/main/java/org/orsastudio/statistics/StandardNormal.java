package org.orsastudio.statistics;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The normal law with mean 0 and standard deviation 1. */
public final class StandardNormal {

  private static final NormalDistribution LAW = new NormalDistribution(null, 0, 1);
  /** Probabilities that are sums of many terms cannot be trusted closer than this to 0 or 1. */
  private static final double SMALLEST_TAIL = 1e-9;

  private StandardNormal() {
  }

  public static double density(double value) {
    return LAW.density(value);
  }

  public static double cumulative(double value) {
    return LAW.cumulativeProbability(value);
  }

  public static double quantile(double probability) {
    return LAW.inverseCumulativeProbability(probability);
  }

  /** The quantile, kept within about ±6. Turns an observation's probability under any model into a normal residual. */
  public static double score(double probability) {
    return quantile(Math.max(SMALLEST_TAIL, Math.min(1 - SMALLEST_TAIL, probability)));
  }

  /**
   * The abscissas of a Q-Q plot, to set against a sorted sample: the quantiles at (i - a) / (n + 1 - 2a), with
   * a = 3/8 up to ten points and 1/2 above.
   */
  public static double[] plottingPositions(int count) {
    return orderStatistics(count, count <= 10 ? 0.375 : 0.5);
  }

  static double[] orderStatistics(int count, double offset) {
    return IntStream.rangeClosed(1, count).mapToDouble(rank -> quantile((rank - offset) / (count + 1 - 2 * offset)))
        .toArray();
  }
}
