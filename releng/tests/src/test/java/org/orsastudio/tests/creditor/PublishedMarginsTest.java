package org.orsastudio.tests.creditor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.orsastudio.tests.Outcome;

/** The example's margins against the published study, and against a separate recalculation of its three formulas. */
class PublishedMarginsTest {
  private static final Outcome CORRECTED = CaseStudy.project();
  private static final Outcome PUBLISHED = CaseStudy.project("margin_formula=published");

  @Test
  void theThreeFormulasGiveTheirRecalculatedMargins() {
    Outcome account = CaseStudy.project("margin_formula=published_account");
    assertThat(CORRECTED.at("margin", 1)).isCloseTo(61_215_299, within(0.5));
    assertThat(PUBLISHED.at("margin", 1)).isCloseTo(59_665_792, within(0.5));
    assertThat(PUBLISHED.at("margin", 2)).isCloseTo(61_502_826, within(0.5));
    assertThat(PUBLISHED.at("margin", 3)).isCloseTo(56_195_500, within(0.5));
    assertThat(account.at("margin", 1)).isCloseTo(58_875_269, within(0.5));
    assertThat(CORRECTED.at("book.de_death.margin", 1)).isCloseTo(5_509_454, within(0.5));
    assertThat(PUBLISHED.at("book.de_death.margin", 1)).isCloseTo(5_381_182, within(0.5));
    assertThat(account.at("book.de_death.margin", 1)).isCloseTo(5_305_392, within(0.5));
  }

  @Test
  void everyCellAndEachTotalIsThePrintedOne() {
    assertThat(CaseStudy.printed("margin_central")).hasSize(33).allSatisfy(line ->
        assertThat(PUBLISHED.at("book." + line.book() + ".margin", line.year() - 2016))
            .isCloseTo(line.number("net_margin"), withinPercentage(0.2)));
    assertThat(PUBLISHED.at("margin", 1)).isCloseTo(59_658_831, withinPercentage(0.02));
    assertThat(PUBLISHED.at("margin", 2)).isCloseTo(61_497_443, withinPercentage(0.02));
    assertThat(PUBLISHED.at("margin", 3)).isCloseTo(56_191_082, withinPercentage(0.02));
  }

  @Test
  void aTenthOfEachEntitysMarginIsItsToleratedLoss() {
    assertThat(PUBLISHED.at("entity.life.margin", 1) / 10).isCloseTo(3.39e6, within(5e3));
    assertThat(PUBLISHED.at("entity.non_life.margin", 1) / 10).isCloseTo(2.58e6, within(5e3));
    assertThat(PUBLISHED.at("entity.life.margin_to_date", 3) / 10).isCloseTo(10.08e6, within(5e3));
    assertThat(PUBLISHED.at("entity.non_life.margin_to_date", 3) / 10).isCloseTo(7.66e6, within(5e3));
  }

  @Test
  void payingTheAcceptedDeathsCostsFourMillion() {
    assertThat(PUBLISHED.in("accepted_deaths", "entity.life.margin", 1)).isCloseTo(30.0e6, within(5e4));
    Map.of("de", 0.194, "es", 0.110, "fr", 0.257, "it", 0.086).forEach((country, percent) ->
        assertThat(PUBLISHED.in("accepted_deaths", "book." + country + "_death.claims_cost", 1)
            / PUBLISHED.in("accepted_deaths", "book." + country + "_death.contract_years", 1)
            / CaseStudy.input(country + "_death", 2017).number("outstanding_balance"))
            .isCloseTo(percent / 100, within(5e-6)));
  }

  @Test
  void aPublishedFormulaIsFlaggedAndLeavesTheAccountsAlone() {
    assertThat(PUBLISHED.warnings()).filteredOn(warning -> warning.contains("known to be wrong")).hasSize(1);
    assertThat(CORRECTED.warnings()).noneMatch(warning -> warning.contains("known to be wrong"));
    assertThat(PUBLISHED.at("result", 2)).isEqualTo(CORRECTED.at("result", 2));
  }
}
