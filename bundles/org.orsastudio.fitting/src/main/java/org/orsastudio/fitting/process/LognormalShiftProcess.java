package org.orsastudio.fitting.process;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.Autoregression;

/**
 * A rate whose logarithm follows an autoregression, less its expected value.
 *
 * @param lastLogarithm from which the forecasts start
 */
public record LognormalShiftProcess(Autoregression model, double lastLogarithm, int stepsInYear)
    implements RandomProcess {

  @Override
  public Output output() {
    return Output.SHIFT;
  }

  @Override
  public OptionalDouble deviation(int year, int maturity) {
    return OptionalDouble.of(forecast(year) * factor().deviation(year, maturity).orElseThrow());
  }

  @Override
  public Walk start(boolean riskNeutral, List<Integer> maturities) {
    Walk factor = factor().start(riskNeutral, maturities);
    ByYear<Double> forecasts = new ByYear<>(this::forecast);
    return new Walk() {
      private int year;

      @Override
      public void reset() {
        factor.reset();
        year = 0;
      }

      @Override
      public void advance(double score, RandomGenerator random, double[] output) {
        factor.advance(score, random, output);
        year++;
        output[0] = forecasts.get(year) * (output[0] - 1);
      }
    };
  }

  private LognormalProcess factor() {
    return new LognormalProcess(ShiftProcess.of(model, stepsInYear));
  }

  private double forecast(int year) {
    int steps = year * stepsInYear;
    return Math.exp(model.mean(lastLogarithm, steps) + Math.pow(model.deviationAfter(steps), 2) / 2);
  }
}
