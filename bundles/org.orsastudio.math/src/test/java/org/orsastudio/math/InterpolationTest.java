package org.orsastudio.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpolationTest {

  @ParameterizedTest
  @CsvSource({"0.5, 10", "1, 10", "1.5, 15", "2, 20", "6, 10", "10, 0", "99, 0"})
  void isLinearBetweenUnsortedPointsAndFlatOutside(double point, double expected) {
    assertThat(Interpolation.of(Map.of(10.0, 0.0, 1.0, 10.0, 2.0, 20.0)).at(point)).isEqualTo(expected);
  }
}
