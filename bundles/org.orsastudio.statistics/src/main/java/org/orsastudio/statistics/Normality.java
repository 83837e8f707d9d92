package org.orsastudio.statistics;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.MathArrays;

/** Tests whose null hypothesis is that a sample is normal, with unknown mean and variance. See {@link ShapiroWilk}. */
public final class Normality {

  /** The smallest sample for which the p-values hold. */
  public static final int FEWEST = 8;

  /** Dallal and Wilkinson's approximation holds for p-values up to this. */
  private static final double LILLIEFORS_LIMIT = 0.1;

  private Normality() {
  }

  /** n/6 (skewness² + (kurtosis - 3)²/4), against χ²(2). */
  public static Outcome jarqueBera(double[] values) {
    Moments moments = Moments.of(values);
    return jarqueBera(values.length, moments.skewness(), moments.kurtosis());
  }

  static Outcome jarqueBera(int count, double skewness, double kurtosis) {
    return Outcome.ofChiSquared(count / 6.0 * (skewness * skewness + (kurtosis - 3) * (kurtosis - 3) / 4), 2);
  }

  /** A², with the p-value of D'Agostino and Stephens. */
  public static Outcome andersonDarling(double[] values) {
    double[] scores = sortedScores(values);
    int count = scores.length;
    double sum = 0;
    for (int index = 0; index < count; index++) {
      sum += (2 * index + 1) * (logCumulative(scores[index]) + logCumulative(-scores[count - 1 - index]));
    }
    return andersonDarling(count, -count - sum / count);
  }

  static Outcome andersonDarling(int count, double statistic) {
    // The last branch turns upwards for large values, where the p-value is nil anyway.
    double adjusted = Math.min(10, statistic * (1 + 0.75 / count + 2.25 / count / count));
    double square = adjusted * adjusted;
    if (adjusted < 0.2) {
      return Outcome.of(statistic, -Math.expm1(-13.436 + 101.14 * adjusted - 223.73 * square));
    }
    if (adjusted < 0.34) {
      return Outcome.of(statistic, -Math.expm1(-8.318 + 42.796 * adjusted - 59.938 * square));
    }
    return Outcome.of(statistic, Math.exp(adjusted < 0.6
        ? 0.9177 - 4.279 * adjusted - 1.38 * square
        : 1.2937 - 5.709 * adjusted + 0.0186 * square));
  }

  /** The largest distance D from the fitted normal law, with Dallal and Wilkinson's p-value if it is at most 10%. */
  public static Outcome lilliefors(double[] values) {
    double[] scores = sortedScores(values);
    double count = scores.length;
    double distance = 0;
    for (int index = 0; index < scores.length; index++) {
      double expected = StandardNormal.cumulative(scores[index]);
      distance = Math.max(distance, Math.max((index + 1) / count - expected, expected - index / count));
    }
    double size = Math.min(count, 100);
    double scaled = distance * Math.pow(count / size, 0.49);
    double probability = Math.exp(-7.01256 * scaled * scaled * (size + 2.78019)
        + 2.99587 * scaled * Math.sqrt(size + 2.78019) - 0.122119 + 0.974598 / Math.sqrt(size) + 1.67997 / size);
    return probability > LILLIEFORS_LIMIT
        ? new Outcome(distance, OptionalDouble.empty(), false)
        : Outcome.of(distance, probability);
  }

  private static double[] sortedScores(double[] values) {
    if (values.length < FEWEST) {
      throw new IllegalArgumentException("the test needs " + FEWEST + " values, not " + values.length);
    }
    double[] scores = MathArrays.scale(Math.sqrt(1 - 1.0 / values.length), Moments.of(values).standardised());
    Arrays.sort(scores);
    return scores;
  }

  private static double logCumulative(double score) {
    return Math.log(Math.max(StandardNormal.cumulative(score), Double.MIN_NORMAL));
  }
}
