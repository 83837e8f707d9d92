package org.orsastudio.tests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orsastudio.tests.savings.Savings.CASH;
import static org.orsastudio.tests.savings.Savings.CERTAIN;
import static org.orsastudio.tests.savings.Savings.book;
import static org.orsastudio.tests.savings.Savings.check;
import static org.orsastudio.tests.savings.Savings.frame;
import static org.orsastudio.tests.savings.Savings.of;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Books simple enough to value by hand: mostly 1,000 that earns 2% for five years, on a curve at 4%. */
class ClosedFormsTest {

  private static final String TWO_PERCENT = "guaranteed_rate = 2% per year" + CERTAIN;
  private static final double PAYOUT = 1000 * Math.pow(1.02, 5);
  private static final double VALUE = PAYOUT / Math.pow(1.04, 5);

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Savings.folder(path);
  }

  @Test
  void theFeeIsChargedOnTheCreditedAccount() {
    Outcome outcome = folder.run(frame("sbr", 6, "4%") + CASH + book("1000", "fee = 0.5% per year " + TWO_PERCENT));
    check(of(outcome, "charges", 1), 1020 * 0.005);
    check(outcome.at("best_estimate", 0), VALUE * Math.pow(0.995, 5));
    check(of(outcome, "maturities", 5), PAYOUT * Math.pow(0.995, 5));
    check(outcome.at("best_estimate", 6), 0);
    check(outcome.at("embedded_value", 6), outcome.at("net_assets", 6));
  }

  @Test
  void embeddedValue() {
    Outcome outcome = folder.run(frame("sbr", 1, "4%") + "company { tax_rate = 40% }"
        + " portfolio assets { cash bank { value = 900 } equity listed { value = 300 cost = 200 } }"
        + book("1000", "capital_premium = 3% per year capital_cover = 150% " + TWO_PERCENT));
    double cost = IntStream.rangeClosed(1, 5)
        .mapToDouble(year -> 75 * Math.pow(1.02, year - 1) * (0.07 - 0.04 * 0.6) / Math.pow(1.07, year)).sum();
    check(outcome.at("adjusted_net_assets", 0), 100 + 100 * 0.6);
    check(outcome.at("value_in_force", 0), 0.6 * (1000 - VALUE));
    check(of(outcome, "future_profits", 0), 1000 - VALUE);
    check(outcome.at("cost_of_capital", 0), cost);
    check(outcome.at("embedded_value", 0), 160 + 0.6 * (1000 - VALUE) - cost);
    check(outcome.at("embedded_value", 0) + cost, outcome.at("net_assets", 0) + 0.6 * outcome.at("risk_margin", 0));
  }

  @Test
  void twoBooksShareTheNetAssets() {
    Outcome outcome = folder.with("more.csv", "age,duration,account,term\n40,0,3000,5\n").run(frame("sbr", 1, "4%")
        + "portfolio assets { cash bank { value = 4400 } }" + book("1000", TWO_PERCENT)
        + book("3000", TWO_PERCENT).replace("book life", "book more").replace("policies.csv", "more.csv"));
    check(of(outcome, "adjusted_net_assets", 0), 100);
    check(of(outcome, "required_capital", 0), 50);
    check(outcome.at("embedded_value", 0), 400 + 4 * (1000 - VALUE));
    check(of(outcome, "asset_share", 0), 0.25);
  }

  @Test
  void gapsDurationAndConvexity() {
    Outcome outcome = folder.run(frame("sbr", 1, "4%") + "portfolio assets { bonds par { value = 1100 term = 2 years"
        + " issuer_type = government } target { par 100% } }" + book("1000", TWO_PERCENT));
    double lower = PAYOUT / Math.pow(1.03, 5);
    double higher = PAYOUT / Math.pow(1.05, 5);
    double bondDuration = (44 / Math.pow(1.04, 2) + 2 * 1144 / Math.pow(1.04, 3)) / 1100;
    check(of(outcome, "gap.year_1", 0), 44);
    check(of(outcome, "gap.year_2", 0), 1144);
    check(of(outcome, "gap.years_4_to_5", 0), -PAYOUT);
    check(of(outcome, "bond_duration", 0), bondDuration);
    check(of(outcome, "bond_convexity", 0), (2 * 44 / Math.pow(1.04, 3) + 6 * 1144 / Math.pow(1.04, 4)) / 1100);
    check(of(outcome, "duration", 0), (lower - higher) / 0.02 / VALUE);
    check(of(outcome, "duration_gap", 0), ((lower - higher) / 0.02 - bondDuration * 1100) / VALUE);
    assertThat(of(outcome, "convexity", 0)).isCloseTo(30 / 1.04 / 1.04, within(0.02));
  }

  /**
   * All in equity, with no smoothing and rates at 0, the second year credits max(0, the first year's return): a call at
   * the money, worth 2 N(0.1) - 1.
   */
  @Test
  void theTimeValueOfAGuaranteeIsAnOptionsPrice() {
    Outcome outcome = folder.with("policies.csv", "age,duration,account,term\n40,0,1000,2\n").run(frame("sbr", 1, "0%")
        + "portfolio assets { equity listed { value = 1200 } target { listed 100% } }" + book("1000",
            "guaranteed_rate = 0% per year profit_sharing = 100% smoothing = 1 year rate_volatility = 0% per year"
            + " mean_reversion = 0 per year equity_volatility = 20% per year valuation_paths = 10_000"));
    check(of(outcome, "certainty_equivalent", 0), 1000);
    assertThat(of(outcome, "monte_carlo_error", 0)).isBetween(0.5, 1.5);
    assertThat(outcome.at("time_value_of_guarantees", 0))
        .isCloseTo(79.6557, within(3 * of(outcome, "monte_carlo_error", 0)));
    check(of(outcome, "discretionary_benefits", 0), outcome.at("time_value_of_guarantees", 0));
  }

  /** Cash yields 4% and equity 10%: 0.8 × 4% + 0.2 × 4% at first, then 0.8 × 4% + 0.8% + (2% - 0.8%) / 4. */
  @Test
  void profitSharingFollowsLastYearsAssetYield() {
    Outcome outcome = folder.run(frame("sbr", 2, "4%") + "portfolio assets { cash bank { value = 960 } equity listed {"
        + " value = 240 growth = 7% per year dividend_yield = 3% per year } target { bank 80% listed 20% } }"
        + book("1000", "profit_sharing = 90% smoothing = 4 years " + TWO_PERCENT)
        + "scenario crash { in 2031: listed.price falls 60% }");
    check(of(outcome, "credited_rate", 1), 0.9 * 0.04);
    check(of(outcome, "credited_rate", 2), 0.9 * 0.043);
    check(outcome.in("crash", "book.life.credited_rate", 2), 0.02);
  }

  @Test
  void futurePremiumsCanBeLeftOutOfTheValueAndAreStillCollected() {
    folder.with("policies.csv", "age,duration,account,premium,term\n40,0,1000,100,2\n");
    String study = frame("sbr", 1, "4%") + CASH + book("1000", TWO_PERCENT);
    check(folder.run(study).at("best_estimate", 0), (1100 * 1.02 + 100) * 1.02 / 1.04 / 1.04 - 100 - 100 / 1.04);
    Outcome without = folder.run(study, "life.future_premiums=excluded");
    check(without.at("best_estimate", 0), 1000 * 1.02 * 1.02 / 1.04 / 1.04);
    check(without.at("premiums", 1), 100);
  }

  @Test
  void anEventLastsOneYearAndALevelIsValued() {
    Outcome outcome = folder.with("surrenders.csv", "duration,rate\n0,10%\n").run(frame("sbr", 2, "4%") + CASH
        + book("1000", TWO_PERCENT) + "scenario run { in 2031: life.extra_surrenders = 35% }"
        + " scenario plague { in 2031: life.extra_deaths = 20% } "
        + "scenario loyal { from 2031: life.surrender_level = 0% }");
    check(outcome.in("run", "book.life.surrenders", 1), 1020 * 0.45);
    check(outcome.in("run", "best_estimate", 1), outcome.at("best_estimate", 1) * 0.55 / 0.9);
    check(outcome.in("plague", "best_estimate", 2), outcome.at("best_estimate", 2) * 0.8);
    check(outcome.in("loyal", "best_estimate", 1), VALUE * 1.04);
  }

  /** Guarantees of 2% and 6% are worth as much less and more than the accounts, and must not offset each other. */
  @Test
  void lifeShocksAreFlooredByPolicy() {
    Outcome outcome = folder
        .with("policies.csv", "age,duration,account,term,guaranteed_rate\n40,0,1000,1,2%\n40,0,1000,1,6%\n")
        .run(frame("solvency2", 1, "4%") + "portfolio assets { cash bank { value = 2400 } }"
            + book("2000", "policy_expenses = 3 per year death_benefit = 150%" + CERTAIN));
    double discount = 1 / 1.04;
    assertThat(outcome.at("best_estimate", 0)).isCloseTo(2006, within(1e-3));
    assertThat(outcome.at("scr.life.lapse.mass", 0)).isCloseTo(0.4 * (1000 - 1020 * discount - 3), within(1e-3));
    assertThat(outcome.at("scr.life.catastrophe", 0)).isCloseTo(0.0015 * 0.5 * 2080 * discount, within(1e-5));
    check(outcome.at("scr.life.expense", 0), 0.1 * 6);
  }

  @Test
  void expenseInflationCompoundsFromTheSecondYear() {
    Outcome outcome = folder.with("policies.csv", "age,duration,account,term\n40,0,1000,3\n").run(frame("sbr", 2, "0%")
        + CASH + book("1000", "policy_expenses = 10 per year expense_inflation = 2% per year " + TWO_PERCENT));
    check(of(outcome, "expenses", 2), 10.2);
    check(outcome.at("scr.life.expense", 0), 11.4 * (1 + 1.035 + 1.035 * 1.035) - 10 * (1 + 1.02 + 1.02 * 1.02));
  }

  /** Without profit sharing or surrenders the value is a bond's, and the guarantee that wipes it out is the curve's. */
  @Test
  void aLimitFindsTheGuaranteeThatLeavesNoValue() {
    Outcome outcome = folder.run(frame("sbr", 1, "4%") + CASH + book("1000", TWO_PERCENT)
        + "limit even { move life.guaranteed_rate until value_in_force = 0 in 2030 }");
    assertThat(((AnalysisResult.Limits) outcome.results().analyses().get(0)).limits().get(0).limit())
        .hasValueCloseTo(0.04, within(1e-7));
  }
}
