package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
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

/**
 * The cost of capital. For one payment on a flat curve the best estimate grows at the rate that discounts its capital,
 * so every year until the payment costs the same: rate × capital / (1 + r).
 */
class RiskMarginTest {

  private static final String PENSIONS =
      Cases.CASH + "book pensions : linear { guaranteed = 1000 term = 20 years } override scr.life = 50 ";
  private static final double CAPITAL = 50 + 0.0045 * 1000 / Math.pow(1.03, 20);

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Cases.folder(path);
  }

  @Test
  void costsSixPerCentAndThenTapers() {
    Outcome outcome = folder.run(before("3%") + PENSIONS + "scenario reviewed { regime at 2027-01-30 }");

    check(outcome, "risk_margin", 0.06 * CAPITAL * 20 / 1.03);
    // The floor of a half holds from year 17.
    double years = (1 - Math.pow(0.96, 17)) / 0.04 + 3 * 0.5;
    check(outcome, "reviewed", "risk_margin", 0, 0.0475 * CAPITAL * years / 1.03);
  }

  @Test
  void isDiscountedWithoutTheVolatilityAdjustment() {
    Outcome outcome =
        folder.run(before("3%").replace("flat_rate", "volatility_adjustment = 50bp flat_rate") + PENSIONS);

    check(outcome, "risk_margin", 0.06 * (50 + 4.5 / Math.pow(1.035, 20)) * 20 / 1.03);
  }

  /** The run-off writes nothing: reserve risk on 110 and 3% of 200 remain, and 30 of the 110 stay a second year. */
  @Test
  void lifeAndNonLifeAreTransferredApartWithoutInvestmentsOrTax() {
    Outcome outcome = folder.run(before("0%") + """
        company { tax_rate = 30% future_taxable_profits = 900 receivables = 70 }
        portfolio assets { property offices { value = 900 } cash bank { value = 50 } }
        book pensions : linear { guaranteed = 1000 term = 4 years }
        override scr.life = 50
        """ + nonLife("motor", "other_motor", ""));

    check(outcome, "risk_margin", 0.06 * ((3 * 8.8 + 6) * (1 + 30.0 / 110) + 54.5 * 4));
  }

  @Test
  void theRunOffKeepsUnearnedPremiumAndItsReinsurer() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH
        + nonLife("motor", "other_motor", "unearned = 50% quota_share = 20% reinsurer_rating = BBB"));

    double gross = Math.hypot(3 * combine(8, 8.8, 0.5), 0.4 * 10);
    // The reinsurer owes a fifth of 110 + 90, and is owed a fifth of the 100 unearned.
    double counterparty = 3 * Math.sqrt(0.0024 * 0.9976) * 0.5 * (20 + 0.5 * 0.2 * gross);
    check(outcome, "risk_margin.non_life_capital", combine(0.8 * gross, counterparty, 0.5) + 6);
  }

  @Test
  void theRunOffKeepsTheAbsorptionByProfitSharing() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH + """
        book savings : linear { guaranteed = 800 bonus = 200 sharing = 60% level.expense = 100% weight.expense = 250 }
        """);

    check(outcome, "risk_margin", 0.06 * (0.4 * 50 + 4.5));
  }

  @Test
  void healthCountsOnlyIfItIsEnteredByItsParts() {
    String study = before("0%") + PENSIONS + summary("health_similar_to_life", "other_life", "1000", "0", "");

    assertThat(folder.run(study + "override scr.health = 30").warnings())
        .anyMatch(warning -> warning.startsWith("the risk margin leaves out scr.health.similar_to_life"));
    Outcome outcome = folder.run(study + "override scr.health.similar_to_life = 30");
    assertThat(outcome.warnings()).noneMatch(warning -> warning.contains("risk margin"));
    check(outcome, "risk_margin.life_capital", combine(50, 30, 0.25) + 0.0045 * 2000);
  }

  @Test
  void sbrTakesAShareForNonLifeAndUnderwritingRiskAloneForLife() {
    Outcome outcome = folder.run(sbr("3%") + PENSIONS + summary("non_life", "motor_liability", "500", "0", "")
        + summary("non_life", "other_motor", "200", "0", ""));

    check(outcome, "risk_margin", 0.08 * 500 + 0.04 * 200 + 0.06 * 50 * 20 / 1.03);
  }
}
