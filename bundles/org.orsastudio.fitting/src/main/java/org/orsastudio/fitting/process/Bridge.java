package org.orsastudio.fitting.process;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Draws independent standard normals of which one weighted sum is the year's score. With equal weights they are the
 * steps of a Brownian bridge. Their joint law is untouched, so a copula changes no marginal.
 */
final class Bridge {

  private final double[] direction;

  /** With one weight for each normal, in any scale. If all are 0, the score drives nothing. */
  Bridge(double... weights) {
    double length = MathArrays.safeNorm(weights);
    direction = MathArrays.scale(length > 0 ? 1 / length : 0, weights);
  }

  static Bridge even(int steps) {
    double[] weights = new double[steps];
    Arrays.fill(weights, 1);
    return new Bridge(weights);
  }

  int size() {
    return direction.length;
  }

  void draw(double score, RandomGenerator random, double[] normals) {
    for (int index = 0; index < direction.length; index++) {
      normals[index] = random.nextGaussian();
    }
    double missing = score - Linear.product(direction, normals);
    for (int index = 0; index < direction.length; index++) {
      normals[index] += missing * direction[index];
    }
  }
}
