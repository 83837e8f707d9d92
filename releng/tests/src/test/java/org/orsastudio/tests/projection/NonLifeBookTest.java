package org.orsastudio.tests.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** The non-life book at zero rates, where every figure can be read off. */
class NonLifeBookTest {

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = new StudyFolder(path).with("paid.csv", Studies.TRIANGLE);
  }

  /** A hundred contracts whose claims cost 180 a year, paid 100, 50 and 30. */
  private static String book(String more) {
    return Studies.INVESTOR + "book motor : non_life { segment = other_motor paid = triangle \"paid.csv\""
        + " contracts = 100 frequency = 20% per year severity = 9 " + more + " }\n";
  }

  @Test
  void aSteadyBookKeepsItsChainLadderReserve() {
    Outcome outcome = folder.run(book("premium = 2"));

    for (int year = 0; year <= 3; year++) {
      assertThat(outcome.at("book.motor.outstanding_claims", year)).isCloseTo(110, within(1e-9));
    }
    assertThat(outcome.at("claims", 1)).isCloseTo(180, within(1e-9));
    assertThat(outcome.at("result", 1)).isCloseTo(20, within(1e-9));
  }

  @Test
  void aRevisionScalesWhatIsUnpaidAndLasts() {
    Outcome outcome = folder.run(book("premium = 2") + "scenario s { in 2025: motor.outstanding rises 10% }");

    assertThat(outcome.in("s", "claims", 1)).isCloseTo(100 + 88, within(1e-9));
    assertThat(outcome.in("s", "claims", 2)).isCloseTo(100 + 50 + 33, within(1e-9));
  }

  @Test
  void aPriceRestsOnWhatWasKnownAYearEarlier() {
    Outcome outcome = folder.run(book("priced_loss_ratio = 90%") + """
        scenario worse { from 2026: motor.severity rises 50% }
        scenario event { in 2025: motor.event_loss = 90 }
        """);

    assertThat(outcome.in("worse", "premiums", 2)).isCloseTo(200, within(1e-9));
    assertThat(outcome.in("worse", "book.motor.loss_ratio", 2)).isCloseTo(1.35, within(1e-9));
    assertThat(outcome.in("worse", "premiums", 3)).isCloseTo(300, within(1e-9));
    assertThat(outcome.in("event", "premiums", 2)).isCloseTo(200, within(1e-9));
  }

  @Test
  void thePremiumProvisionHasNoForesightOfAStress() {
    Outcome outcome =
        folder.run(book("premium = 2 unearned = 50%") + "scenario s { from 2026: motor.frequency rises 50% }");

    assertThat(outcome.in("s", "best_estimate.premiums", 1)).isCloseTo(90, within(1e-9));
    assertThat(outcome.in("s", "best_estimate.premiums", 2)).isCloseTo(135, within(1e-9));
  }

  @Test
  void aStopLossPaysOnceRetainedPaymentsPassItsRetention() {
    // Half is ceded, leaving 100 of premium and 90 of claims, paid 50, 25 and 15. The layer runs from 60 to 80.
    Outcome outcome = folder.run(book("premium = 2 quota_share = 50% past_quota_share = 0%"
        + " stop_loss_retention = 60% stop_loss_limit = 20% stop_loss_premium = 10%"));

    assertThat(outcome.at("assets.reinsurance", 1)).isCloseTo(40 + 20, within(1e-9));
    assertThat(outcome.at("reinsurance_result", 1)).isCloseTo(90 + 20 - 100 - 10, within(1e-9));
    // A year later 15 of the first layer is received; 5 is left, beside the second year's 20.
    assertThat(outcome.at("assets.reinsurance", 2)).isCloseTo(15 + 5 + 40 + 20, within(1e-9));
  }

  @Test
  void anEventPassesThroughTheQuotaShareAndThenTheCatastropheCover() {
    Outcome outcome = folder.run(book("premium = 2 quota_share = 20% catastrophe.loss = 500"
        + " catastrophe_retention = 100 catastrophe_limit = 250 catastrophe_premium = 5%")
        + "scenario s { in 2025: motor.event_loss = 500 }");

    assertThat(outcome.at("scr.non_life.catastrophe", 0)).isCloseTo(400 - 250, within(1e-9));
    assertThat(outcome.in("s", "claims", 1) - outcome.at("claims", 1)).isCloseTo(500 / 1.8, within(1e-9));
    assertThat(outcome.in("s", "assets.reinsurance", 1) - outcome.at("assets.reinsurance", 1))
        .isCloseTo(350 * 0.8 / 1.8, within(1e-9));
  }

  @Test
  void aTreatyOrADebtThatOnlyAScenarioHasStillCarriesDefaultRisk() {
    Outcome outcome = folder.run(book("premium = 2")
        + "scenario s { in 2025: motor.quota_share = 50%  in 2025: overdue_receivables = 100 }");

    assertThat(outcome.in("s", "scr.default.type_2", 1)).isCloseTo(90, within(1e-9));
    assertThat(outcome.in("s", "scr.default.type_1.loss_given_default", 1))
        .isGreaterThan(outcome.in("s", "assets.cash", 1) + 0.5 * 40);
  }

  @Test
  void aTriangleInAnotherUnitIsQueried() {
    String inThousands = book("premium = 2k").replace("severity = 9", "severity = 9k");

    assertThat(folder.run(inThousands).warnings()).anyMatch(warning -> warning.endsWith("set paid_unit = 1k"));
    Outcome mended = folder.run(inThousands, "motor.paid_unit=1k");
    assertThat(mended.warnings()).isEmpty();
    assertThat(mended.at("best_estimate.claims", 0)).isCloseTo(110_000, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      unearned = 0%                          | give the book either a premium for each contract or a priced_loss_ratio
      premium = 2 stop_loss_retention = 80%  | the stop loss also needs stop_loss_limit and stop_loss_premium
      premium = 2 catastrophe.los = 5        | the regime sbr has no use for 'los'; did you mean 'loss'?
      """)
  void refusesAnIncompleteBook(String settings, String message) {
    assertThat(folder.errors(book(settings))).singleElement().asString().startsWith("study.orsa:2:").endsWith(message);
  }

  @Test
  void aMisspeltSegmentIsReportedWhereItIsWritten() {
    assertThat(folder.errors(book("premium = 2").replace("other_motor", "other_moter"))).isNotEmpty()
        .allMatch(error -> error.startsWith("study.orsa:2:35: ") && error.contains("did you mean 'other_motor"));
  }
}
