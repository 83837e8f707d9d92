package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orsastudio.tests.capital.Cases.before;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.summary;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The MCR: its linear formula, corridor and floors. */
class MinimumCapitalTest {

  private static final String ENTERED = Cases.CASH + "override risk_margin = 0 override scr = 100m ";

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Cases.folder(path);
  }

  @Test
  void theLinearFormulaIsHeldInACorridor() {
    Outcome outcome = folder.run(before("0%") + ENTERED + summary("non_life", "motor_liability", "200m", "150m", "")
        + "scenario small { in 2025: motor_liability.best_estimate = -5m }"
        + " scenario large { in 2025: motor_liability.best_estimate = 900m }");

    check(outcome, "mcr", 0.085 * 200e6 + 0.094 * 150e6);
    check(outcome, "small", "mcr.linear", 1, 0.094 * 150e6);
    check(outcome, "small", "mcr", 1, 25e6);
    check(outcome, "large", "mcr", 1, 45e6);
  }

  @Test
  void theReviewChangesSomeFactors() {
    Outcome outcome = folder.run(before("0%") + ENTERED + summary("non_life", "legal_expenses", "100", "1000", "")
        + summary("non_life", "fire_property", "300", "200", "") + "scenario reviewed { regime at 2027-01-30 }");

    check(outcome, "mcr.linear", 11.3 + 66 + 3 * 9.4 + 15);
    check(outcome, "reviewed", "mcr.linear", 0, 5.2 + 78 + 3 * 9.4 + 15);
  }

  @Test
  void aCompositeAddsItsFloorsAndShowsNotionalAmounts() {
    Outcome outcome = folder.run(before("0%") + ENTERED + summary("non_life", "other_motor", "10m", "10m", "")
        + summary("life", "with_profit", "1000m", "0", "discretionary_benefits = 200m capital_at_risk = 2000m")
        + summary("life", "unit_linked", "500m", "0", "") + summary("life", "other_life", "100m", "0", ""));

    double life = 0.037 * 800e6 - 0.052 * 200e6 + 0.007 * 500e6 + 0.021 * 100e6 + 0.0007 * 2000e6;
    check(outcome, "mcr", life + 1.5e6);
    check(outcome, "mcr.absolute_floor", 6.7e6);
    check(outcome, "mcr.notional_life", life);
    check(outcome, "mcr.notional_non_life", 2.7e6);
  }

  @ParameterizedTest
  @CsvSource({"fire_property, insurer, 2.7e6", "general_liability, insurer, 4e6", "fire_property, reinsurer, 3.9e6",
      "fire_property, captive_reinsurer, 1.3e6"})
  void aSmallInsurerHoldsItsAbsoluteFloor(String segment, String undertaking, double floor) {
    check(folder.run(before("0%") + Cases.CASH + summary("non_life", segment, "100", "100", "")
        + "override mcr.undertaking = " + undertaking), "mcr", floor);
  }

  @Test
  void theFloorIsConvertedFromEuros() {
    String study = before("0%").replace("EUR", "SEK") + Cases.CASH + summary("non_life", "assistance", "1", "1", "");

    check(folder.run(study + "currency EUR { rate = 11 }"), "mcr", 11 * 2.7e6);
    assertThat(folder.errors(study)).singleElement().asString().contains("mcr has amounts in EUR; declare its rate");
  }
}
