package org.orsastudio.tests.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The health mutual, from its histories to its risk capacity. */
class HealthExampleTest {

  /** 120,000 members with 20 claims of 41.5 each, a year after the valuation date. */
  private static final double FIRST_BENEFITS = 120_000 * 1.01 * 20 * 41.5 * 1.04;

  private static Outcome outcome;

  @BeforeAll
  static void run(@TempDir Path path) {
    outcome = new StudyFolder(path).run(StudyFolder.ROOT.resolve("examples/health/study.orsa"));
  }

  @Test
  void itIsLabelledAndWarnsOnlyOfTheCurvesLevel() {
    assertThat(outcome.results().note()).get().asString().contains("synthetic");
    assertThat(outcome.warnings()).singleElement().asString().contains("stable level");
  }

  /** The tolerances are about two standard errors. */
  @Test
  void theFitsRecoverTheModelsThatDrewTheData() {
    assertThat(estimate("shares", "alpha1")).isCloseTo(0.25, within(0.16));
    assertThat(estimate("shares", "alpha2")).isCloseTo(0.22, within(0.16));
    assertThat(estimate("yields", "beta0_sigma")).isCloseTo(0.0017, withinPercentage(10));
    assertThat(estimate("loss_ratios", "sigma")).isCloseTo(0.022, withinPercentage(40));
    // A month's care costs about 8.5 million, and the pattern leaves 0.95 months of it unpaid.
    assertThat(estimate("provisions", "reserve")).isCloseTo(0.95 * 8.5e6, withinPercentage(10));
  }

  @Test
  void theCapacityIsWhatOwnFundsHoldBeyondTheAppetitesCover() {
    AppetiteResult appetite = outcome.results().appetite().orElseThrow();
    assertThat(appetite.statements()).extracting(AppetiteResult.Statement::verdict)
        .containsOnly(AppetiteResult.Verdict.HOLDS);
    double ownFunds = outcome.at("own_funds", 0);
    double floor = 1.8 * outcome.at("scr", 0);
    assertThat(outcome.at(AppetiteResult.CAPACITY, 0)).isPositive().isCloseTo(ownFunds - floor, within(1.0));
    assertThat(appetite.leastCapital().orElseThrow().ownFunds()).isBetween(floor, ownFunds);
    assertThat(appetite.tolerances().orElseThrow().risks()).extracting(risk -> risk.contribution().name())
        .startsWith("premium_risk", "equity").contains("rates", "reserve_risk", "volume");
  }

  @Test
  void theFirstYearsOwnFundsVaryAsTheMainRisksSay() {
    SimulationResult simulation = outcome.results().simulation().orElseThrow();
    assertThat(simulation.checks()).isNotEmpty().allMatch(SimulationResult.Check::passed);
    double premium = 1.045 * FIRST_BENEFITS * estimate("loss_ratios", "sigma") / estimate("loss_ratios", "loss_ratio");
    double reserve = 1.045 * estimate("provisions", "sd");
    double equity = 12e6 * 1.035 * estimate("shares", "sigma");
    double beforeTax = Math.sqrt(premium * premium + reserve * reserve + premium * reserve + equity * equity);
    double deviation = simulation.distributions().stream()
        .filter(law -> law.figure().equals("own_funds") && law.year() == 1)
        .mapToDouble(law -> requireNonNull(law.statistics().get("sd")).value()).findFirst().orElseThrow();
    // Rates and volume add little, and tax takes a quarter.
    assertThat(deviation).isCloseTo(0.75 * beforeTax, withinPercentage(10));
  }

  private static double estimate(String fit, String name) {
    return outcome.results().fits().stream().filter(record -> record.name().equals(fit))
        .flatMap(record -> record.fit().estimates().stream()).filter(estimate -> estimate.name().equals(name))
        .findFirst().orElseThrow().value();
  }
}
