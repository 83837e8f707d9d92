package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.diagnostics.InputException;

class ChainLadderTest {

  private static final Offset<Double> ROUNDING = within(1e-10);

  @Test
  void matchesACalculationByHand() {
    // f = (150 + 450) / (100 + 200) = 2 and 187.5 / 150 = 1.25, so 40%, 80% and 100% are paid.
    ChainLadder fitted = fit("origin,1,2,3/1,100,150,187.5/2,200,450,/3,120,,");
    assertThat(fitted.factors()).containsExactly(new double[] {2, 1.25}, ROUNDING);
    assertThat(fitted.ultimate(2)).isCloseTo(300, ROUNDING);
    assertThat(fitted.reserve(1)).isCloseTo(112.5, ROUNDING);
    assertThat(fitted.totalReserve()).isCloseTo(292.5, ROUNDING);
    assertThat(fitted.paymentPattern()).containsExactly(new double[] {0.4, 0.4, 0.2}, ROUNDING);
    assertThat(fitted.futurePayments(2)).containsExactly(new double[] {120, 60}, ROUNDING);
    assertThat(fitted.futurePayments(0)).isEmpty();
    assertThat(fitted.warnings()).isEmpty();
  }

  @Test
  void aZeroAmountCountsInTheSums() {
    assertThat(fit("origin,1,2/1,0,50/2,100,150/3,10,").factors()).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "origin,1,2/1,100,90/2,50,|-5|below 1",
      "origin,1,2/1,100,150/2,0,|0|latest amount is zero for origin 2",
      "origin,1,2/1,100,150/2,-10,|-5|latest amount is negative for origin 2",
      "origin,1,2,3/1,0,0,0/2,10,30,/3,5,,|10|period 2 to 3 is taken as 1",
      "origin,1,2/1,100,150/2,50,60|0|cells that lie in the future"})
  void warnsOfWhatIsDoubtful(String lines, double reserve, String warning) {
    ChainLadder fitted = fit(lines);
    assertThat(fitted.totalReserve()).isCloseTo(reserve, ROUNDING);
    assertThat(fitted.warnings()).singleElement().asString().contains("warning", warning);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "origin,1,2/1,0,50/2,10,|period 1 to 2 cannot be estimated: its amounts sum to 0.00 and then 50.00",
      "origin,1,2/1,50,0/2,10,|cannot be estimated",
      "origin,1,2/1,-5,-6/2,10,|cannot be estimated",
      "origin,1,2/1,0,0/2,10,|only zero amounts",
      "origin,1,2/1,1e-200,1e200/2,10,|too far apart",
      "origin,dev,paid/1,1,5/2,1,6|at least two development periods"})
  void refusesAnUndefinedFactor(String lines, String message) {
    assertThatThrownBy(() -> fit(lines)).isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  private static ChainLadder fit(String lines) {
    return ChainLadder.of(Triangles.cumulative(lines));
  }
}
