package org.orsastudio.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleTest {

  private static final Sample ONE_TO_THOUSAND =
      Sample.of(IntStream.rangeClosed(1, 1000).map(n -> 1001 - n).asDoubleStream().toArray());

  @ParameterizedTest
  @CsvSource({"0.995, 995", "0.9951, 996", "0.005, 5", "0.07, 70", "0.5, 500", "0.0001, 1"})
  void aQuantileIsAnOrderStatistic(double level, double expected) {
    assertThat(ONE_TO_THOUSAND.quantile(level)).isEqualTo(expected);
  }

  @Test
  void theTailValueIsTheMeanOfTheWorstShare() {
    assertThat(ONE_TO_THOUSAND.tailValueAtRisk(0.995)).isCloseTo(998, within(1e-9));
    assertThat(ONE_TO_THOUSAND.meanExcess(0.995)).isCloseTo(3, within(1e-9));
    // The worst 30% of four values is all of 40 and a fifth of 30.
    assertThat(Sample.of(10, 20, 30, 40).tailValueAtRisk(0.7)).isCloseTo((40 + 0.2 * 30) / 1.2, within(1e-12));
  }

  @Test
  void theQuantileErrorOfAUniformSampleIsBinomial() {
    assertThat(ONE_TO_THOUSAND.quantileError(0.5)).isCloseTo(Math.sqrt(1000 * 0.25), within(0.6));
  }

  @Test
  void refusesNaN() {
    assertThatThrownBy(() -> Sample.of(1, Double.NaN)).isInstanceOf(IllegalArgumentException.class);
  }
}
