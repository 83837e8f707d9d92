package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orsastudio.tests.capital.Cases.aggregate;
import static org.orsastudio.tests.capital.Cases.assertNotAssessed;
import static org.orsastudio.tests.capital.Cases.before;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.sbr;
import static org.orsastudio.tests.capital.Cases.summary;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Life and similar-to-life health risk, on books whose loss is a weight times two years of changed assumptions. */
class LifeRiskTest {

  private static final String ASSUMPTIONS = """
      level.mortality = 1%            weight.mortality = 10_000
      level.disability = 2%           weight.disability = 1000
      level.recovery = 40%            weight.recovery = -50
      level.expense = 100%            weight.expense = 30
      level.expense_inflation = 2%    weight.expense_inflation = 200
      level.annuity = 100%            weight.annuity = 150
      level.lapse = 10%               weight.lapse = 100
      level.mass_lapse = 0%           weight.mass_lapse = 20
      """;
  private static final String ANNUITIES = "level.mortality = 5% weight.mortality = -1000";
  private static final String HEALTH = "business = health_similar_to_life ";

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Cases.folder(path);
  }

  private static String book(String name, String settings) {
    return "book " + name + " : linear { guaranteed = 1000 " + settings + " }\n";
  }

  private static void checkAll(Outcome outcome, String module, String names, double[] charges) {
    String[] parts = names.split(" ");
    for (int part = 0; part < parts.length; part++) {
      check(outcome, module + "." + parts[part], charges[part]);
    }
  }

  /** The annuities' gain on mortality is not set against the other book's loss, nor the reverse on longevity. */
  @Test
  void lifeHasSevenShocks() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH + book("term", ASSUMPTIONS) + book("pension", ANNUITIES));

    double[] charges = {2 * 15, 2 * 10, 20 * (0.35 + 0.25) + 2 * 4, 2 * (3 + 2), 2 * 4.5, 2 * 8, 15};
    checkAll(outcome, "scr.life", "mortality longevity disability expense revision lapse catastrophe", charges);
    check(outcome, "scr.life", aggregate(charges, -0.25, 0.25, 0, 0.25, 0.25, 0.5, 0, 0.25, 0, 0.5,
        0, 0.25, 0, 0.5, 0, 0.25, 0, 0.25, 0.25, 0, 0.25));
    assertNotAssessed(outcome, "scr.health");
  }

  @Test
  void lapseShocksAreBoundedAndTheWorstCounts() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH + book("high", "level.lapse = 80% weight.lapse = 100")
        + book("supported", "level.lapse = 60% weight.lapse = -300")
        + book("pensions", "level.group_pension_mass_lapse = 0% weight.group_pension_mass_lapse = 50"));

    check(outcome, "scr.life.lapse.up", 2 * 100 * 0.2);
    check(outcome, "scr.life.lapse.down", 2 * 300 * 0.2);
    check(outcome, "scr.life.lapse.mass", 2 * 50 * 0.7);
    check(outcome, "scr.life.lapse", 120);
  }

  @Test
  void theWorstLapseShockIsChosenNetOfProfitSharing() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH
        + book("shared", "bonus = 500 sharing = 90% level.lapse = 10% weight.lapse = 1000")
        + book("fixed", "level.lapse = 10% weight.lapse = -300"));

    check(outcome, "scr.life.lapse.up", 100);
    check(outcome, "scr.life.lapse", 30);
  }

  @Test
  void healthAddsMedicalPaymentsToIncomeProtection() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH + book("pension", HEALTH + ANNUITIES)
        + book("care", HEALTH + ASSUMPTIONS + """
            level.medical_payments = 100%  weight.medical_payments = 40
            level.medical_inflation = 3%   weight.medical_inflation = 100
            level.persistency = 50%        weight.persistency = 10
            """)
        + book("spared", HEALTH + "level.recovery = 50% weight.recovery = -70"
            + " level.persistency = 51% weight.persistency = 70"));

    double[] charges = {30, 20, 2 * (2 + 1) + (12 + 8 + 2), 10, 2 * 6, 16};
    checkAll(outcome, "scr.health.similar_to_life", "mortality longevity disability expense revision lapse", charges);
    check(outcome, "scr.health",
        aggregate(charges, -0.25, 0.25, 0, 0.25, 0.25, 0.5, 0, 0.25, 0, 0.5, 0, 0.25, 0, 0.5, 0));
    assertNotAssessed(outcome, "scr.life");
  }

  @Test
  void sbrHasFiveIndependentShocksWhichAlsoCoverHealth() {
    Outcome outcome = folder.run(sbr("0%") + Cases.CASH + book("term", "at_risk = 5000 " + ASSUMPTIONS)
        + book("pension", HEALTH + ANNUITIES));

    double[] charges = {2 * 30, 20, 2 * 5, 2 * (4.2 + 3), 10};
    checkAll(outcome, "scr.life", "mortality longevity lapse expense catastrophe", charges);
    check(outcome, "scr.life", aggregate(charges, new double[10]));
  }

  @Test
  void aSummaryLifeBookNeedsItsRiskEnteredInBothRegimes() {
    for (String frame : List.of(before("0%"), sbr("0%"))) {
      assertThat(folder.errors(frame + Cases.CASH + summary("life", "other_life", "1000", "0", "")))
          .singleElement().asString().contains("override scr.life = ");
    }
  }

  @Test
  void aSummaryBookBesideARevaluedOneIsNotLeftOutInSilence() {
    String study = before("0%") + Cases.CASH + book("term", ASSUMPTIONS) + summary("life", "other_life", "9", "0", "");

    assertThat(folder.run(study).warnings()).filteredOn(warning -> warning.contains("cannot be revalued")).hasSize(1);
    assertThat(folder.run(study + "override scr.life = 50").warnings())
        .noneMatch(warning -> warning.contains("cannot be revalued"));
  }

  @Test
  void aSummaryNonLifeBookHasNoProfitSharing() {
    assertThat(folder.errors(
        before("0%") + Cases.CASH + summary("non_life", "assistance", "100", "0", "discretionary_benefits = 5")))
        .singleElement().asString().endsWith("discretionary_benefits does not apply to non-life business");
  }
}
