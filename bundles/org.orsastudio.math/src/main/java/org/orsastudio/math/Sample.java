package org.orsastudio.math;

import java.util.Arrays;

/**
 * An empirical distribution. Its quantile at level p is the smallest value that at least a share p of the sample does
 * not exceed: number ⌈np⌉ in rising order, with no interpolation. Every quantile of the product follows this rule.
 */
public final class Sample {

  /** Keeps n × p from passing a whole number by rounding alone. */
  private static final double RANK_TOLERANCE = 1e-12;

  private final double[] sorted;

  private Sample(double[] sorted) {
    this.sorted = sorted;
  }

  public static Sample of(double... values) {
    return sorting(values.clone());
  }

  /** Takes over the array and sorts it, so that a large simulation keeps one number a path. */
  public static Sample sorting(double[] values) {
    Arrays.sort(values);
    if (values.length == 0 || !Double.isFinite(values[0]) || !Double.isFinite(values[values.length - 1])) {
      throw new IllegalArgumentException("a sample needs at least one value, and only finite ones");
    }
    return new Sample(values);
  }

  public int size() {
    return sorted.length;
  }

  public double mean() {
    return Arrays.stream(sorted).sum() / sorted.length;
  }

  /** With the divisor n - 1; 0 for a single value. */
  public double standardDeviation() {
    double mean = mean();
    double squares = Arrays.stream(sorted).map(value -> (value - mean) * (value - mean)).sum();
    return Math.sqrt(squares / Math.max(1, sorted.length - 1));
  }

  /** The Monte Carlo error of the mean. */
  public double meanError() {
    return standardDeviation() / Math.sqrt(sorted.length);
  }

  /** The Monte Carlo error of the standard deviation, by the delta method, which allows for heavy tails. */
  public double standardDeviationError() {
    double mean = mean();
    double deviation = standardDeviation();
    double spread = Arrays.stream(sorted)
        .map(value -> Math.pow((value - mean) * (value - mean) - deviation * deviation, 2)).sum();
    return deviation == 0 ? 0 : Math.sqrt(spread) / sorted.length / (2 * deviation);
  }

  public double quantile(double level) {
    return sorted[rank(level) - 1];
  }

  /** The Monte Carlo error of a quantile: half the gap between the quantiles one binomial deviation either side. */
  public double quantileError(double level) {
    double deviation = Math.sqrt(level * (1 - level) / sorted.length);
    return (quantile(level + deviation) - quantile(level - deviation)) / 2;
  }

  /** The mean of the quantiles above the level, which counts the boundary value in part. */
  public double tailValueAtRisk(double level) {
    int rank = rank(level);
    double threshold = sorted[rank - 1];
    double excess = Arrays.stream(sorted, rank, sorted.length).map(value -> value - threshold).sum();
    return threshold + excess / (sorted.length * (1 - level));
  }

  /** Tail value at risk less value at risk. */
  public double meanExcess(double level) {
    return tailValueAtRisk(level) - quantile(level);
  }

  private int rank(double level) {
    return (int) Math.max(1, Math.min(sorted.length, Math.ceil(sorted.length * level * (1 - RANK_TOLERANCE))));
  }
}
