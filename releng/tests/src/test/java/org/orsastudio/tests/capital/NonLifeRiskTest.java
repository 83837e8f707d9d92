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
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Premium, reserve and lapse risk, for non-life and for health that is not similar to life. */
class NonLifeRiskTest {

  private static final String CHARGE = "scr.non_life.premium_reserve";

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Cases.folder(path);
  }

  private static String line(String segment) {
    return summary("non_life", segment, "300", "100", "");
  }

  @Test
  void eachSegmentHasItsOwnDeviations() {
    List<String[]> rows = """
        motor_liability           non_life 8    9
        other_motor               non_life 8    8
        marine_aviation_transport non_life 15   11
        fire_property             non_life 6.4  10
        general_liability         non_life 11.2 11
        credit_suretyship         non_life 19   17.2
        legal_expenses            non_life 8.3  5.5
        assistance                non_life 6.4  22
        miscellaneous             non_life 13   20
        non_proportional_casualty non_life 17   20
        non_proportional_marine   non_life 17   20
        non_proportional_property non_life 17   20
        medical_expense           health   5    5.7
        income_protection         health   8.5  14
        workers_compensation      health   9.6  11
        non_proportional_health   health   17   17
        """.lines().map(row -> row.split(" +")).toList();
    Outcome outcome =
        folder.run(before("0%") + Cases.CASH + rows.stream().map(row -> line(row[0])).collect(Collectors.joining()));

    for (String[] row : rows) {
      check(outcome, (row[1].equals("health") ? "scr.health.non_similar_to_life.premium_reserve" : CHARGE) + "."
          + row[0], combine(Double.parseDouble(row[2]), 3 * Double.parseDouble(row[3]), 0.5));
    }
  }

  @Test
  void segmentsAreCorrelatedWithinTheirModule() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH + line("motor_liability") + line("fire_property")
        + line("general_liability") + line("medical_expense") + line("income_protection"));

    double nonLife = 3 * aggregate(
        new double[] {combine(8, 27, 0.5), combine(6.4, 30, 0.5), combine(11.2, 33, 0.5)}, 0.25, 0.5, 0.25);
    double health = 3 * combine(combine(5, 17.1, 0.5), combine(8.5, 42, 0.5), 0.5);
    check(outcome, "scr.non_life", nonLife);
    check(outcome, "scr.health", health);
  }

  @Test
  void thePremiumVolumeIsTheLargerOfLastYearsAndNext() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH
        + summary("non_life", "other_motor", "0", "100", "").replace("premiums = 100 per year",
            "premiums = 100 per year growing 20% per year")
        + summary("non_life", "assistance", "-50", "100", "").replace("premiums = 100 per year",
            "premiums = 100 per year growing -20% per year"));

    check(outcome, CHARGE + ".other_motor", 0.08 * 120);
    // A negative claims provision counts as nil.
    check(outcome, CHARGE + ".assistance", 0.064 * 100);
  }

  private static String inTwoRegions(String segment) {
    return summary("non_life", segment, "200", "100", "region = western_europe").replace("book ", "book west_")
        + summary("non_life", segment, "50", "50", "region = northern_africa");
  }

  @Test
  void regionsDiversifyAllButCredit() {
    Outcome outcome =
        folder.run(before("0%") + Cases.CASH + inTwoRegions("other_motor") + inTwoRegions("credit_suretyship"));

    check(outcome, CHARGE + ".other_motor", combine(12, 20, 0.5) * (0.75 + 0.25 * (0.75 * 0.75 + 0.25 * 0.25)));
    check(outcome, CHARGE + ".credit_suretyship", combine(0.19 * 150, 0.172 * 250, 0.5));
  }

  @Test
  void aMisspeltOrMissingRegionIsRefused() {
    String study = before("0%") + Cases.CASH + inTwoRegions("other_motor");

    assertThat(folder.errors(study.replace("northern_africa", "north_africa")))
        .anyMatch(error -> error.contains("no region 'north_africa'"));
    assertThat(folder.errors(study.replace("region = northern_africa", "")))
        .anyMatch(error -> error.contains("give a region to all the books of other_motor"));
  }

  @Test
  void afterTheReviewTheEightyPerCentNeedsNonProportionalCover() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH + nonLife("motor", "motor_liability", "")
        + nonLife("fire", "fire_property", "catastrophe_retention = 10 catastrophe_limit = 50 catastrophe_premium = 5%")
        + "scenario reviewed { regime at 2027-01-30 }");

    check(outcome, CHARGE + ".motor_liability", combine(0.08 * 200, 9.9, 0.5));
    check(outcome, "reviewed", CHARGE + ".motor_liability", 0, combine(0.10 * 200, 9.9, 0.5));
    check(outcome, "reviewed", CHARGE + ".fire_property", 0, combine(0.064 * 190, 11, 0.5));
  }

  /** Half a year is unearned: 100 of premium against 90 of claims, or against 135 where the book makes a loss. */
  @Test
  void lapseLosesTheProfitInUnearnedPremium() {
    Outcome outcome = folder.run(before("0%") + Cases.CASH + nonLife("good", "other_motor", "unearned = 50%")
        + nonLife("bad", "other_motor", "unearned = 50%").replace("severity = 9", "severity = 13.5")
        + nonLife("care", "medical_expense", "unearned = 50% quota_share = 25%"));

    check(outcome, "scr.non_life.lapse", 0.4 * 10);
    check(outcome, "scr.non_life", Math.hypot(4, 3 * combine(32, 17.6, 0.5)));
    check(outcome, "scr.health", Math.hypot(0.4 * 7.5, 3 * 0.75 * combine(10, 0.057 * 110, 0.5)));
  }

  @Test
  void sbrKeepsPremiumAndReserveApart() {
    Outcome outcome = folder.run(sbr("0%") + Cases.CASH
        + nonLife("liability", "motor_liability", "unearned = 50% catastrophe.loss = 30")
        + nonLife("damage", "other_motor", "catastrophe.loss = 15")
        + nonLife("glass", "other_motor", "quota_share = 50% catastrophe.loss = 50"));

    double premium = 3 * combine(0.07 * 300, 0.09 * 300, 0.5);
    double reserve = 3 * combine(0.085 * 110, 0.12 * 165, 0.5);
    check(outcome, "scr.non_life.premium", premium);
    check(outcome, "scr.non_life.reserve", reserve);
    check(outcome, "scr.non_life.catastrophe", Math.hypot(30, 15 + 25));
    check(outcome, "scr.non_life", aggregate(new double[] {premium, reserve, 50}, 0.5, 0.25, 0.25));
  }
}
