package org.orsastudio.statistics;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The Shapiro-Wilk test of normality, with Royston's approximations of the weights and the p-value. */
public final class ShapiroWilk {

  public static final int FEWEST = 3;
  public static final int MOST = 5000;

  private static final double[][] END_WEIGHT_CORRECTIONS = {
    {0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056},
    {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633}};

  private ShapiroWilk() {
  }

  /** For {@link #FEWEST} to {@link #MOST} values that are not all equal. */
  public static Outcome test(double[] values) {
    int count = values.length;
    if (count < FEWEST || count > MOST) {
      throw new IllegalArgumentException("the test needs " + FEWEST + " to " + MOST + " values, not " + count);
    }
    double[] sorted = Moments.of(values).standardised();
    Arrays.sort(sorted);
    double projection = MathArrays.linearCombination(weights(count), sorted);
    double statistic = Math.min(1, projection * projection / count);
    return Outcome.of(statistic, probability(count, statistic));
  }

  private static double[] weights(int count) {
    double[] scores = StandardNormal.orderStatistics(count, 0.375);
    double squares = StatUtils.sumSq(scores);
    int corrected = count == FEWEST ? 0 : count <= 5 ? 1 : 2;
    double[] weights = new double[count];
    double scoresLeft = squares;
    double weightLeft = 1;
    for (int end = 0; end < corrected; end++) {
      double score = scores[count - 1 - end];
      double weight = score / Math.sqrt(squares) + polynomial(1 / Math.sqrt(count), END_WEIGHT_CORRECTIONS[end]);
      weights[count - 1 - end] = weight;
      weights[end] = -weight;
      scoresLeft -= 2 * score * score;
      weightLeft -= 2 * weight * weight;
    }
    for (int index = corrected; index < count - corrected; index++) {
      weights[index] = scores[index] * Math.sqrt(weightLeft / scoresLeft);
    }
    return weights;
  }

  private static double probability(int count, double statistic) {
    if (count == FEWEST) {
      return Math.max(0, 6 / Math.PI * Math.asin(Math.sqrt(statistic)) - 2);
    }
    double logGap = Math.log1p(-statistic);
    if (count <= 11) {
      double room = -2.273 + 0.459 * count - logGap;
      double mean = polynomial(count, 0.5440, -0.39978, 0.025054, -0.0006714);
      double deviation = Math.exp(polynomial(count, 1.3822, -0.77857, 0.062767, -0.0020322));
      return room <= 0 ? 0 : StandardNormal.cumulative((mean + Math.log(room)) / deviation);
    }
    double mean = polynomial(Math.log(count), -1.5861, -0.31082, -0.083751, 0.0038915);
    double deviation = Math.exp(polynomial(Math.log(count), -0.4803, -0.082676, 0.0030302));
    return StandardNormal.cumulative((mean - logGap) / deviation);
  }

  private static double polynomial(double argument, double... coefficients) {
    return new PolynomialFunction(coefficients).value(argument);
  }
}
