package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.combine;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The Solvency II example, and what the review does to it. */
class PropertyCasualtyExampleTest {

  private static final String BEFORE = "before_review";
  private static final String AFTER = "after_review";

  private static Outcome outcome;

  @BeforeAll
  static void run(@TempDir Path path) {
    outcome = new StudyFolder(path).run(StudyFolder.ROOT.resolve("examples/property-casualty/study.orsa"));
  }

  @Test
  void runsWithoutAWarningAndIsCoveredInEveryScenario() {
    assertThat(outcome.warnings()).isEmpty();
    assertThat(outcome.results().note()).get().asString().contains("synthetic");
    for (ScenarioResult scenario : outcome.results().scenarios()) {
      for (int year = 0; year <= 5; year++) {
        assertThat(outcome.in(scenario.name(), "solvency_ratio", year)).isBetween(1.2, 2.5);
      }
    }
  }

  @Test
  void itsSimplerChargesFollowFromItsInputs() {
    double infrastructure = 20e6 * (0.30 + 0.77 * 0.03);
    check(outcome, "scr.market.equity", combine(0.42 * (85e6 + 21.75e6), 0.52 * 15e6 + infrastructure, 0.75));
    check(outcome, "scr.market.currency", 0.25 * 21.75e6);
    check(outcome, "scr.default.type_2", 0.15 * 48e6 + 0.9 * 2e6);
    // Both storms pass the retention, and neither passes the top of the cover.
    check(outcome, "scr.non_life.catastrophe.natural.windstorm", 2 * 12e6);
    check(outcome, "scr.non_life.catastrophe.man_made.liability", 0.7 * 60_000 * 790 * combine(0.8, 0.2, 0.25));
  }

  @Test
  void theCentralPlanCrossesTheReviewInItsFirstYear() {
    check(outcome, "solvency_ratio", outcome.in(BEFORE, "solvency_ratio", 0));
    check(outcome, "central", "risk_margin", 1, outcome.in(AFTER, "risk_margin", 1));
  }

  @Test
  void theReviewLowersTheRiskMarginAndRaisesInterestRateRisk() {
    // The rate alone takes it to 4.75 / 6, and the taper cannot take more than half of the rest.
    assertThat(change("risk_margin")).isBetween(0.5 * 4.75 / 6, 4.75 / 6);
    assertThat(change("own_funds")).isGreaterThan(1);
    assertThat(change("scr.market.interest")).isGreaterThan(1.3);
    assertThat(change("scr.non_life.premium_reserve.general_liability")).isGreaterThan(1);
    assertThat(change("solvency_ratio")).isLessThan(1);
  }

  private static double change(String figure) {
    return outcome.in(AFTER, figure, 0) / outcome.in(BEFORE, figure, 0);
  }
}
