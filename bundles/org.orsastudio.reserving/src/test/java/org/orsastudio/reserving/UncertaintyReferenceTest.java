package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orsastudio.reserving.ReferenceData.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.fit.TestResult;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.reserving.checks.Linearity;
import org.orsastudio.reserving.fit.Method;
import org.orsastudio.reserving.fit.ReserveAnalysis;
import org.orsastudio.reserving.risk.Mack;
import org.orsastudio.reserving.risk.Outcomes;
import org.orsastudio.reserving.risk.PredictionError;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;

/** Figures that are not in the reference files come from R's ChainLadder 0.2.21, by the call that a comment names. */
@EnabledIfEnvironmentVariable(named = "ORSA_REFERENCE_DATA", matches = ".+", disabledReason = "needs reference data")
class UncertaintyReferenceTest {

  @ParameterizedTest
  @ValueSource(strings = {"raa", "genins", "ukmotor", "mw2008"})
  void matchesMackAndMerzWuethrich(String name) {
    Mack mack = mack(name, "");
    assertThat(errors(mack, mack.ultimateError())).containsExactly(expected(name, "mack_se"), within(1e-4));
    assertThat(errors(mack, mack.oneYearError())).containsExactly(expected(name, "cdr_se"), within(1e-4));
    Table factors = read("expected_factors.csv", TableOptions.DEFAULT.where("triangle", name));
    assertThat(mack.sigmas()).containsExactly(
        factors.rows().stream().mapToDouble(row -> row.number(factors.column("sigma"))).toArray(), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"raa", "genins", "ukmotor", "mw2008"})
  void matchesThePoissonBootstrap(String name) {
    ReserveAnalysis analysis = run(name, Method.BOOTSTRAP, "paths=50000");
    Outcomes outcomes = analysis.outcomes().orElseThrow();
    assertThat(analysis.poisson().orElseThrow().scale()).isCloseTo(expected(name, "odp_scale")[0], within(1e-4));
    assertThat(outcomes.mean().value()).isCloseTo(expected(name, "odp_boot_mean")[0], withinPercentage(1));
    assertThat(outcomes.standardDeviation().value()).isCloseTo(expected(name, "odp_boot_sd")[0], withinPercentage(2));
    assertThat(outcomes.quantile(0.995).value()).isCloseTo(expected(name, "odp_boot_q995")[0], withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"raa,gamma", "genins,gamma", "genins,normal", "genins,lognormal", "ukmotor,gamma", "mw2008,gamma"})
  void simulationsAgreeWithTheClosedForms(String name, String law) {
    String settings = "paths=50000;process=" + law;
    double[] oneYear = expected(name, "cdr_se");
    Outcomes loss = run(name, Method.RE_RESERVING, settings).outcomes().orElseThrow();
    assertThat(loss.standardDeviation().value()).isCloseTo(oneYear[oneYear.length - 1], withinPercentage(3));
    assertThat(loss.mean().value()).isCloseTo(0, within(4 * loss.mean().error()));

    Outcomes payments = run(name, Method.MACK_BOOTSTRAP, settings).outcomes().orElseThrow();
    int total = oneYear.length - 1;
    assertThat(payments.standardDeviation().value()).isCloseTo(expected(name, "mack_se")[total], withinPercentage(3));
    assertThat(payments.mean().value())
        .isCloseTo(expected(name, "reserve")[total], within(4 * payments.mean().error()));
  }

  @Test
  void matchesThePublishedLogLinearError() {
    assertThat(mack("raa", "last_sigma=log_linear").ultimateError().total()).isCloseTo(26_880.74, within(0.005));
  }

  @Test
  void aYearOfAQuarterlyTriangleIsFourDiagonals() {
    // CDR(dev = "all"): the results of successive diagonals are uncorrelated, so their variances add.
    double expected = Math.sqrt(DoubleStream.of(1_778_967.66336, 1_177_727.31325, 885_178.177521, 607_736.329308)
        .map(error -> error * error).sum());
    ReserveAnalysis analysis = run("genins", Method.RE_RESERVING, "triangle_period=quarterly;paths=50000");
    assertThat(analysis.mack().orElseThrow().oneYearError().total()).isCloseTo(expected, within(1e-3));
    assertThat(analysis.outcomes().orElseThrow().standardDeviation().value())
        .isCloseTo(expected, withinPercentage(1.5));
  }

  @Test
  void matchesOnATrapezoid() {
    // MackChainLadder(GenIns[, 1:7]) and its CDR.
    Triangle whole = TriangleReader.read(read("genins.csv", TableOptions.DEFAULT), false);
    double[][] rows = IntStream.range(0, 10).mapToObj(origin -> IntStream.range(0, Math.min(7, 10 - origin))
        .mapToDouble(period -> whole.cumulative(origin, period)).toArray()).toArray(double[][]::new);
    Mack mack = Given.of(Triangles.lines(rows), "").run(Method.MACK).mack().orElseThrow();
    assertThat(mack.chainLadder().totalReserve()).isCloseTo(12_983_205.6743, within(1e-3));
    assertThat(mack.ultimateError().total()).isCloseTo(2_005_366.78159, within(1e-3));
    assertThat(mack.oneYearError().total()).isCloseTo(1_458_871.29035, within(1e-3));
  }

  @Test
  void matchesWithExclusionsAndTails() {
    // MackChainLadder(RAA, weights) with zeros at [2, 1] and [4, 3].
    Mack excluded = mack("raa", "excluded_links=1982:1, 1984:3");
    assertThat(excluded.chainLadder().totalReserve()).isCloseTo(50_206.9591515, within(1e-6));
    assertThat(excluded.ultimateError().total()).isCloseTo(19_509.5118629, within(1e-6));
    // MackChainLadder(GenIns, tail = TRUE), then with tail = 1.05, tail.se = 0.02, tail.sigma = 0.
    assertThat(mack("genins", "tail_curve=exponential").chainLadder().tailFactor())
        .isCloseTo(1.02949917105, within(2e-7));
    Mack tailed = mack("genins", "tail=1.05;tail_error=0.02");
    assertThat(tailed.chainLadder().totalReserve()).isCloseTo(21_332_802.8925, within(1e-3));
    assertThat(tailed.ultimateError().total()).isCloseTo(2_779_806.31834, within(1e-3));
  }

  /** cyEffTest's Z, its mean and variance, and dfCorTest's T, whose variance is 1/28. */
  @ParameterizedTest
  @CsvSource({"raa,14,12.875,3.978515625,0.0695578231293", "genins,12,12.5,3.345703125,-0.1636054421769"})
  void matchesMacksTests(String name, double count, double mean, double variance, double correlation) {
    List<TestResult> tests = run(name, Method.CHAIN_LADDER, "").checks().tests();
    double score = (count - mean) / Math.sqrt(variance);
    assertThat(tests.get(1).statistic()).isCloseTo(score, within(1e-10));
    assertThat(tests.get(1).probability())
        .hasValueCloseTo(2 * new NormalDistribution().cumulativeProbability(-Math.abs(score)), within(1e-10));
    assertThat(tests.get(2).statistic()).isCloseTo(correlation * Math.sqrt(28), within(1e-10));
  }

  @Test
  void rejectsTheProportionalityOfRaasFirstColumns() {
    // lm(y ~ x, weights = 1 / x) and cor(x, y).
    ReserveAnalysis analysis = run("raa", Method.CHAIN_LADDER, "");
    Linearity first = analysis.checks().linearity().get(0);
    assertThat(first.statistic()).isCloseTo(8.38492545425, within(1e-9));
    assertThat(first.probability()).isCloseTo(6.74397311989e-05, within(1e-12));
    assertThat(first.correlation()).isCloseTo(0.694820699922, within(1e-10));
    assertThat(analysis.warnings()).singleElement().asString().contains("period 1 to 2", "not proportional");
  }

  /** A fit refuses to hold a number that is not finite, so any outcome but a fit or a refusal fails the test. */
  @Test
  void everySchedulePTriangleGivesFiniteResultsOrARefusal() throws IOException {
    List<Table> tables = ReferenceData.scheduleP(TableOptions.DEFAULT.column("origin", "AccidentYear")
        .column("development", "DevelopmentLag").column("cumulative", "CumPaidLoss")
        .column("premium", "EarnedPremNet"));
    assertThat(tables).hasSize(779);
    String settings = "paths=300;prior_loss_ratio=0.7;";
    String options = "process=normal;last_sigma=log_linear;tail_curve=exponential";
    for (ModelKind kind : ReservingKindTest.KINDS) {
      Diagnostics refusals = new Diagnostics();
      long fitted = tables.stream()
          .filter(table -> refusals.attempt(() -> kind.fit(Given.of(table, settings))).isPresent()).count();
      tables.stream().limit(200).forEach(table -> refusals.check(() -> kind.fit(Given.of(table, settings + options))));
      // Refusing everything would be no answer either.
      assertThat(fitted).as(kind.name()).isGreaterThan(tables.size() / 2);
      assertThat(refusals.all()).filteredOn(Diagnostic::isError).extracting(Diagnostic::message)
          .allMatch(message -> message.matches(".*be estimated: .+|a premium must be .+"));
    }
  }

  private static ReserveAnalysis run(String name, Method method, String settings) {
    return Given.of(read(name + ".csv", TableOptions.DEFAULT), settings).run(method);
  }

  private static Mack mack(String name, String settings) {
    return run(name, Method.MACK, settings).mack().orElseThrow();
  }

  /** By origin, then the total. */
  private static double[] errors(Mack mack, PredictionError error) {
    int origins = mack.chainLadder().triangle().originCount();
    double[] values = new double[origins + 1];
    Arrays.setAll(values, origin -> origin < origins ? error.ofOrigin(origin) : error.total());
    return values;
  }

  /** The recomputed values where there are any, since published ones are rounded or come from 999 runs. */
  private static double[] expected(String name, String measure) {
    Table table = read("expected.csv", TableOptions.DEFAULT.where("triangle", name).where("measure", measure));
    return table.rows().stream()
        .mapToDouble(row -> row.number(table.column(row.isBlank(table.column("recomputed")) ? "value" : "recomputed")))
        .toArray();
  }
}
