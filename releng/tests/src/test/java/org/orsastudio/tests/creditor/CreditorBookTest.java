package org.orsastudio.tests.creditor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orsastudio.tests.creditor.SmallBooks.DEATH;
import static org.orsastudio.tests.creditor.SmallBooks.SICKNESS;
import static org.orsastudio.tests.creditor.SmallBooks.TREATY;
import static org.orsastudio.tests.creditor.SmallBooks.study;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.StudyFolder;
import org.orsastudio.tests.explain.Audit;

/** The book in the projection, against amounts worked out by hand. */
class CreditorBookTest {
  private static final Offset<Double> EXACT = within(1e-6);

  @TempDir
  Path folder;

  private Outcome run(String study, String... settings) {
    return new StudyFolder(folder).run(study, settings);
  }

  /** The reinsurer takes 60,000, pays 25,200 and 10,000, keeps 1,800, and returns 80% of the 23,000 left. */
  @Test
  void theFeeIsChargedOnce() {
    Outcome outcome = run(study(DEATH, TREATY));
    assertThat(outcome.at("book.death.profit_returned", 1)).isCloseTo(18_400, EXACT);
    assertThat(outcome.at("margin", 1)).isCloseTo(47_000 - 1_800 - 4_600, EXACT);
  }

  /** Claims of 120,000 leave the reinsurer 27,000 short, and the insurer 53,000 short before reinsurance. */
  @Test
  void theProfitShareAndTheTaxHaveFloorsUnlessTheStudySaysOtherwise() {
    String[] loss = {"death.frequency=2.4% per year", "tax_rate=30%"};
    assertThat(run(study(DEATH, TREATY), loss).at("margin", 1)).isCloseTo(-53_000 + 25_200, EXACT);
    assertThat(run(study(DEATH, TREATY, "assume profit_share_floor = none"), loss).at("margin", 1))
        .isCloseTo(-53_000 + 25_200 - 21_600, EXACT);
    assertThat(run(study(DEATH, TREATY, "assume tax_on_losses = credited"), loss).at("margin", 1))
        .isCloseTo(0.7 * (-53_000 + 25_200), EXACT);
  }

  @Test
  void coversCanShareOneContractsCost() {
    assertThat(run(study(DEATH), "death.cost_share=60%").at("book.death.expenses", 1)).isCloseTo(3_000, EXACT);
  }

  @ParameterizedTest
  @CsvSource({"21, 6, 12, 3", "9, 6, 3, 0", "5, 5, 0, 0"})
  void instalmentsFallInTheirAccountingYears(int months, double first, double second, double third) {
    Outcome outcome = run(study(DEATH, SICKNESS), "sickness.months_paid=" + months,
        "sickness.frequency=[2024: 0% per year, 2025: 1% per year, 2026: 0% per year]");
    double perMonth = 500 * 0.01 * 200;
    assertThat(outcome.at("book.sickness.claims", 1)).isCloseTo(first * perMonth, EXACT);
    assertThat(outcome.at("book.sickness.claims", 2)).isCloseTo(second * perMonth, EXACT);
    assertThat(outcome.at("book.sickness.claims", 3)).isCloseTo(third * perMonth, EXACT);
  }

  /** Past years leave 70% + 20% of a year's claims, so 18,000 is paid as 14,000 and 4,000. */
  @Test
  void aRunOffTablePaysOpeningAndNewClaims() {
    Outcome outcome = new StudyFolder(folder)
        .with("runoff.csv", "development_year,unpaid\n0,100%\n1,70%\n2,20%\n3,0%\n6,0%")
        .run(study(DEATH, SICKNESS), "sickness.runoff=table \"" + folder.resolve("runoff.csv") + "\"",
            "sickness.opening_claims=18_000");
    assertThat(outcome.at("book.sickness.claims", 1)).isCloseTo(14_000 + 0.3 * 21_000, EXACT);
    assertThat(outcome.at("book.sickness.claims", 2)).isCloseTo(4_000 + 0.8 * 21_000, EXACT);
  }

  /** With no interest, the tax accounts earn the margin whatever the volume does. */
  @ParameterizedTest
  @ValueSource(strings = {"solvency2", "sbr"})
  void theTaxAccountsEarnTheMargin(String regime) {
    Outcome outcome = run(SmallBooks.frame(regime, 500_000) + DEATH + SICKNESS + TREATY, "tax_rate=30%",
        "death.exposure=[1000, 1500, 700]", "quota_share=[50%, 20%, 70%]", "sickness.months_paid=[21, 8, 30]");
    for (int year = 1; year <= 3; year++) {
      assertThat(outcome.at("tax.current", year) / 0.3 * 0.7).isCloseTo(outcome.at("margin", year), within(1e-4));
    }
    assertThat(outcome.at("book.death.written_premium", 2)).isCloseTo(180_000 + 90_000 - 60_000, EXACT);
    assertThat(outcome.at("solvency_ratio", 3)).isPositive();
  }

  /** Half of last year's deaths are unpaid, and half a year of cover runs within a year. */
  @Test
  void provisionsAreDiscounted() {
    Outcome outcome = run(study(DEATH), "flat.flat_rate=5% per year");
    assertThat(outcome.at("best_estimate.claims", 0)).isCloseTo(10_000 / 1.05, within(1e-4));
    assertThat(outcome.at("best_estimate.premiums", 0)).isCloseTo(5_000 / 1.05 + 5_000 / 1.1025, within(1e-4));
    assertThat(outcome.at("best_estimate.expenses", 0)).isCloseTo(2_500 / 1.05, within(1e-4));
  }

  /** The unexpired cover is 500 contract-years: claims 10,000, expenses 2,500, and 36,000 to refund. */
  @Test
  void solvencyTwoRevaluesTheDeathCover() {
    Outcome outcome = run(study(DEATH));
    assertThat(outcome.at("scr.life.mortality", 0)).isCloseTo(0.15 * 10_000, within(1e-4));
    assertThat(outcome.at("scr.life.catastrophe", 0)).isCloseTo(0.0015 * 500 * 5000, within(1e-4));
    assertThat(outcome.at("scr.life.expense", 0)).isCloseTo(2_500 * (1.1 * 1.01 - 1), within(1e-4));
    assertThat(outcome.at("scr.life.lapse.mass", 0)).isCloseTo(0.4 * (36_000 - 12_500), within(1e-4));
    assertThat(outcome.at("scr.life.lapse.up", 0)).isCloseTo((1 - 0.85 / 0.9) * (36_000 - 12_500), within(1e-4));
  }

  @Test
  void whatTheProfitShareReturnsIsNoTransferOfRisk() {
    Outcome outcome = run(study(DEATH, SICKNESS, TREATY));
    assertThat(outcome.at("scr.life.mortality", 0)).isCloseTo(0.9 * 0.15 * 10_000, within(1e-4));
    // A year's premium, and the quarter of the unearned premium that runs later; half of 18,000 of unpaid claims.
    double premium = 0.085 * 0.9 * (60_000 + 15_000);
    double reserve = 0.14 * 9_000;
    assertThat(outcome.at("scr.health.non_similar_to_life.premium_reserve", 0))
        .isCloseTo(3 * Math.sqrt(premium * premium + premium * reserve + reserve * reserve), within(1e-3));
  }

  @Test
  void sbrChargesTheCapitalAtRiskAndTheVolumes() {
    Outcome outcome = run(SmallBooks.frame("sbr", 500_000) + DEATH + SICKNESS);
    assertThat(outcome.at("scr.life.mortality", 0)).isCloseTo(0.3 * 10_000, within(1e-4));
    assertThat(outcome.at("scr.life.catastrophe", 0)).isCloseTo(0.002 * (5_000_000 - 22_500), within(1e-4));
    assertThat(outcome.at("scr.non_life.premium", 0)).isCloseTo(3 * 0.085 * 120_000, within(1e-4));
  }

  @Test
  void lapsesBeyondThePlanAreNotReplaced() {
    Outcome outcome = run(study(DEATH, "scenario lapses { in 2025: lapse rises 100% }"));
    assertThat(outcome.at("book.death.contract_years", 3)).isEqualTo(1000);
    assertThat(outcome.in("lapses", "book.death.contract_years", 1)).isCloseTo(900, EXACT);
    assertThat(outcome.in("lapses", "book.death.contract_years", 2)).isCloseTo(1000 - 100 * 0.896, EXACT);
  }

  /** Of 200 sales, 180 stay. They count by half in their year, and in full afterwards. */
  @Test
  void newContractsProjectTheExposure() {
    Outcome outcome = run(study(DEATH, "scenario fewer { in 2025: death.exposure falls 10% }"),
        "death.new_contracts=200", "death.withdrawal=10%");
    assertThat(outcome.at("book.death.contract_years", 1)).isCloseTo(1090 * 0.896 + 90, EXACT);
    assertThat(outcome.at("book.death.contract_years", 2)).isCloseTo((1090 * 0.896 + 180) * 0.896 + 90, EXACT);
    assertThat(outcome.in("fewer", "book.death.contract_years", 1)).isCloseTo(0.9 * (1090 * 0.896 + 90), EXACT);
  }

  @Test
  void everyFormulaRecombines() {
    String scenarios = """
        scenario storm { from 2025: death.frequency rises 600%  from 2025: lapse rises 50%  in 2026: flat shifts +1% }
        scenario smaller { from 2024: death.exposure falls 30%  from 2026: sickness.months_paid = 4 }
        """;
    String catastrophe = SICKNESS.replace("country = FR", "country = FR  opening_claims = 9000  new_contracts = 80"
        + "  catastrophe.miscellaneous_premium = 200k").replace("death.exposure * 50%", "500");
    new StudyFolder(folder).with("study.orsa", "language 1 " + study(DEATH, catastrophe, TREATY, scenarios));
    for (String formula : List.of("corrected", "published", "published_account")) {
      Audit audit = Audit.ofAllScenarios(new Engine(Plugins.catalog()).compile(folder.resolve("study.orsa"),
          List.of("death.margin_formula=" + formula, "death.yield=2% per year", "tax_rate=30%",
              "flat.flat_rate=2% per year")));
      assertThat(audit.passes().count(Explanation.Kind.FORMULA)).isPositive();
    }
  }

  @Test
  void parametersThatDoNotFitTheCoverAreRefused() {
    StudyFolder study = new StudyFolder(folder);
    assertThat(study.errors(study(DEATH.replace("outstanding_balance = 5000", "instalment = 200")))).containsExactly(
        "study.orsa:2:6: death.outstanding_balance is missing. The mean claim on death.",
        "study.orsa:4:43: instalment does not apply to death cover");
    assertThat(study.errors(study(DEATH), "death.withdrawal=5%")).singleElement().asString()
        .endsWith("withdrawal applies to new_contracts, which the book does not give");
    assertThat(study.errors(study(DEATH), "death.new_contracts=5", "death.exposure=[1, 2, 3]")).singleElement()
        .asString().endsWith("cannot vary by year");
    assertThat(study.errors(study(DEATH), "lapse=100% per year")).singleElement().asString()
        .endsWith("deaths and lapses take more than all the contracts in a year");
  }

  @Test
  void aSharedValueIsCheckedWhereItIsWritten() {
    StudyFolder study = new StudyFolder(folder);
    assertThat(study.errors(study("assume quota_share = 3m\n", DEATH))).containsExactly("study.orsa:2:22: wrong unit:"
        + " quota_share is shared with books, which take a percentage, such as 35%, but it is an amount");
    assertThat(study.errors(study("assume margin_formula = publishd\n", DEATH))).singleElement().asString()
        .startsWith("study.orsa:2:25: margin_formula cannot be 'publishd'").contains("published");
    assertThat(run(study(DEATH, TREATY), "death.quota_share=0%").at("margin", 1)).isCloseTo(47_000, EXACT);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      0,90%;1,50%          | starts with all the claims unpaid in development year 0
      0,100%;1,50%;2,60%   | the unpaid share cannot rise, or fall below 0
      0,100%;1,50%;3,0%    | the development year 2 is missing
      0,100%;1,50%;1,40%   | the development year 1 is given twice; keep one cover and one country with 'where'
      """)
  void aFaultyRunOffIsRefused(String rows, String message) {
    assertThat(new StudyFolder(folder).with("runoff.csv", "development_year,unpaid\n" + rows.replace(';', '\n'))
        .errors(study(DEATH.replace("country = FR", "country = FR  runoff = table \"runoff.csv\""))))
        .singleElement().asString().startsWith("runoff.csv").endsWith(message);
  }
}
