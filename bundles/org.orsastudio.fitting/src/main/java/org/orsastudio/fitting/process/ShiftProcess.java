package org.orsastudio.fitting.process;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.Autoregression;

/**
 * A normal shift that starts from 0: x' = persistence x + innovation score.
 *
 * @param persistence the share of a shift that remains a year later
 * @param innovation the standard deviation after one year
 */
public record ShiftProcess(double persistence, double innovation) implements RandomProcess {

  /** The exact yearly law of dx = -kappa x dt + sigma dW. */
  public static ShiftProcess meanReverting(double kappa, double sigma) {
    return new ShiftProcess(Math.exp(-kappa), sigma * Math.sqrt(Reversion.integral(2 * kappa, 1)));
  }

  /** The exact yearly law of an autoregression's gap from its forecast. */
  public static ShiftProcess of(Autoregression model, int stepsInYear) {
    return new ShiftProcess(Math.pow(model.phi(), stepsInYear), model.deviationAfter(stepsInYear));
  }

  @Override
  public Output output() {
    return Output.SHIFT;
  }

  @Override
  public OptionalDouble deviation(int year, int maturity) {
    return OptionalDouble.of(Math.sqrt(variance(year)));
  }

  double variance(int year) {
    double variance = 0;
    for (int lived = 0; lived < year; lived++) {
      variance = nextVariance(variance);
    }
    return variance;
  }

  double nextVariance(double variance) {
    return persistence * persistence * variance + innovation * innovation;
  }

  double next(double shift, double score) {
    return persistence * shift + innovation * score;
  }

  @Override
  public Walk start(boolean riskNeutral, List<Integer> maturities) {
    return new Walk() {
      private double shift;

      @Override
      public void reset() {
        shift = 0;
      }

      @Override
      public void advance(double score, RandomGenerator random, double[] output) {
        shift = next(shift, score);
        output[0] = shift;
      }
    };
  }
}
