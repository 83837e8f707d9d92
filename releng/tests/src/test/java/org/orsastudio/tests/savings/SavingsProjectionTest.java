package org.orsastudio.tests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orsastudio.tests.savings.Savings.check;
import static org.orsastudio.tests.savings.Savings.of;
import static org.orsastudio.tests.savings.Savings.withProfit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.StudyFolder;
import org.orsastudio.tests.explain.Audit;

/** A with-profit book in the whole projection, which checks its own two accounting identities in every year. */
class SavingsProjectionTest {

  private static final String FEW_PATHS = "valuation_paths = 100 later_paths = 8";
  private static final String SCENARIOS = """
      scenario up { from 2031: market shifts +300bp }
      scenario negative { from 2031: market shifts -400bp }
      scenario crash { in 2031: listed.price falls 40% in 2032: life.extra_surrenders = 30% }
      action derisk when solvency_ratio < 150% { shares = 5% }
      """;

  private Path path;
  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path temporary) {
    path = temporary;
    folder = Savings.folder(path);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sbr", "solvency2"})
  void theAccountsRollForwardInEveryScenario(String regime) {
    Outcome outcome = folder.run(withProfit(regime, 4, FEW_PATHS) + SCENARIOS);
    for (ScenarioResult scenario : outcome.results().scenarios()) {
      for (int year = 1; year <= 4; year++) {
        int now = year;
        ToDoubleFunction<String> figure = name -> outcome.in(scenario.name(), "book.life." + name, now);
        double opening = outcome.in(scenario.name(), "mathematical_reserve", year - 1);
        // Premiums - benefits - the rise in the reserve, before financial income: no principal is in the result.
        check(outcome.in(scenario.name(), "premiums", year) - outcome.in(scenario.name(), "claims", year) + opening
            - figure.applyAsDouble("mathematical_reserve"), figure.applyAsDouble("charges")
            - figure.applyAsDouble("interest_credited") - figure.applyAsDouble("deaths") * 0.1 / 1.1);
        check(outcome.in(scenario.name(), "best_estimate", year), figure.applyAsDouble("best_estimate"));
      }
    }
    assertThat(outcome.at("scr.lac_technical_provisions", 0)).isNegative()
        .isGreaterThan(-of(outcome, "discretionary_benefits", 0));
    assertThat(outcome.at("risk_margin", 0)).isPositive();
    assertThat(outcome.in("up", "book.life.surrenders", 1)).isGreaterThan(1.3 * of(outcome, "surrenders", 1));
    assertThat(outcome.in("negative", "time_value_of_guarantees", 1)).isFinite();
    assertThat(outcome.scenario("central").value("solvency_margin", 0).isPresent()).isEqualTo(regime.equals("sbr"));
    assertThat(outcome.scenario("central").value("mcr", 0).isPresent()).isEqualTo(!regime.equals("sbr"));
  }

  /**
   * If the world does what the valuation expects, the best estimate only unwinds. The assets are those of the
   * valuation too: equity that earns the risk-free rate, and bonds that are reinvested.
   */
  @Test
  void aYearLivedIsTheFirstYearValued() {
    Outcome outcome = folder.run(withProfit("sbr", 6, "valuation_paths = 4"), "life.rate_volatility=0% per year",
        "life.equity_volatility=0% per year", "listed.growth=1% per year", "short.coupon=3% per year",
        "shares=100% / 7");
    for (int year = 1; year <= 6; year++) {
      double start = of(outcome, "best_estimate", year - 1) + outcome.at("premiums", year)
          - outcome.at("expenses", year);
      check(start * 1.03 - outcome.at("claims", year), of(outcome, "best_estimate", year));
      check(outcome.at("result_before_tax", year), 0.03 * (outcome.at("assets", year - 1)
          - of(outcome, "best_estimate", year - 1)) + outcome.at("risk_margin", year - 1)
              - outcome.at("risk_margin", year));
    }
  }

  @Test
  void valueFallsWithTheGuaranteeAndWithEquity() {
    String study = withProfit("sbr", 1, FEW_PATHS);
    assertThat(Stream.of("-1%", "0%", "1%", "2%").map(shift -> folder
        .run(study, "life.guarantee_shift=" + shift + " per year").at("embedded_value", 0)).toList())
        .doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(Stream.of("0%", "10%", "20%", "50%")
        .map(share -> folder.run(study, "shares=" + share).at("embedded_value", 0)).toList())
        .doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void withoutProfitSharingTheMixAddsNoValue() {
    String study = withProfit("sbr", 1, FEW_PATHS);
    check(folder.run(study, "life.profit_sharing=0%", "shares=50%", "listed.growth=20% per year")
        .at("embedded_value", 0),
        folder.run(study, "life.profit_sharing=0%", "shares=0%").at("embedded_value", 0));
  }

  @Test
  void aPathWithoutVolatilityIsThePlanAndThreadsChangeNothing() {
    String study = withProfit("sbr", 2, FEW_PATHS) + """
        assume swing = 0% per year
        simulation { paths = 300 random equity moves listed.price : gbm { sigma = swing }
          random savers moves life.rate_volatility : lognormal { sd = 0% } }
        scenario replayed { path 200 }
        """;
    Outcome still = folder.run(study, "simulation.paths=200");
    check(still.in("replayed", "solvency_ratio", 2), still.at("solvency_ratio", 2));
    check(statistics(still.results()).get(statistics(still.results()).size() - 1).statistics().get("sd").value(), 0);
    folder.with("study.orsa", "language 1 " + study.replace("sd = 0%", "sd = 10%"));
    Plan plan = new Engine(Plugins.catalog()).compile(path.resolve("study.orsa"), List.of("swing=20% per year"));
    IntFunction<Results> run = threads ->
        plan.run(new RunOptions(OptionalInt.empty(), OptionalLong.empty(), threads, RunOptions.Progress.NONE));
    assertThat(statistics(run.apply(3))).isEqualTo(statistics(run.apply(1)));
  }

  private static List<SimulationResult.Distribution> statistics(Results results) {
    return results.simulation().orElseThrow().distributions();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sbr", "solvency2"})
  void everyFigureIsExplained(String regime) {
    folder.with("study.orsa", "language 1 " + withProfit(regime, 2, FEW_PATHS + " valuation_years = 12 years")
        + "scenario crash { in 2031: listed.price falls 40% from 2031: market shifts +100bp }");
    Audit.ofAllScenarios(new Engine(Plugins.catalog()).compile(path.resolve("study.orsa"), List.of())).passes();
  }

  @Test
  void soIsABookThatHasRunOff() {
    folder.with("study.orsa", "language 1 " + Savings.frame("sbr", 6, "4%") + Savings.CASH
        + Savings.book("1000", "guaranteed_rate = 2% per year" + Savings.CERTAIN));
    Audit.ofCentralPlan(new Engine(Plugins.catalog()).compile(path.resolve("study.orsa"), List.of())).passes();
  }
}
