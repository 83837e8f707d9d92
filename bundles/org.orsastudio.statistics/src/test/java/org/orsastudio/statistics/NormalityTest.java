package org.orsastudio.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from R's shapiro.test and ppoints, and from its packages nortest and tseries. */
class NormalityTest {

  @ParameterizedTest
  @CsvSource({"3,0.930237359269,0.48949876855", "5,0.855694398597,0.213198117017", "8,0.898806580035,0.281884359193",
      "12,0.931853778564,0.400176011024", "200,0.984008135091,0.0227161887305", "3000,0.988060709018,3.39568284e-15"})
  void shapiroWilk(int count, double statistic, double probability) {
    Series.check(ShapiroWilk.test(Series.skewed(count)), statistic, probability);
  }

  @ParameterizedTest
  @CsvSource({"8,0.406335020437,0.263022530797", "12,0.335438781574,0.444740272013",
      "200,0.789056271468,0.0400951665854", "3000,7.45345787408,3.35890274475e-18"})
  void andersonDarling(int count, double statistic, double probability) {
    Series.check(Normality.andersonDarling(Series.skewed(count)), statistic, probability);
  }

  @Test
  void lillieforsGivesOnlyTheProbabilitiesThatItsApproximationCovers() {
    Series.check(Normality.lilliefors(Series.skewed(60)), 0.11665309567, 0.0411658329507);
    Series.check(Normality.lilliefors(Series.skewed(200)), 0.0750955974747, 0.00805231704499);
    Outcome unremarkable = Normality.lilliefors(Series.skewed(12));
    assertThat(unremarkable.statistic()).isCloseTo(0.163178835937, within(1e-9));
    assertThat(unremarkable.probability()).isEmpty();
    assertThat(unremarkable.rejected()).isFalse();
  }

  @Test
  void jarqueBera() {
    Series.check(Normality.jarqueBera(Series.skewed(200)), 6.06030060808, 0.0483083766362);
  }

  @Test
  void reproducesThePublishedSavingsStudy() {
    assertThat(Normality.jarqueBera(86, 0.31, 4.01).statistic()).isCloseTo(5.033, within(5e-4));
    assertThat(Outcome.ofChiSquared(5.076, 2).probability().orElseThrow()).isCloseTo(0.079, within(1e-4));
    assertThat(Normality.andersonDarling(86, 0.732).probability().orElseThrow()).isCloseTo(0.0543, within(1e-4));
  }

  @Test
  void oneWildValueIsRejectedWithFiniteStatistics() {
    double[] values = Series.normal(4000);
    values[7] = 1e9;
    for (Outcome outcome : List.of(
        Normality.andersonDarling(values), Normality.lilliefors(values), ShapiroWilk.test(values))) {
      assertThat(outcome.statistic()).isFinite();
      assertThat(outcome.rejected()).isTrue();
    }
  }

  @Test
  void plottingPositions() {
    assertThat(StandardNormal.plottingPositions(5)).containsExactly(
        new double[] {-1.17976111761, -0.497200570682, 0, 0.497200570682, 1.17976111761}, within(1e-9));
  }
}
