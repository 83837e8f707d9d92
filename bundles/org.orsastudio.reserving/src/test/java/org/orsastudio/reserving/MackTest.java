package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.reserving.fit.Method;
import org.orsastudio.reserving.fit.ReserveAnalysis;
import org.orsastudio.reserving.risk.Mack;

class MackTest {

  // f = 2, σ² = 100 (0.1² + 0.1² + 0.2² + 0.2²) / 3 = 10 / 3, and the variance is σ² × 50 × (1 + 50 / 400) = 187.5.
  static final String ONE_STEP = "origin,1,2/1,100,190/2,100,210/3,100,180/4,100,220/5,50,";

  @Test
  void matchesACalculationByHand() {
    Mack mack = mack(ONE_STEP, "");
    assertThat(mack.sigmas()[0]).isCloseTo(Math.sqrt(10 / 3.0), within(1e-12));
    assertThat(mack.ultimateError().ofOrigin(4)).isCloseTo(Math.sqrt(187.5), within(1e-10));
    assertThat(mack.oneYearError().total()).isCloseTo(Math.sqrt(187.5), within(1e-10));
    assertThat(mack.varianceRatio(0)).hasValueCloseTo(10 / 3.0 / (4 * 50), within(1e-12));
  }

  @Test
  void aTailScalesTheErrorsAndAddsItsOwn() {
    Mack certain = mack(ONE_STEP, "tail=1.1");
    assertThat(certain.oneYearError().total()).isCloseTo(1.1 * Math.sqrt(187.5), within(1e-10));
    assertThat(certain.warnings()).singleElement().asString().contains("the tail is taken as certain");
    // The amounts at the last period total 900.
    Mack uncertain = mack(ONE_STEP, "tail=1.1;tail_error=0.02");
    assertThat(uncertain.oneYearError().total()).isCloseTo(Math.sqrt(1.21 * 187.5 + 18 * 18), within(1e-10));
    assertThat(uncertain.warnings()).isEmpty();
  }

  @Test
  void recoversKnownParameters() {
    double[] factors = {2, 1.3, 1.05};
    double[] sigmas = {8, 4, 1};
    Mack mack = mack(Triangles.lines(Triangles.simulated(1500, factors, sigmas, new Random(1))), "");
    assertThat(mack.chainLadder().factors()).containsExactly(factors, within(0.007));
    for (int from = 0; from < sigmas.length; from++) {
      assertThat(mack.sigmas()[from]).isCloseTo(sigmas[from], withinPercentage(6));
    }
  }

  @Test
  void claimsThatSettleWithinAYearHaveAllTheirRiskInIt() {
    double[][] rows =
        Triangles.simulated(36, new double[] {3, 1.4, 1.1, 1.02}, new double[] {9, 5, 2, 1}, new Random(2));
    Mack monthly = mack(Triangles.lines(rows), "triangle_period=monthly");
    assertThat(monthly.oneYearError().total()).isCloseTo(monthly.ultimateError().total(), within(1e-8));
    assertThat(monthly.chainLadder().yearlyPayments())
        .containsExactly(new double[] {monthly.chainLadder().totalReserve()}, within(1e-8));
    assertThat(mack(Triangles.lines(rows), "").oneYearError().total()).isLessThan(monthly.ultimateError().total());
  }

  /** The last case has accident years followed quarter by quarter. */
  @ParameterizedTest
  @ValueSource(strings = {"yearly", "half_yearly", "quarterly", "monthly", "mixed"})
  void reReservingAgreesWithTheClosedFormAtEveryPeriod(String period) {
    double[] factors = new double[23];
    double[] sigmas = new double[23];
    Arrays.setAll(factors, from -> 1 + 0.5 * Math.pow(0.9, from));
    Arrays.setAll(sigmas, from -> 5 * Math.pow(0.97, from));
    double[][] rows = Triangles.simulated(28, factors, sigmas, new Random(3));
    Given given = period.equals("mixed") ? Given.of(everyFourthAsYears(rows), "paths=20000")
        : Given.of(Triangles.lines(rows), "paths=20000;triangle_period=" + period);
    ReserveAnalysis analysis = given.run(Method.RE_RESERVING);
    assertThat(analysis.outcomes().orElseThrow().standardDeviation().value())
        .isCloseTo(analysis.mack().orElseThrow().oneYearError().total(), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "origin,1,2/1,0,10/2,100,210/3,100,180/4,100,220/5,50,|undefined at origin:period 1:1",
      "origin,1,2/1,3,3.3/2,7,7.7/3,9,9.9/4,1,1.1/5,50,|never vary",
      "origin,1,2,3,4,5/1,0,0,0,0,0/2,10,21,30,33,/3,10,19,31,,/4,10,22,,,/5,10,,,,|from development period 3"})
  void statesTheRuleThatItApplies(String lines, String warning) {
    assertThat(mack(lines, "").warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "origin,1,2/1,100,190/2,100,210/3,100,180/4,50,|''|4 origins where 5 or more",
      "origin,1,2/1,-1,190/2,100,210/3,100,180/4,100,220/5,50,|''|negative at origin:period 1:1",
      ONE_STEP + "|excluded_links=1,2,3|the minimum rule needs two earlier steps",
      ONE_STEP + "|excluded_links=1,2,3;last_sigma=log_linear|the log-linear rule needs 3",
      ONE_STEP + "|tail_error=0.1|needs a tail",
      "origin,1,2/1,1e200,3e200/2,1e200,2e200/3,1e200,2e200/4,1e200,2e200/5,1e200,|''|too large"})
  void refusesWithTheCause(String lines, String settings, String message) {
    assertThatThrownBy(() -> mack(lines, settings)).isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  private static String everyFourthAsYears(double[][] rows) {
    StringBuilder lines = new StringBuilder("origin,months,cumulative");
    for (int origin = 0; origin < rows.length; origin += 4) {
      for (int period = 0; period < rows[origin].length; period++) {
        lines.append("/" + (2010 + origin / 4) + "," + 3 * (period + 1) + "," + rows[origin][period]);
      }
    }
    return lines.toString();
  }

  private static Mack mack(String lines, String settings) {
    return Given.of(lines, settings).run(Method.MACK).mack().orElseThrow();
  }
}
