package org.orsastudio.tests.creditor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orsastudio.tests.creditor.SmallBooks.DEATH;
import static org.orsastudio.tests.creditor.SmallBooks.SICKNESS;
import static org.orsastudio.tests.creditor.SmallBooks.TREATY;
import static org.orsastudio.tests.creditor.SmallBooks.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Limits, probabilities, budgets and solvency on synthetic books with known answers. */
class LimitsAnalysisTest {
  private static final String LEVELS = "threshold = 10%  alert = 20%  threshold_cover = 150%  alert_cover = 100%";
  private static final String ANALYSIS = "analysis limits : creditor_limits { " + LEVELS + " }\n";
  private static final String SPLIT = ANALYSIS.replace("}", "investments.life = 30%  investments.non_life = 70% }");
  private static final int PATHS = 2000;
  private static final String RANDOM = "simulation { paths = " + PATHS + "  seed = 1" + """
        random volume moves death.exposure : lognormal { sd = 12% }
        random cost moves death.unit_cost : lognormal { sd = 5% }
        random benefit moves death.outstanding_balance : lognormal { sd = 25% }
      }
      """;

  @TempDir
  Path folder;

  private Found run(String study, String... settings) {
    return new Found(new StudyFolder(folder).run(study, settings));
  }

  /** P(X ≤ level) for a lognormal X of mean 1. */
  private static double below(double level, double deviation) {
    double sigma = Math.sqrt(Math.log1p(deviation * deviation));
    return new NormalDistribution().cumulativeProbability(Math.log(level) / sigma + sigma / 2);
  }

  private static Offset<Double> fourErrors(double probability) {
    return within(4 * Math.sqrt(probability * (1 - probability) / PATHS));
  }

  @Test
  void probabilitiesAreTailsAndTheBudgetFollowsThem() {
    Found found = run(study(DEATH, SICKNESS, ANALYSIS, RANDOM));
    double threshold = below(0.9, 0.12);
    double alert = below(0.8, 0.12);
    // A loss of 4,700 on claims of 20,000.
    double claims = 1 - below(1.235, 0.25);
    assertThat(found.get("limits", "probability", "death", 2025, "exposure", "threshold"))
        .isCloseTo(threshold, fourErrors(threshold));
    assertThat(found.get("limits", "probability", "life", 2026, "exposure", "alert"))
        .isCloseTo(alert, fourErrors(alert));
    assertThat(found.get("risk_budget", "threshold_probability", "life", 2025, "claims"))
        .isCloseTo(claims, fourErrors(claims));
    assertThat(found.get("risk_budget_totals", "budget", "life", 2025))
        .isCloseTo(4_700 * (threshold + claims), withinPercentage(12));
    // Volume alone moves the other entity, whose loss at 90% is the 10% quantile of the factor.
    double sigma = Math.sqrt(Math.log1p(0.0144));
    assertThat(found.get("risk_budget_totals", "value_at_risk", "non_life", 2025))
        .isCloseTo(12_500 * (1 - Math.exp(-1.2816 * sigma - sigma * sigma / 2)), withinPercentage(10));

    assertThat(found.status("death", 2025, "unit_cost", "threshold")).isEqualTo("beyond_paths");
    assertThat(found.get("limits", "at_most", "death", 2025, "unit_cost", "threshold"))
        .isCloseTo(3.0 / PATHS, withinPercentage(1));
    assertThat(found.status("death", 2025, "yield", "threshold")).isEqualTo("not_simulated");
    assertThat(found.get("risk_budget", "budget", "life", 2025, "yield")).isNaN();
    assertThat(found.outcome().warnings())
        .contains("no simulated risk drives the scenario 'yield' of life, so its risk budget leaves that scenario out");
  }

  @Test
  void inTheExampleNoAlertIsMoreLikelyThanItsThreshold() {
    Found found = new Found(new Outcome(CaseStudy.compile().run(RunOptions.asDeclared().withPaths(150))));
    FindingTable limits = found.table("limits");
    int reached = 0;
    for (int row = 0; row < limits.rows().size(); row += 2) {
      assertThat(limits.word(limits.rows().get(row + 1), "level").name()).isEqualTo("alert");
      double threshold = limits.amount(limits.rows().get(row), "probability").value();
      double alert = limits.amount(limits.rows().get(row + 1), "probability").value();
      assertThat(alert > threshold).isFalse();
      reached += alert > 0 ? 1 : 0;
    }
    assertThat(reached).isGreaterThan(10);
    for (FindingTable table : List.of(found.table("risk_budget"), found.table("risk_budget_totals"))) {
      assertThat(table.rows()).isNotEmpty().allSatisfy(row -> assertThat(table.amount(row, "alert_probability").value())
          .isLessThanOrEqualTo(table.amount(row, "threshold_probability").value()));
    }
  }

  /**
   * The margin is 40,600. Claims cost it 90% until the reinsurer's profit of 23,000 is gone, at 46,000 more, and 50%
   * after that. With a fee of 38% that profit is 2,000, the margin 23,800, and the kink comes at 4,000.
   */
  @Test
  void aLimitIsSolvedThroughTheFloorOfTheProfitShare() {
    Found plain = run(study(DEATH, TREATY, ANALYSIS));
    assertThat(plain.limit("death", 2025, "benefit", "alert")).isCloseTo(5000 + 8_120 / 0.9 / 4, within(1e-5));
    Found kinked = run(study(DEATH, TREATY, ANALYSIS), "reinsurer_fee=38%");
    assertThat(kinked.elasticity("death", 2025, "benefit")).isCloseTo(-18_000.0 / 23_800, within(1e-7));
    assertThat(kinked.limit("death", 2025, "benefit", "alert"))
        .isCloseTo(5000 + (4_000 + 1_160 / 0.5) / 4, within(1e-5));
  }

  @Test
  void aDriverThatFollowsAnotherIsMovedOnce() {
    Found found = run(study(DEATH, SICKNESS, ANALYSIS));
    assertThat(found.shock("total", "2025-2027", "exposure", "alert")).isCloseTo(-0.2, within(1e-9));
    // A loss of 5,950, on expenses of 7,500 and on reserves of 65,000 and 81,000.
    assertThat(found.shock("total", 2026, "unit_cost", "threshold")).isCloseTo(5_950.0 / 7_500, within(1e-9));
    assertThat(found.shock("total", 2026, "yield", "threshold")).isCloseTo(-5_950.0 / 146_000, within(1e-9));
  }

  @Test
  void theLimitBlockFindsTheSameLimit() {
    Found found = run(study(DEATH, TREATY, ANALYSIS,
        "limit watch { move death.frequency in 2025  until entity.life.margin = 90% * 40_600 in 2025 }"));
    assertThat(((AnalysisResult.Limits) found.outcome().results().analyses().get(0)).limits().get(0).limit()
        .orElseThrow()).isCloseTo(found.limit("death", 2025, "frequency", "threshold"), withinPercentage(1e-5));
  }

  @Test
  void aMarginThatIsNotPositiveHasNoLimit() {
    Found found = run(study(DEATH, SICKNESS, ANALYSIS), "sickness.unit_cost=50 per year");
    assertThat(found.rows("limits", "sickness")).isEmpty();
    assertThat(found.elasticity("sickness", 2025, "frequency")).isNaN();
    assertThat(found.outcome().warnings())
        .contains("the planned margin of sickness is not positive in 2025, so it has no elasticity, limit or budget");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solvency2", "sbr"})
  void anEntitysSolvencyIsThatOfAStudyOfItsOwn(String regime) {
    String scenario = "assume claims = 100%  scenario worse { from 2025: claims rises 60% }\n";
    String sickness = SICKNESS.replace("1% per year", "1% per year * claims");
    Found both = run(SmallBooks.frame(regime, 500_000) + DEATH + sickness + TREATY + scenario
        + SPLIT.replace("}", "dividends.life = 90%  dividends.non_life = 10% }"), "fixed_dividend=30k",
        "overheads=1000 per year", "tax_rate=25%");
    Outcome alone = run(SmallBooks.frame(regime, 350_000) + sickness.replace("death.exposure * 50%", "500") + TREATY
        + scenario + "scenario at_alert { from 2025: sickness.exposure falls 20% }",
        "fixed_dividend=3k", "overheads=700 per year", "tax_rate=25%").outcome();
    for (int year = 0; year <= 3; year++) {
      assertThat(both.get("solvency", "solvency_ratio", "non_life", "study", "worse", 2024 + year))
          .isCloseTo(alone.in("worse", "solvency_ratio", year), withinPercentage(1e-6));
      assertThat(both.get("solvency", "solvency_ratio", "non_life", "alert", "volume", 2024 + year))
          .isCloseTo(alone.in("at_alert", "solvency_ratio", year), withinPercentage(1e-6));
    }
  }

  @Test
  void faultySettingsAreRefused() {
    StudyFolder study = new StudyFolder(folder);
    Map.of(study(DEATH, ANALYSIS.replace("alert = 20%", "alert = 5%")),
        "the alert is a greater loss than the threshold",
        study(DEATH, SICKNESS, SPLIT.replace("70%", "60%")), "to each of life, non_life, adding up to the whole",
        study(DEATH, SPLIT), "no creditor book has the entity 'non_life'",
        study(DEATH, SICKNESS, SPLIT, "override tax_losses = 5k"), "since its tax_losses belong to none",
        study(ANALYSIS), "the study has no creditor book")
        .forEach((text, message) -> assertThat(study.errors(text)).singleElement().asString().contains(message));
  }
}
