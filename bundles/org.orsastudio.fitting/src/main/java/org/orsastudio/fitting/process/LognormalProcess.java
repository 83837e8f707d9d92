package org.orsastudio.fitting.process;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.orsastudio.api.random.RandomProcess;

/** The factor exp(x - Var(x) / 2) of a normal shift x, whose mean is 1 in every year. */
public record LognormalProcess(ShiftProcess logarithm) implements RandomProcess {

  /** Years that are independent, as those of a geometric Brownian motion are. */
  public static LognormalProcess independent(double logDeviation) {
    return new LognormalProcess(new ShiftProcess(0, logDeviation));
  }

  /** From the standard deviation of the first year's factor itself. */
  public static LognormalProcess withDeviation(double deviation, double persistence) {
    return new LognormalProcess(new ShiftProcess(persistence, Math.sqrt(Math.log1p(deviation * deviation))));
  }

  @Override
  public Output output() {
    return Output.FACTOR;
  }

  @Override
  public OptionalDouble deviation(int year, int maturity) {
    return OptionalDouble.of(Math.sqrt(Math.expm1(logarithm.variance(year))));
  }

  @Override
  public Walk start(boolean riskNeutral, List<Integer> maturities) {
    return new Walk() {
      private double shift;
      private double variance;

      @Override
      public void reset() {
        shift = 0;
        variance = 0;
      }

      @Override
      public void advance(double score, RandomGenerator random, double[] output) {
        shift = logarithm.next(shift, score);
        variance = logarithm.nextVariance(variance);
        output[0] = Math.exp(shift - variance / 2);
      }
    };
  }
}
