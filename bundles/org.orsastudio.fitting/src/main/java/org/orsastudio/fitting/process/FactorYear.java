package org.orsastudio.fitting.process;

import java.util.Arrays;
import org.orsastudio.fitting.model.CorrelatedNoise;
import org.orsastudio.fitting.model.DynamicNelsonSiegel;
import org.orsastudio.fitting.model.NelsonSiegel;

/**
 * A year of the Nelson-Siegel factors' gaps from their forecasts, as one exact normal step. A fourth element is the
 * year's integral of the short rate, level plus slope, by trapezoids on the steps of the data.
 */
final class FactorYear {

  static final int INTEGRAL = NelsonSiegel.FACTORS;
  static final int SIZE = INTEGRAL + 1;

  private static final double[] SHORT_RATE = {1, 1, 0};

  private final double[] persistences = new double[NelsonSiegel.FACTORS];
  /** What each opening gap adds to the integral. */
  private final double[] carried = new double[NelsonSiegel.FACTORS];
  private final double[][] root;

  FactorYear(DynamicNelsonSiegel model, int steps) {
    double[][] covariance = new double[SIZE][SIZE];
    // Goes back from the end of the year, following the effects of a gap that opens at each step.
    Arrays.fill(persistences, 1);
    for (int step = 0; step < steps; step++) {
      double[] onIntegral = new double[NelsonSiegel.FACTORS];
      Arrays.setAll(onIntegral, factor -> carried[factor] + SHORT_RATE[factor] / (2 * steps));
      addInnovation(model.innovations(), onIntegral, covariance);
      for (int factor = 0; factor < NelsonSiegel.FACTORS; factor++) {
        double phi = model.factors().get(factor).phi();
        persistences[factor] *= phi;
        carried[factor] = SHORT_RATE[factor] / (2 * steps) + phi * onIntegral[factor];
      }
    }
    root = new CorrelatedNoise(covariance).root();
  }

  private void addInnovation(CorrelatedNoise innovations, double[] onIntegral, double[][] covariance) {
    for (int row = 0; row < NelsonSiegel.FACTORS; row++) {
      for (int column = 0; column < NelsonSiegel.FACTORS; column++) {
        double shared = innovations.covariance(row, column);
        covariance[row][column] += persistences[row] * persistences[column] * shared;
        covariance[row][INTEGRAL] += persistences[row] * onIntegral[column] * shared;
        covariance[INTEGRAL][INTEGRAL] += onIntegral[row] * onIntegral[column] * shared;
      }
      covariance[INTEGRAL][row] = covariance[row][INTEGRAL];
    }
  }

  /** Ties to the score the year's surprise in a rate that has these loadings. */
  Bridge bridge(double[] loadings) {
    double[] weights = new double[SIZE];
    for (int factor = 0; factor < loadings.length; factor++) {
      for (int normal = 0; normal < SIZE; normal++) {
        weights[normal] += loadings[factor] * root[factor][normal];
      }
    }
    return new Bridge(weights);
  }

  /** Moves the three gaps a year on, for four standard normal draws, and gives the integral. */
  double advance(double[] gaps, double[] normals) {
    double integral = Linear.product(carried, gaps) + Linear.product(root[INTEGRAL], normals);
    for (int factor = 0; factor < NelsonSiegel.FACTORS; factor++) {
      gaps[factor] = persistences[factor] * gaps[factor] + Linear.product(root[factor], normals);
    }
    return integral;
  }
}
