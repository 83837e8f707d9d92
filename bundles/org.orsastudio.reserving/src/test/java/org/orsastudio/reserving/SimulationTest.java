package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.math.Sample;
import org.orsastudio.reserving.fit.Method;
import org.orsastudio.reserving.fit.ReserveAnalysis;
import org.orsastudio.reserving.risk.Outcomes;

class SimulationTest {

  // With recoveries: the third factor is below 1.
  private static final double[][] PAID = {{1000, 1900, 2300, 2200, 2260}, {1100, 2300, 2650, 2570}, {900, 1700, 2100},
      {1200, 2500}, {1050}};

  @ParameterizedTest
  @EnumSource(names = {"BOOTSTRAP", "MACK_BOOTSTRAP", "RE_RESERVING"})
  void dependsOnTheSeedAndNotOnTheThreads(Method method) {
    Given given = Given.of(Triangles.lines(PAID), "paths=20001");
    Outcomes one = ReserveAnalysis.of(method, given.data(), false, given, 1).outcomes().orElseThrow();
    Outcomes many = ReserveAnalysis.of(method, given.data(), false, given, 7).outcomes().orElseThrow();
    assertThat(many.mean()).isEqualTo(one.mean());
    assertThat(many.quantile(0.995)).isEqualTo(one.quantile(0.995));
    assertThat(outcomes(method, "paths=20001;seed=2").mean()).isNotEqualTo(one.mean());
  }

  @Test
  void twoGammaDrawsStandForOneInEachCell() {
    RandomGenerator random = new Well19937c(1);
    ChainLadder fitted = ChainLadder.of(Triangles.cumulative(Triangles.lines(PAID)));
    double[][] means = new double[5][5];
    double[] residuals = new double[15];
    double scale = 0;
    int cell = 0;
    for (int origin = 0; origin < 5; origin++) {
      for (int period = 0; period < 5 - origin; period++) {
        double mean = fitted.ultimate(origin) * fitted.paymentPattern()[period];
        double paid = PAID[origin][period] - (period == 0 ? 0 : PAID[origin][period - 1]);
        means[origin][period] = mean;
        residuals[cell++] = (paid - mean) / Math.sqrt(Math.abs(mean)) * Math.sqrt(15 / 6.0);
        scale += (paid - mean) * (paid - mean) / Math.abs(mean) / 6;
      }
    }
    double[] totals = new double[40_000];
    for (int path = 0; path < totals.length; path++) {
      totals[path] = cellByCell(means, residuals, scale, random);
    }
    Sample expected = Sample.of(totals);
    Outcomes outcomes = outcomes(Method.BOOTSTRAP, "");
    assertThat(outcomes.mean().value()).isCloseTo(expected.mean(), within(4 * expected.meanError()));
    assertThat(outcomes.standardDeviation().value()).isCloseTo(expected.standardDeviation(), withinPercentage(1.5));
    assertThat(outcomes.quantile(0.995).value()).isCloseTo(expected.quantile(0.995), withinPercentage(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"BOOTSTRAP", "MACK_BOOTSTRAP", "RE_RESERVING"})
  void theTailsErrorAddsItsVariance(Method method) {
    double amounts = Given.of(Triangles.lines(PAID), "").reserves().totalUltimate();
    Outcomes certain = outcomes(method, "tail=1.1");
    Outcomes uncertain = outcomes(method, "tail=1.1;tail_error=0.03");
    assertThat(uncertain.standardDeviation().value())
        .isCloseTo(Math.hypot(certain.standardDeviation().value(), 0.03 * amounts), withinPercentage(1.5));
    assertThat(uncertain.mean().value() - outcomes(method, "").mean().value())
        .isCloseTo(method == Method.RE_RESERVING ? 0 : 0.1 * amounts, within(6 * uncertain.mean().error()));
  }

  @Test
  void monteCarloErrorsMatchTheScatterBetweenSeeds() {
    List<Outcomes> runs = IntStream.range(0, 200)
        .mapToObj(seed -> outcomes(Method.BOOTSTRAP, "paths=4000;seed=" + seed)).toList();
    List<Function<Outcomes, Outcomes.Statistic>> statistics = List.of(Outcomes::mean, Outcomes::standardDeviation,
        run -> run.quantile(0.99), run -> run.measure(new RiskMeasure(true, 0.99)));
    for (Function<Outcomes, Outcomes.Statistic> statistic : statistics) {
      Sample values = Sample.of(runs.stream().map(statistic).mapToDouble(Outcomes.Statistic::value).toArray());
      assertThat(runs.stream().map(statistic).mapToDouble(Outcomes.Statistic::error).average())
          .hasValueCloseTo(values.standardDeviation(), withinPercentage(15));
    }
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      MackTest.ONE_STEP + "|excluded_links=1:1|cannot exclude any",
      "origin,1,2/1,5,5/2,6,6/3,7,7/4,8,8/5,9,|''|no more than the model has parameters",
      "origin,1,2/1,1,900/2,9,10/3,1,2/4,30,31/5,9,|''|in more than 1% of the replications"})
  void thePoissonBootstrapRefusesWithTheCause(String lines, String settings, String message) {
    assertThatThrownBy(() -> Given.of(lines, settings).run(Method.BOOTSTRAP))
        .isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  @Test
  void warnsOfTooFewPaths() {
    assertThat(outcomes(Method.BOOTSTRAP, "paths=999").warnings(0.995)).singleElement().asString()
        .contains("fewer than 10 of the 999 paths");
  }

  /** One replication as the textbook gives it. */
  private static double cellByCell(double[][] means, double[] residuals, double scale, RandomGenerator random) {
    double[][] paid = new double[5][5];
    for (int origin = 0; origin < 5; origin++) {
      for (int period = 0; period < 5 - origin; period++) {
        double mean = means[origin][period];
        paid[origin][period] = (period == 0 ? 0 : paid[origin][period - 1]) + mean
            + Math.sqrt(Math.abs(mean)) * residuals[random.nextInt(15)];
      }
    }
    double total = 0;
    for (int period = 1; period < 5; period++) {
      int column = period;
      double factor = IntStream.range(0, 5 - period).mapToDouble(origin -> paid[origin][column]).sum()
          / IntStream.range(0, 5 - period).mapToDouble(origin -> paid[origin][column - 1]).sum();
      for (int origin = 5 - period; origin < 5; origin++) {
        paid[origin][period] = paid[origin][period - 1] * factor;
        double mean = paid[origin][period] - paid[origin][period - 1];
        total += Math.signum(mean) * new GammaDistribution(random, Math.abs(mean) / scale, scale).sample();
      }
    }
    return total;
  }

  private static Outcomes outcomes(Method method, String settings) {
    return Given.of(Triangles.lines(PAID), settings).run(method).outcomes().orElseThrow();
  }
}
