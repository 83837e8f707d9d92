package org.orsastudio.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZeroCurveTest {

  private static final Offset<Double> ROUNDING = within(1e-14);

  private final ZeroCurve curve = ZeroCurve.of(Map.of(4.0, 0.05, 2.0, -0.01));

  @ParameterizedTest
  @ValueSource(doubles = {-0.0, 0, 0.25, 1, 7.5, 100})
  void aFlatCurveCompoundsAnnually(double time) {
    assertThat(ZeroCurve.flat(0.03).discountFactor(time)).isCloseTo(Math.pow(1.03, -time), ROUNDING);
    assertThat(ZeroCurve.flat(-0.005).zeroRate(time)).isCloseTo(-0.005, ROUNDING);
  }

  @Test
  void midwayBetweenNodesIsTheGeometricMean() {
    assertThat(curve.discountFactor(3)).isCloseTo(Math.sqrt(Math.pow(0.99, -2) * Math.pow(1.05, -4)), ROUNDING);
  }

  @Test
  void theZeroRateIsFlatOutsideTheNodes() {
    assertThat(curve.lastMaturity()).isEqualTo(4);
    assertThat(curve.zeroRate(0.5)).isCloseTo(-0.01, ROUNDING);
    assertThat(curve.zeroRate(60)).isCloseTo(0.05, ROUNDING);
  }

  @Test
  void refusesWhatHasNoDiscountFactor() {
    assertThatIllegalArgumentException().isThrownBy(() -> curve.discountFactor(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> curve.discountFactor(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> ZeroCurve.flat(-1));
  }
}
