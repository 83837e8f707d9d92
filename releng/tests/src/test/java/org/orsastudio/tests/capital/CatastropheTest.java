package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orsastudio.tests.capital.Cases.aggregate;
import static org.orsastudio.tests.capital.Cases.before;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.combine;
import static org.orsastudio.tests.capital.Cases.nonLife;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The catastrophe formulas of Solvency II, each through a book's reinsurance. */
class CatastropheTest {

  private static final String NON_LIFE = "scr.non_life.catastrophe";
  private static final String HEALTH = "scr.health.catastrophe";

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Cases.folder(path);
  }

  private static String study(String segment, String settings) {
    return before("0%") + Cases.CASH + nonLife("line", segment, settings);
  }

  private static String layer(String retention, String limit) {
    return " catastrophe_retention = " + retention + " catastrophe_limit = " + limit + " catastrophe_premium = 5% ";
  }

  private static double independent(double... losses) {
    return Math.sqrt(Arrays.stream(losses).map(loss -> loss * loss).sum());
  }

  @Test
  void everyNonLifeFormulaPassesThroughAQuotaShare() {
    Outcome outcome = folder.run(study("fire_property", """
        quota_share = 25%
        catastrophe.windstorm = 100  catastrophe.earthquake = 70  catastrophe.flood = 60  catastrophe.hail = 30
        catastrophe.subsidence = 20  catastrophe.windstorm_premium = 8  catastrophe.earthquake_premium = 10
        catastrophe.flood_premium = 30  catastrophe.hail_premium = 50
        catastrophe.non_proportional_property_premium = 16
        catastrophe.largest_fire_risk = 90  catastrophe.largest_vessel = 11  catastrophe.largest_platform = 12
        catastrophe.largest_aircraft = 13
        catastrophe.professional_liability_premium = 21  catastrophe.employers_liability_premium = 10
        catastrophe.directors_liability_premium = 20  catastrophe.general_liability_premium = 45
        catastrophe.non_proportional_liability_premium = 30
        catastrophe.two_largest_credit_exposures = 300  catastrophe.credit_premium = 40
        catastrophe.transport_premium = 7  catastrophe.non_proportional_transport_premium = 2
        catastrophe.miscellaneous_premium = 50  catastrophe.non_proportional_casualty_premium = 4
        catastrophe.non_proportional_credit_premium = 6
        """));

    double natural = 0.75 * independent(120, 70, 66, 36, 20, 14, 12, 33, 15);
    double liability =
        0.75 * aggregate(new double[] {21, 16, 32, 45, 63}, 0, 0.5, 0, 0.25, 0.25, 0.25, 0.5, 0.5, 0.5, 0.5);
    double manMade = independent(0.75 * independent(90, 11, 12, 13), liability, 0.75 * 50);
    double other = 0.75 * independent(7 + 5, 20, 10, 15);
    double total = independent(natural + 0.75 * 40, manMade, other);
    check(outcome, NON_LIFE + ".natural", natural);
    check(outcome, NON_LIFE + ".man_made.liability", liability);
    check(outcome, NON_LIFE + ".man_made", manMade);
    check(outcome, NON_LIFE + ".other", other);
    check(outcome, NON_LIFE, total);
    check(outcome, "scr.non_life", combine(0.75 * 3 * combine(12.8, 11, 0.5), total, 0.25));
  }

  @Test
  void theWorseOfTwoYearsOfEventsIsJudgedAfterReinsurance() {
    String perils = "catastrophe.windstorm = 100 catastrophe.flood = 100 catastrophe.hail = 100";

    // With a high limit, two middling events each cost the retention.
    Outcome covered = folder.run(study("fire_property", perils + layer("47", "100")));
    check(covered, NON_LIFE + ".natural.windstorm", 47 + 40);
    check(covered, NON_LIFE + ".natural.flood", 47 + 45);
    check(covered, NON_LIFE + ".natural.hail", 47 + 47);
    // With a low one, the large event goes through the top.
    Outcome exhausted = folder.run(study("fire_property", perils + layer("5", "60")));
    check(exhausted, NON_LIFE + ".natural.windstorm", 40 + 5);
    check(exhausted, NON_LIFE + ".natural.flood", 40 + 5);
    check(exhausted, NON_LIFE + ".natural.hail", 40 + 5);
  }

  @Test
  void aStopLossIsFirstUsedUpByOrdinaryClaims() {
    // Claims of 180 leave 20 under the retention of 200, and the layer pays 50.
    check(folder.run(study("fire_property", "catastrophe.earthquake = 100"
        + " stop_loss_retention = 100% stop_loss_limit = 25% stop_loss_premium = 2%")), NON_LIFE, 50);
  }

  @Test
  void motorGrowsWithTheRootOfTheFleetAboveAFloor() {
    String motor = NON_LIFE + ".man_made.motor";

    check(folder.run(study("motor_liability", "insured.vehicles_low_limit = 1000")), motor, 6e6);
    // 65,000 + 5% × 120,000 + 95% × 20,000 is 300 squared.
    String fleet = "insured.vehicles_high_limit = 65_000 insured.vehicles_low_limit = 120_000";
    check(folder.run(study("motor_liability", fleet + layer("2m", "10m"))), motor, 15e6 - 10e6);
    check(folder.run(study("motor_liability", fleet).replace("EUR", "SEK") + "currency EUR { rate = 11 }"),
        motor, 11 * 15e6);
  }

  @Test
  void healthHasAMassAccidentAConcentrationAndAPandemic() {
    Outcome outcome = folder.run(study("income_protection", """
        country = FR  quota_share = 50%  insured.persons = 10_000  insured.largest_concentration = 20
        catastrophe.death_benefits = 1m  catastrophe.permanent_disability_benefits = 2m
        catastrophe.twelve_month_disability_benefits = 400k  catastrophe.treatment_benefits = 100k
        catastrophe.income_protection_exposure = 4m
        """) + nonLife("care", "medical_expense", """
        country = AT  insured.persons = 50  catastrophe.treatment_benefits = 100k
        catastrophe.hospital_cost = 300  catastrophe.consultation_cost = 10  catastrophe.informal_care_cost = 1
        """));

    double weighted = 0.5 * (100_000 + 70_000 + 66_000 + 30_000);
    double mass = Math.hypot(0.0005 * weighted, 0.003 * 30_000);
    double concentration = 20 * weighted / 10_000;
    double pandemic = 0.5 * 300 + 0.4 * 50 * (3 + 2 + 0.79);
    check(outcome, HEALTH + ".mass_accident", mass);
    check(outcome, HEALTH + ".accident_concentration", concentration);
    check(outcome, HEALTH + ".pandemic", pandemic);
    double premiumAndReserve = 3 * combine(0.5 * combine(17, 15.4, 0.5), combine(10, 6.27, 0.5), 0.5);
    check(outcome, "scr.health", combine(premiumAndReserve, independent(mass, concentration, pandemic), 0.25));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      catastrophe.death_benefits = 1m                        | needs the book's country
      catastrophe.death_benefits = 1m country = MA           | has no 'MA'
      catastrophe.hospital_cost = 5                          | also needs insured.persons
      insured.largest_concentration = 5                      | also needs insured.persons
      insured.largest_concentration = 50 insured.persons = 5 | is above insured.persons
      catastrophe.windstrom = 5                              | did you mean 'windstorm'
      """)
  void refusesIncompleteInputs(String settings, String message) {
    assertThat(folder.errors(study("medical_expense", settings))).singleElement().asString()
        .startsWith("study.orsa:3:").contains(message);
  }
}
