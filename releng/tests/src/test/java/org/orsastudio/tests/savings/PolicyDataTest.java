package org.orsastudio.tests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.orsastudio.tests.savings.Savings.CASH;
import static org.orsastudio.tests.savings.Savings.CERTAIN;
import static org.orsastudio.tests.savings.Savings.book;
import static org.orsastudio.tests.savings.Savings.check;
import static org.orsastudio.tests.savings.Savings.frame;
import static org.orsastudio.tests.savings.Savings.of;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** What a savings book reads, and what it refuses. */
class PolicyDataTest {

  private static final String TERMS = "guaranteed_rate = 0% per year" + CERTAIN;
  private static final String FROM_HISTORIES = frame("sbr", 4, "0%") + CASH
      + book("1000", TERMS).replace("surrenders = table \"surrenders.csv\"", "histories = table \"histories.csv\"");

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Savings.folder(path);
  }

  private static String study(String more) {
    return frame("sbr", 1, "3%") + CASH + book("1000", TERMS + " " + more);
  }

  @Test
  void policiesReadArePoliciesValuedPlusPoliciesRefused() {
    folder.with("policies.csv", """
        id,age,duration,count,account,premium,agent
        A,40,3,10,600,0,x
        B,19,0,2,10,0,x
        C,40,41,1,10,0,x
        A,50,3,1,10,0,x
        D,40,3,1,-10,0,x
        E,40,3,1,ten,0,x
        F,40,3,1,10,,x
        G,70,3,4,10,0,x
        H,40,3,0,10,0,x
        I,41,3,5,350,0,x
        """);
    Outcome outcome = folder.run(study("maturity_age = 70 years reserve_tolerance = 6%"));
    check(outcome.at("policies_read", 0), 27);
    check(outcome.at("policies_valued", 0), 15);
    check(outcome.at("policies_refused", 0), 12);
    check(outcome.at("mathematical_reserve", 0), 1000);
    check(of(outcome, "reserve_scaling", 0), 1000 / 950.0);
    assertThat(outcome.results().warnings()).filteredOn(warning -> warning.message().contains("refused"))
        .extracting(warning -> warning.location().line() + ": " + warning.message()).containsExactly(
            "3: 2 policies are refused: age 19 is outside the mortality table, which runs from 20 to 101",
            "4: the policy is refused: a duration of 41 is above the age of 40",
            "5: the policy is refused: its id is already on line 2",
            "6: the policy is refused: the account must be an amount of at least 0",
            "7: the policy is refused: 'ten' in column 'account' is not a number",
            "8: the policy is refused: the cell in column 'premium' is blank, and a value is needed",
            "9: 4 policies are refused: at age 70 it has reached the maturity age",
            "10: the policy is refused: the count must be at least 1");
    assertThat(outcome.warnings()).contains("these columns of the policies are not read: agent",
        "the accounts of the policies valued add up to 950, and booked_reserve is 1000; they are scaled to it");
  }

  @Test
  void aBookThatLosesTooMuchToRefusalsIsRefusedWithTheirLines() {
    folder.with("policies.csv", "age,duration,account\n40,3,900\n140,3,100\n");
    InputException refusal = catchThrowableOfType(InputException.class, () -> folder.run(study("")));
    assertThat(refusal.getMessage()).contains("policies.csv:3:1: warning: the policy is refused: age 140")
        .contains("add up to 900, and booked_reserve is 1000; 1 of 2 policies were refused");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "lives.csv | age,lx;40,100;42,90 | lives.csv:3:1: age 41 is missing",
      "lives.csv | age,lx;40,100;40,90 | lives.csv:3:1: age 40 is already on line 2",
      "lives.csv | age,lx;40,100;41,0;42,5 | lives.csv:4:2: survivors increase at age 42, from 0 to 5",
      "lives.csv | age,lx;40,100;41,;42,5 | lives.csv:3:2: the cell in column 'lx' is blank",
      "surrenders.csv | duration,rate;1,0.1 | surrenders.csv:2:1: duration 0 is missing",
      "surrenders.csv | duration,rate;0,5 | surrenders.csv:2:2: the rate at duration 0 is 500%",
      "policies.csv | age,duration,account,guaranteed_rate;40,0,1000,1% | use guarantee_shift",
      "policies.csv | age,account;40,1000 | no column 'duration'"})
  void badTables(String file, String rows, String error) {
    assertThat(folder.with(file, rows.replace(';', '\n')).errors(study(""))).singleElement().asString().contains(error);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "dynamic_rise = 30% | give dynamic_rise, rise_starts and rise_ends together",
      "fall_starts = 1% fall_ends = 3% | give dynamic_fall, fall_starts and fall_ends together",
      "dynamic_rise = 30% rise_starts = -5% rise_ends = -1% | rise_ends must be below rise_starts",
      "later_paths = 3 | later_paths must be even",
      "later_paths = 6 | later_paths must not be above valuation_paths",
      "histories = table \"surrenders.csv\" | give either surrenders"})
  void badSettings(String settings, String error) {
    assertThat(folder.errors(study(settings))).singleElement().asString().startsWith("study.orsa:3:").contains(error);
  }

  @Test
  void aPlannedChangeThatNoValuationForeseesDrawsAWarning() {
    assertThat(folder.run(study("fee = [2030: 1%, 2031: 0.5%] per year extra_surrenders = [2030: 0%, 2031: 5%]"))
        .warnings()).filteredOn(warning -> warning.startsWith("the plan changes")).singleElement().asString()
        .startsWith("the plan changes fee,");
  }

  /**
   * Year 0: one of seven surrenders, a death censors, then one of five surrenders. Year 1: a policy joins late, and on
   * one date one of five surrenders while another matures. Year 2 is not seen to its end.
   */
  @Test
  void kaplanMeierByHand() {
    Outcome outcome = folder.with("histories.csv", """
        start,exit,cause,observed_from
        2020-01-01,2020-03-01,surrender,
        2020-01-01,2020-06-01,death,
        2021-01-01,2021-10-01,Rachat,
        2021-01-01,2022-07-01,surrender,
        2022-01-01,2023-07-01,maturity,
        2028-06-01,,,
        2028-06-01,2030-08-01,surrender,
        2028-06-01,,in_force,2029-08-01
        """).run(FROM_HISTORIES);
    check(of(outcome, "policies", 1), 6 / 7.0 * 4 / 5);
    check(of(outcome, "policies", 2), 6 / 7.0 * 4 / 5 * 4 / 5);
    check(of(outcome, "policies", 3), 6 / 7.0 * 4 / 5 * 4 / 5 * 4 / 5);
    assertThat(outcome.warnings()).contains("fewer than 30 policies are behind the surrender rate of duration 0, 1");
  }

  /** Counting the censored as surrenders, or leaving them out, would miss these rates by far. */
  @Test
  void kaplanMeierRecoversKnownRatesUnderCensoring() {
    double[] rates = {0.02, 0.2, 0.08, 0.3};
    Random random = new Random(1);
    LocalDate end = LocalDate.of(2030, 12, 31);
    StringBuilder rows = new StringBuilder("start,exit,cause\n");
    for (int policy = 0; policy < 8000; policy++) {
      double surrender = 0;
      while (surrender < rates.length && random.nextDouble() > rates[(int) surrender]) {
        surrender++;
      }
      surrender += 0.01 + 0.98 * random.nextDouble();
      double death = -10 * Math.log(random.nextDouble());
      LocalDate start = end.minusDays(random.nextInt(3650));
      LocalDate exit = start.plusDays((long) (365.25 * Math.min(surrender, death)));
      rows.append(start).append(exit.isAfter(end) ? ",," : "," + exit + (death < surrender ? ",death" : ",surrender"))
          .append('\n');
    }
    Outcome outcome = folder.with("histories.csv", rows.toString())
        .run(FROM_HISTORIES + "assume seen = fit kaplan_meier to \"histories.csv\" { end = \"2030-12-31\" }");
    EstimateTable shown = outcome.results().fits().get(0).fit().tables().get(0);
    for (int year = 0; year < rates.length; year++) {
      double rate = of(outcome, "surrenders", year + 1) / of(outcome, "mathematical_reserve", year);
      assertThat(rate).isCloseTo(rates[year], within(3 * Math.sqrt(rates[year] * (1 - rates[year]) / 2500)));
      check(shown.rows().get(String.valueOf(year)).get(0), rate);
    }
  }

  @Test
  void badHistories() {
    assertThat(folder.with("histories.csv", """
        start,exit,cause
        2020-01-01,2019-03-01,surrender
        2020-01-01,2031-03-01,death
        2020-01-01,2022-03-01,partial
        2020-01-01,,surrender
        """).errors(FROM_HISTORIES)).extracting(error -> error.substring(0, error.indexOf(": ")))
        .containsExactly("histories.csv:2:2", "histories.csv:3:2", "histories.csv:4:3", "histories.csv:5:2");
  }
}
