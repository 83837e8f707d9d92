package org.orsastudio.math;

import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Value at risk or tail value at risk of a loss.
 *
 * @param tail whether it is the mean of the quantiles above the level, and not the quantile itself
 * @param level between 0 and 1, both excluded
 */
public record RiskMeasure(boolean tail, double level) {

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  public double of(Sample losses) {
    return tail ? losses.tailValueAtRisk(level) : losses.quantile(level);
  }

  /** For a normal loss with mean 0 and standard deviation 1. */
  public double ofStandardNormal() {
    double quantile = NORMAL.inverseCumulativeProbability(level);
    return tail ? NORMAL.density(quantile) / (1 - level) : quantile;
  }

  /** For the loss exp(X), with X normal. */
  public double ofLognormal(double logMean, double logDeviation) {
    double quantile = NORMAL.inverseCumulativeProbability(level);
    return tail
        ? Math.exp(logMean + logDeviation * logDeviation / 2) * NORMAL.cumulativeProbability(logDeviation - quantile)
            / (1 - level)
        : Math.exp(logMean + logDeviation * quantile);
  }

  /** For the loss 1 - exp(X), with X normal: the fall of a price. */
  public double ofLognormalFall(double logMean, double logDeviation) {
    return 1 - ofLognormal(logMean, -logDeviation);
  }
}
