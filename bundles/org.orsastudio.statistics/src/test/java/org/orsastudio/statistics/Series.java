package org.orsastudio.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;

/** Series that any other tool can rebuild: normal quantiles of the Lehmer generator 16807 mod 2^31 - 1, from 12345. */
final class Series {

  private Series() {
  }

  static double[] normal(int count) {
    double[] values = new double[count];
    long state = 12_345;
    for (int index = 0; index < count; index++) {
      state = state * 16_807 % Integer.MAX_VALUE;
      values[index] = StandardNormal.quantile(state / (double) Integer.MAX_VALUE);
    }
    return values;
  }

  static double[] skewed(int count) {
    return Arrays.stream(normal(count)).map(value -> value + 0.08 * value * value).toArray();
  }

  /** 200 values, each a normal draw plus the coefficients times the values before it. */
  static double[] autoregressive(double... coefficients) {
    double[] values = normal(200);
    for (int time = 0; time < values.length; time++) {
      for (int lag = 1; lag <= Math.min(time, coefficients.length); lag++) {
        values[time] += coefficients[lag - 1] * values[time - lag];
      }
    }
    return values;
  }

  static void check(Outcome outcome, double statistic, double probability) {
    assertThat(outcome.statistic()).isCloseTo(statistic, withinPercentage(1e-5));
    assertThat(outcome.probability().orElseThrow()).isCloseTo(probability, withinPercentage(1e-3));
    assertThat(outcome.rejected()).isEqualTo(probability < 0.05);
  }
}
