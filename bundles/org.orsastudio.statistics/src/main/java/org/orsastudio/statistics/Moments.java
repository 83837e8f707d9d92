package org.orsastudio.statistics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The moments of a sample, with the divisor n. Immutable. */
public final class Moments {

  private final double mean;
  private final double[] centred;
  private final double variance;

  private Moments(double[] values) {
    double average = StatUtils.mean(values);
    mean = average;
    centred = Arrays.stream(values).map(value -> value - average).toArray();
    variance = StatUtils.sumSq(centred) / values.length;
  }

  public static Moments of(double[] values) {
    if (values.length < 2) {
      throw new IllegalArgumentException("moments need at least two values, not " + values.length);
    }
    return new Moments(values);
  }

  public double mean() {
    return mean;
  }

  public double variance() {
    return variance;
  }

  public double deviation() {
    return Math.sqrt(variance);
  }

  /** With the divisor n - 1. */
  public double sampleDeviation() {
    return Math.sqrt(variance * centred.length / (centred.length - 1));
  }

  public double skewness() {
    return standardMoment(3);
  }

  /** 3 for a normal law. */
  public double kurtosis() {
    return standardMoment(4);
  }

  /** The mean of a power of the standardised values. */
  public double standardMoment(int order) {
    return Arrays.stream(standardised()).map(value -> Math.pow(value, order)).sum() / centred.length;
  }

  /** The values less their mean. */
  public double[] centred() {
    return centred.clone();
  }

  /** The values with mean 0 and variance 1. They must not all be equal. */
  public double[] standardised() {
    if (variance == 0) {
      throw new IllegalArgumentException("a constant series cannot be standardised");
    }
    return MathArrays.scale(1 / deviation(), centred);
  }
}
