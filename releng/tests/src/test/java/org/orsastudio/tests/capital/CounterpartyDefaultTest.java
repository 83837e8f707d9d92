package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orsastudio.tests.capital.Cases.before;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.combine;
import static org.orsastudio.tests.capital.Cases.nonLife;
import static org.orsastudio.tests.capital.Cases.sbr;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The default of banks, reinsurers and other debtors. One name's variance is p(1 - p) × loss². */
class CounterpartyDefaultTest {

  private static final String TYPE_1 = "scr.default.type_1";

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Cases.folder(path);
  }

  private static double deviation(double probability) {
    return Math.sqrt(probability * (1 - probability));
  }

  @ParameterizedTest
  @CsvSource({"AAA, 0.00002, 3", "BBB, 0.0024, 3", "unrated, 0.005, 5", "BB, 0.012, 5"})
  void oneBankCostsAMultipleOfItsDeviation(String rating, double probability, int multiple) {
    check(folder.run(before("0%") + "portfolio assets { cash bank { value = 1000 rating = " + rating + " } }"),
        TYPE_1, multiple * 1000 * deviation(probability));
  }

  @Test
  void aDeviationAboveAFifthCostsTheWholeExposure() {
    assertThat(deviation(0.042)).isGreaterThan(0.2);
    check(folder.run(before("0%") + "portfolio assets { cash bank { value = 1000 rating = B } }"), TYPE_1, 1000);
  }

  @Test
  void namesAreGroupedBeforeTheyAreSquared() {
    Outcome outcome = folder.run(before("0%") + """
        portfolio assets {
          cash first { value = 100 issuer = "North" rating = A }
          cash second { value = 200 issuer = "north" rating = A }
          cash third { value = 400 issuer = "South" rating = A }
          cash fourth { value = 50 issuer = "West" rating = BB }
        }
        """);

    double between = pair(0.0005, 0.0005) * 700 * 700 + 2 * pair(0.0005, 0.012) * 700 * 50 + pair(0.012, 0.012) * 2500;
    double inside = own(0.0005) * (300 * 300 + 400 * 400) + own(0.012) * 2500;
    check(outcome, TYPE_1, 3 * Math.sqrt(between + inside));
  }

  private static double pair(double first, double second) {
    return first * (1 - first) * second * (1 - second) / (1.25 * (first + second) - first * second);
  }

  private static double own(double probability) {
    return 1.5 * probability * (1 - probability) / (2.5 - probability);
  }

  /** Ceding 40% leaves 44 to recover, and takes 40% off premium and reserve risk. */
  @Test
  void aReinsurerOwesItsRecoverablesAndHalfItsReliefLessCollateral() {
    String study = before("0%") + Cases.CASH
        + nonLife("motor", "other_motor", "quota_share = 40% reinsurer_rating = AA reinsurance_collateral = 10");

    double loss = 0.5 * (44 + 0.5 * 0.4 * 3 * combine(16, 8.8, 0.5)) - 0.5 * 10;
    check(folder.run(study), TYPE_1, 3 * loss * deviation(0.0001));
    check(folder.run(study, "motor.reinsurance_collateral=500"), TYPE_1, 0);
  }

  @Test
  void theReliefIsSharedByRecoverablesAndPremiumCeded() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH
        + nonLife("first", "other_motor", "quota_share = 40% reinsurer = \"North\" reinsurer_rating = A")
        + nonLife("second", "other_motor",
            "quota_share = 20% past_quota_share = 0% reinsurer = \"South\" reinsurer_rating = BBB"));

    double relief = 3 * (combine(0.08 * 400, 0.08 * 220, 0.5) - combine(0.08 * 280, 0.08 * 176, 0.5));
    double north = 0.5 * (44 + 0.5 * relief * 124 / 164);
    double south = 0.5 * 0.5 * relief * 40 / 164;
    check(outcome, TYPE_1, 3 * Math.sqrt(Math.pow(north * deviation(0.0005), 2)
        + Math.pow(south * deviation(0.0024), 2) + 2 * pair(0.0005, 0.0024) * north * south));
  }

  @Test
  void receivablesAreTypeTwoInBothRegimes() {
    String insurer = "company { receivables = 200 overdue_receivables = 10 }"
        + " portfolio assets { cash bank { value = 1000 rating = AAA } }";

    check(folder.run(before("0%") + insurer), "scr.default", combine(3000 * deviation(0.00002), 39, 0.75));
    // SBR's best grade is AA or better.
    check(folder.run(sbr("0%") + insurer), "scr.default", combine(3000 * deviation(0.0001), 39, 0.75));
  }
}
