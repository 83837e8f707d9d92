package org.orsastudio.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values come from R's acf, pacf, Box.test and lm, tseries' kpss.test, and statsmodels' adfuller. */
class SerialTest {

  private final double[] persistent = Series.autoregressive(0.9);

  @Test
  void autocorrelations() {
    Autocorrelations found = Autocorrelations.of(persistent, 3);
    assertThat(found.values())
        .containsExactly(new double[] {0.882390276825, 0.776057137405, 0.685723714852}, within(1e-9));
    assertThat(found.partial())
        .containsExactly(new double[] {0.882390276825, -0.0115429479626, 0.0145438080288}, within(1e-9));
  }

  @Test
  void portmanteauTests() {
    Autocorrelations found = Autocorrelations.of(Series.autoregressive(0.15), 10);
    Series.check(found.ljungBox(1), 13.3558347156, 0.147154995073);
    Series.check(found.boxPierce(0), 12.8729658978, 0.230861438766);
  }

  @Test
  void reproducesThePublishedStudies() {
    assertThat(Autocorrelations.of(Series.normal(2557), 1).band()).isCloseTo(0.038761, within(1e-6));
    assertThat(Outcome.ofChiSquared(0.0042928, 1).probability().orElseThrow()).isCloseTo(0.9478, within(5e-5));
    assertThat(Outcome.ofChiSquared(0.40739, 1).probability().orElseThrow()).isCloseTo(0.5233, within(5e-5));
    assertThat(Outcome.ofChiSquared(21.3508, 4).probability().orElseThrow()).isCloseTo(0.0002698, within(5e-8));
  }

  @Test
  void regression() {
    Regression fitted =
        Regression.withIntercept(Arrays.copyOfRange(persistent, 1, 200), Arrays.copyOf(persistent, 199)).orElseThrow();
    Series.check(fitted.significance(0), -0.134291011784, 0.893309556874);
    assertThat(new double[] {fitted.coefficient(1), fitted.standardError(1), fitted.determination(),
        fitted.adjustedDetermination(), fitted.fisherStatistic(), fitted.residualDeviation(), fitted.logLikelihood(),
        fitted.durbinWatson()})
        .containsExactly(new double[] {0.8868573800906, 0.0332095122298, 0.783552821125, 0.782454104481,
            713.15277272, 1.01246452379, -283.828817807, 1.9415492477}, within(1e-7));
  }

  @Test
  void collinearRegressorsGiveNoRegression() {
    assertThat(Regression.withIntercept(new double[] {1, 3, 2, 5}, new double[] {0.1, 0.1, 0.1, 0.1})).isEmpty();
  }

  @Test
  void dickeyFuller() {
    Outcome outcome = DickeyFuller.test(persistent, 1).orElseThrow();
    assertThat(outcome.statistic()).isCloseTo(-3.3485763552, within(1e-8));
    // The asymptotic p-value, which the small-sample correction raises a little.
    assertThat(outcome.probability().orElseThrow()).isBetween(0.012842, 0.012842 + 0.001);
    assertThat(DickeyFuller.lagsBySchwarz(Series.autoregressive(0.5, -0.3, 0.6), 24)).isEqualTo(2);
    assertThat(DickeyFuller.test(IntStream.range(0, 30).asDoubleStream().toArray(), 0)).isEmpty();
  }

  @Test
  void theTwoTestsOfStationarityAgreeOnARandomWalk() {
    double[] walk = Series.autoregressive(1);
    assertThat(Kpss.test(persistent).statistic()).isCloseTo(0.137082027293, within(1e-9));
    assertThat(Kpss.test(persistent).rejected()).isFalse();
    assertThat(Kpss.test(walk).rejected()).isTrue();
    assertThat(DickeyFuller.test(walk, 1).orElseThrow().rejected()).isFalse();
  }

  @Test
  void markovProperty() {
    // Each cell of the first table expects 20; the second has one row, so no freedom.
    Outcome outcome = MarkovProperty.test(new int[][][] {{{30, 10}, {10, 30}}, {{5, 7}, {0, 0}}}).orElseThrow();
    double statistic = 2 * (60 * Math.log(1.5) + 20 * Math.log(0.5));
    Series.check(outcome, statistic, 2 * StandardNormal.cumulative(-Math.sqrt(statistic)));
    assertThat(MarkovProperty.test(new int[][][] {{{9, 1}, {0, 0}}, {{0, 1}, {0, 9}}})).isEmpty();
  }
}
