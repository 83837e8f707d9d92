package org.orsastudio.math;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** Draws dependent standard normal scores. Immutable. */
public final class Copula {

  /** The step, in asinh of a Student value, of the table that maps it to its normal score; the error is under 1e-6. */
  private static final double STEP = 1.0 / 512;
  /** Beyond this score a tail probability is lost to rounding. */
  private static final double LAST_SCORE = 7.5;

  private final double[][] factor;
  private final int degrees;
  private final double[] scores;

  private Copula(CorrelationMatrix correlation, int degrees, double[] scores) {
    this.factor = correlation.lowerFactor();
    this.degrees = degrees;
    this.scores = scores;
  }

  public static Copula gaussian(CorrelationMatrix correlation) {
    return new Copula(correlation, 0, new double[0]);
  }

  /** With few degrees of freedom, extremes come together even where the correlation is 0. */
  public static Copula student(CorrelationMatrix correlation, int degrees) {
    TDistribution student = new TDistribution(null, degrees);
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    return new Copula(correlation, degrees, IntStream.iterate(0, point -> point + 1)
        .mapToDouble(
            point -> -normal.inverseCumulativeProbability(student.cumulativeProbability(-Math.sinh(point * STEP))))
        .takeWhile(score -> score < LAST_SCORE).toArray());
  }

  /** Fills an array with one score for each row of the matrix. */
  public void draw(RandomGenerator random, double[] drawn) {
    for (int row = 0; row < factor.length; row++) {
      drawn[row] = random.nextGaussian();
    }
    // From the last row up, so that each row still finds the independent draws that it needs.
    for (int row = factor.length - 1; row >= 0; row--) {
      double sum = 0;
      for (int column = 0; column <= row; column++) {
        sum += factor[row][column] * drawn[column];
      }
      drawn[row] = sum;
    }
    if (degrees > 0) {
      double squares = 0;
      for (int degree = 0; degree < degrees; degree++) {
        double normal = random.nextGaussian();
        squares += normal * normal;
      }
      double scale = Math.sqrt(degrees / squares);
      for (int row = 0; row < factor.length; row++) {
        drawn[row] = Math.copySign(score(Math.abs(drawn[row]) * scale), drawn[row]);
      }
    }
  }

  private double score(double student) {
    double place = Math.log(student + Math.sqrt(student * student + 1)) / STEP;
    if (!(place < scores.length - 1)) {
      return scores[scores.length - 1];
    }
    int below = (int) place;
    return scores[below] + (place - below) * (scores[below + 1] - scores[below]);
  }
}
