package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orsastudio.tests.capital.Cases.aggregate;
import static org.orsastudio.tests.capital.Cases.before;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.combine;
import static org.orsastudio.tests.capital.Cases.nonLife;
import static org.orsastudio.tests.capital.Cases.sbr;
import static org.orsastudio.tests.capital.Cases.summary;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** From the modules to the SCR: the top matrix, intangibles, operational risk and loss absorption. */
class RequirementTest {

  private static final String MODULES = Cases.CASH + "override scr.market = 100 override scr.default = 20"
      + " override scr.life = 50 override scr.non_life = 70 ";

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Cases.folder(path);
  }

  @Test
  void intangiblesAreAddedOutsideTheRoot() {
    Outcome outcome = folder.run(before("0%") + MODULES + "override scr.health = 30 company { intangibles = 10 }");

    double diversified =
        aggregate(new double[] {100, 20, 50, 30, 70}, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.5, 0, 0);
    check(outcome, "bscr", diversified + 8);
    check(outcome, "bscr.diversification", diversified - 270);
  }

  @Test
  void sbrKeepsConcentrationApartAndAddsAFlatShare() {
    Outcome outcome = folder.run(sbr("0%") + MODULES + "override scr.concentration = 30");

    double basic = Math.hypot(30, aggregate(new double[] {100, 20, 50, 70}, 0.25, 0.25, 0.25, 0.25, 0.5, 0));
    check(outcome, "scr", 1.3 * basic);
  }

  @Test
  void operationalRiskIsTheLargerChargeWithinItsCap() {
    String books = before("0%") + Cases.CASH + "override scr.life = 0 override scr.non_life = 0 "
        + summary("life", "other_life", "4000", "200", "") + summary("non_life", "assistance", "500", "100", "")
        + summary("life", "unit_linked", "9000", "700", "").replace("expenses = 0", "expenses = 8 per year");
    Outcome outcome = folder.run(books + """
        override scr.market = 1000
        scenario growth { in 2025: other_life.premiums = 600 per year  in 2025: assistance.premiums = 200 per year }
        """);

    check(outcome, "scr.operational", 0.0045 * 4000 + 0.03 * 500 + 0.25 * 8);
    check(outcome, "growth", "scr.operational", 1, 0.04 * (600 + 360) + 0.03 * (200 + 80) + 2);
    check(folder.run(books + "override scr.market = 50"), "scr.operational", 0.3 * 50 + 2);
  }

  @Test
  void operationalRiskIsGrossOfReinsurance() {
    check(folder.run(before("0%") + Cases.CASH + nonLife("motor", "other_motor",
        "quota_share = 25% earned_premium = 200 prior_earned_premium = 100")), "scr.operational", 0.03 * (200 + 80));
  }

  /** Property loses 100 and mortality 30, and profit sharing takes 60% of each. Rates bear on neither. */
  @Test
  void profitSharingAbsorbsUpToTheDiscretionaryBenefits() {
    String study = before("0%") + """
        portfolio assets { cash bank { value = 0 } property offices { value = 400 } }
        override scr.life.catastrophe = 0
        book savings : linear { guaranteed = 100 bonus = 200 sharing = 60% level.mortality = 1% weight.mortality = 10k }
        """;

    double basic = combine(100, 30, 0.25);
    check(folder.run(study), "scr.lac_technical_provisions", -0.6 * basic);
    Outcome capped = folder.run(study.replace("bonus = 200", "bonus = 25"));
    check(capped, "scr.lac_technical_provisions", -25);
    check(capped, "scr", basic + 0.0045 * 125 - 25);
  }

  /** An unrealised gain of 40 carries 10 of deferred tax. */
  @Test
  void taxAbsorbsAsFarAsThereIsTaxToSave() {
    String insurer = "portfolio assets { cash bank { value = 0 } property offices { value = 400 cost = 360 } }"
        + " company { tax_rate = 25% future_taxable_profits = 20 }";

    check(folder.run(before("0%") + insurer), "scr", 100 - 10 - 5);
    check(folder.run(before("0%") + insurer, "company.future_taxable_profits=900"), "scr", 75);
    check(folder.run(sbr("0%") + insurer), "scr", 1.3 * 60 - 10);
  }

  @Test
  void absorptionAboveTheLossIsRefused() {
    assertThat(folder.errors(before("0%") + MODULES + "override scr.lac_deferred_taxes = -1000"))
        .singleElement().asString().endsWith("the loss absorption entered is more than the loss");
  }
}
