package org.orsastudio.tests.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.ResultsJson;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Simulated paths of small insurers whose distributions are known. */
class SimulationTest {

  private static final String SHARES = Studies.INVESTOR + """
      override own_funds = net_assets
      simulation { paths = 20_000  random market moves listed.price : gbm { sigma = 20% per year } }
      """;

  /** Every sort of randomness at once, with an action. */
  private static final String INSURER = """
      study "All risks" { valuation 2024-12-31  horizon 3 years  currency MAD  regime sbr }
      curve treasury { flat_rate = 3% per year }
      company { tax_rate = 30%  dividend = 50% }
      assume inflation = 2% per year
      assume noise = 1
      portfolio p {
        bonds state { value = 500  term = 6 years  issuer_type = government }
        equity listed { value = 200  growth = 4% per year  dividend_yield = 2% per year }
        target { state 70%  listed 30% }
      }
      book motor : non_life {
        segment = motor_liability  paid = triangle "paid.csv"  contracts = 100  frequency = 20% per year  premium = 2.2
        severity = lognormal(mean 9, sd 6) growing inflation  unearned = 40%
      }
      action save when solvency_ratio < 330% { dividend = 0 }
      simulation {
        paths = 1000  copula = student  degrees = 5
        random market moves listed.price : gbm { sigma = noise * 20% per year }
        random rates moves treasury : vasicek { kappa = 0.2 per year  sigma = noise * 1% per year }
        random prices moves inflation : mean_reverting { kappa = 0.5 per year  sigma = noise * 1% per year }
        random reserves moves motor.outstanding : lognormal { sd = noise * 8% }
        correlation[market, rates] = -0.3
      }
      appetite { solvency_ratio >= 250% in every year with probability 80% }
      """;

  private Path path;
  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path temporary) {
    path = temporary;
    folder = new StudyFolder(temporary).with("paid.csv", Studies.TRIANGLE);
  }

  private Plan compile(String study) {
    folder.with("study.orsa", "language 1 " + study);
    return new Engine(Plugins.catalog()).compile(path.resolve("study.orsa"), List.of());
  }

  private static RunOptions on(int threads, long seed) {
    return new RunOptions(OptionalInt.empty(), OptionalLong.of(seed), threads, RunOptions.Progress.NONE);
  }

  @Test
  void oneSeedGivesIdenticalFiguresOnOneThreadAndTwo() {
    Plan plan = compile(INSURER);
    Function<RunOptions, String> json = options -> ResultsJson.of(plan.run(options), new JsonObject()).toString();

    assertThat(json.apply(on(2, 7))).isEqualTo(json.apply(on(1, 7))).isNotEqualTo(json.apply(on(2, 8)));
  }

  @Test
  void withoutVolatilityEveryPathIsTheCentralPlan() {
    Outcome outcome = folder.run(INSURER, "noise=0", "motor.claim_counts=expected", "simulation.paths=100");

    assertThat(Paths.of(outcome).distributions()).hasSize(15).allSatisfy(distribution -> {
      double central = outcome.at(distribution.figure(), distribution.year());
      assertThat(distribution.statistics().get("q005").value()).isEqualTo(central);
      assertThat(distribution.statistics().get("q995").value()).isEqualTo(central);
    });
  }

  @Test
  void sharesAreLognormalAndTheirChargeFollowsThemOnEachPath() {
    Outcome outcome = folder.run(SHARES);

    Paths.assertNear(Paths.statistic(outcome, "own_funds", 3, "sd"), 500 * Math.sqrt(Math.expm1(0.04 * 3)));
    Paths.assertNear(Paths.statistic(outcome, "own_funds", 1, "mean"), 1500);
    double low = 500 * Math.exp(-0.02 - 0.2 * 2.5758);
    Paths.assertNear(Paths.statistic(outcome, "result", 1, "q005"), low - 500);
    // The cash's default charge is 5 × sqrt(p(1 - p)) of it, or all of it, since that deviation is above 20%.
    double equity = 0.28 * low;
    Paths.assertNear(Paths.statistic(outcome, "scr", 1, "q005"), 1.3 * Math.sqrt(equity * equity + 500 * equity + 1e6));
    assertThat(Paths.of(outcome).checks()).hasSize(4).allMatch(SimulationResult.Check::passed);
  }

  @Test
  void aReplayedPathIsTheSimulatedOne() {
    SimulationResult.WorstPath worst = Paths.of(folder.run(INSURER)).worstPaths().get(0);

    Outcome replay = folder.run(INSURER + "scenario again { path " + worst.path() + " }", "simulation.paths=0");

    assertThat(replay.in("again", "solvency_ratio", worst.year())).isEqualTo(worst.solvencyRatio());
    assertThat(replay.scenario("again").actions()).as("the action fires on the path").isNotEmpty();
  }

  @Test
  void anExportedScenarioSetGivesTheSameDistributions() throws IOException {
    Plan plan = compile(INSURER);
    StringWriter set = new StringWriter();
    plan.exportScenarios(RunOptions.asDeclared(), set);
    Outcome generated = new Outcome(plan.run());

    Outcome imported = folder.with("set.csv", set.toString())
        .run(INSURER.replaceFirst("(?s)simulation \\{.*?-0.3", "simulation { scenario_set = table \"set.csv\""));

    assertThat(Paths.of(imported).paths()).isEqualTo(1000);
    for (String statistic : List.of("mean", "q005", "q995")) {
      assertThat(Paths.statistic(imported, "solvency_ratio", 3, statistic).value())
          .isCloseTo(Paths.statistic(generated, "solvency_ratio", 3, statistic).value(), within(1e-9));
    }
  }

  @Test
  void aBoughtCurveIsReadAsZeroRates() {
    Outcome outcome = folder.with("set.csv", "path,year,flat.rate_1y,flat.rate_10y\nA,1,1%,1%\nA,2,5%,5%\nA,3,1%,1%\n")
        .run(Studies.FRAME + """
            portfolio p { bonds zero { value = 100  term = 5 years  issuer_type = government } cash bank { value = 0 } }
            simulation { scenario_set = table "set.csv" }
            scenario bought { path 1 }
            """);

    assertThat(outcome.in("bought", "assets.bonds", 2)).isCloseTo(100 / Math.pow(1.05, 3), within(1e-9));
  }

  @Test
  void aScenarioSetWithAGapOrAnUnknownDriverIsRefused() {
    String study = Studies.INVESTOR + "simulation { scenario_set = table \"set.csv\" }";

    assertThat(folder.with("set.csv", "path,year,listed.price\n1,2025,1\n1,2027,1\n").errors(study))
        .singleElement().asString().endsWith("the path '1' has no row for 2026");
    assertThat(folder.with("set.csv", "path,year,listed.prize\n1,2025,1\n").errors(study))
        .containsExactly("set.csv:1:3: unknown driver 'listed.prize'; did you mean 'listed.price'?");
  }

  @Test
  void riskNeutralPathsPriceTodaysCurveAndShares() {
    Outcome outcome =
        folder.run(INSURER.replaceFirst("appetite .*", ""), "simulation.world=risk_neutral", "simulation.paths=4000");

    assertThat(Paths.of(outcome).checks()).allMatch(SimulationResult.Check::passed)
        .filteredOn(check -> check.type() == SimulationResult.Check.Type.DEFLATED_BOND && check.year() == 3)
        .singleElement().satisfies(check -> Paths.assertNear(check.simulated(), Math.pow(1.03, -13)));
    assertThat(Paths.of(outcome).checks()).extracting(SimulationResult.Check::type)
        .contains(SimulationResult.Check.Type.DEFLATOR, SimulationResult.Check.Type.DEFLATED_INDEX);
  }

  @ParameterizedTest
  @CsvSource({"100, lognormal", "100_000, lognormal", "100, gamma"})
  void aYearsClaimsAreCompoundPoisson(String contracts, String law) {
    Outcome outcome = folder.run(Studies.INVESTOR + """
        book motor : non_life {
          segment = other_motor  paid = triangle "paid.csv"  contracts = %s  frequency = 20%% per year  premium = 2
          severity = %s(mean 9, sd 6)
        }
        simulation { paths = 4000 }
        appetite { book.motor.claims_cost <= 1bn in 2025 }
        """.formatted(contracts, law));

    double count = 0.2 * Double.parseDouble(contracts.replace("_", ""));
    Paths.assertNear(Paths.statistic(outcome, "book.motor.claims_cost", 1, "mean"), 9 * count);
    Paths.assertNear(Paths.statistic(outcome, "book.motor.claims_cost", 1, "sd"), Math.sqrt(count * (81 + 36)));
  }

  @Test
  void largeClaimsPassOneByOneThroughTheExcessOfLoss() {
    // Five Pareto claims a year above 10, of index 3 and mean 15. The layer from 20 to 40 takes the integral of
    // (10 / x)³ between them, 0.9375, of each.
    Outcome outcome = folder.with("none.csv", "origin,1,2\n2023,1,1\n2024,1,\n").run(Studies.INVESTOR + """
        book motor : non_life {
          segment = other_motor  paid = triangle "none.csv"  contracts = 100  frequency = 0  severity = 0  premium = 1
          large_frequency = 5% per year  large_threshold = 10  large_tail_index = 3
          excess_retention = 20  excess_limit = 20  excess_premium = 0%
        }
        simulation { paths = 20_000 }
        appetite { reinsurance_result <= 1bn in 2025  claims <= 1bn in 2025 }
        """);

    assertThat(outcome.at("claims", 1)).isCloseTo(75, within(1e-9));
    assertThat(outcome.at("reinsurance_result", 1)).isCloseTo(5 * 0.9375, within(1e-9));
    Paths.assertNear(Paths.statistic(outcome, "claims", 1, "mean"), 75);
    Paths.assertNear(Paths.statistic(outcome, "reinsurance_result", 1, "mean"), 5 * 0.9375);
    assertThat(Paths.statistic(outcome, "reinsurance_result", 1, "q250").value()).isCloseTo(0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      random a moves flat : gbm { sigma = 1% per year }                   | a curve is moved by a model of rates
      random a moves payables : gbm { sigma = 1% per year }               | which is 0, so it would do nothing
      random a moves listed.price : gbm { sigma = 1% per month }          | a percentage per month
      random a moves listed.price : gmb                                   | did you mean 'gbm'?
      copula = student                                                    | a student copula, and no other, has degrees
      correlation[a, b] = 0.5                                             | this block has no 'a'
      """)
  void refusesAFaultyBlock(String content, String cause) {
    assertThat(folder.errors(Studies.INVESTOR + "simulation { " + content + " }")).singleElement().asString()
        .startsWith("study.orsa:2:").contains(cause);
  }
}
