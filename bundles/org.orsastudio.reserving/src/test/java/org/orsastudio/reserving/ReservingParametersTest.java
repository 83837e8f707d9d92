package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.diagnostics.InputException;

class ReservingParametersTest {

  private static final Offset<Double> ROUNDING = within(1e-9);
  // The factors are 2 and 1.25, so 40%, 80% and 100% are paid, and the ultimates are 187.5, 562.5 and 300.
  private static final String PAID = "origin,1,2,3/1,100,150,187.5/2,200,450,/3,120,,";
  private static final String PRIOR = "reserving_method=bornhuetter_ferguson;";

  @Test
  void anExcludedLinkLeavesItsFactor() {
    // Origin 3 develops by 450 / 200 and 1.25.
    assertThat(Given.of(PAID, "excluded_links=1:1").reserves().ultimate(2)).isCloseTo(337.5, ROUNDING);
    assertThat(Given.of(PAID, "excluded_links=2").reserves().ultimate(2)).isCloseTo(225, ROUNDING);
  }

  @Test
  void aGivenTailIsPaidInEqualInstalments() {
    Reserves reserves = Given.of(PAID, "tail=1.2;tail_years=2").reserves();
    assertThat(reserves.totalReserve()).isCloseTo(292.5 + 0.2 * 1050, ROUNDING);
    assertThat(reserves.futurePayments(2)).containsExactly(new double[] {120, 60, 30, 30}, ROUNDING);
    assertThat(reserves.yearlyPayments())
        .containsExactly(new double[] {18.75 + 112.5 + 120, 18.75 + 56.25 + 60, 56.25 + 30, 30}, ROUNDING);
  }

  @Test
  void aCurveContinuesFactorsThatLieOnIt() {
    // The factors are 1 + 2 / 2^j; the product of 1 + 2^-k over k ≥ 0 is 4.768462058.
    Reserves exponential = Given.of("origin,1,2,3,4/1,8,16,24,30/2,8,16,24,/3,8,16,,/4,1,,,", "tail_curve=exponential")
        .reserves();
    assertThat(exponential.ultimate(3)).isCloseTo(4.768462058, within(1e-6));
    // The factors are 1 + 1 / j, whose product up to n is n + 1.
    Reserves power = Given.of("origin,1,2,3,4/1,8,16,24,32/2,8,16,24,/3,8,16,,/4,1,,,",
        "tail_curve=inverse_power;tail_years=6").reserves();
    assertThat(power.ultimate(3)).isCloseTo(10, ROUNDING);
  }

  @Test
  void bornhuetterFergusonTakesTheUnpaidShareOfThePrior() {
    Reserves reserves =
        Given.of(PAID, PRIOR + "prior_loss_ratio=0.8;past_premiums=origin,premium/3,500/2,600/1,250").reserves();
    assertThat(reserves.totalReserve()).isCloseTo(0.2 * 480 + 0.6 * 400, ROUNDING);
    assertThat(reserves.yearlyPayments()).containsExactly(new double[] {96 + 160, 80}, ROUNDING);
    assertThat(reserves.warnings()).isEmpty();
  }

  @Test
  void bornhuetterFergusonReservesAnOriginWithNoPaymentYet() {
    Reserves reserves = Given.of("origin,premium,prior_loss_ratio,1,2/1,250,80%,100,200/2,300,50%,0,",
        PRIOR + "tail=1.25").reserves();
    assertThat(reserves.reserve(0)).isCloseTo(0.2 * 200, ROUNDING);
    assertThat(reserves.reserve(1)).isCloseTo(0.6 * 150, ROUNDING);
    assertThat(reserves.warnings()).isEmpty();
  }

  @Test
  void seasonalityFollowsTheLastDiagonal() {
    // Half is paid in the quarter of the claim and half in the next, so only the plan year's last quarter spills over.
    // That is the season of the last origin, which has 4 of every 7 of the cost.
    double[][] rows = IntStream.range(0, 9).mapToObj(origin -> origin == 8 ? new double[] {4}
        : origin % 4 == 0 ? new double[] {4, 8} : new double[] {1, 2}).toArray(double[][]::new);
    Given even = Given.of(Triangles.lines(rows), "triangle_period=quarterly");
    Given observed = Given.of(Triangles.lines(rows), "triangle_period=quarterly;seasonality=observed");
    assertThat(PlanPattern.of(even.reserves(), even)).containsExactly(new double[] {7 / 8.0, 1 / 8.0}, ROUNDING);
    assertThat(PlanPattern.of(observed.reserves(), observed))
        .containsExactly(new double[] {5 / 7.0, 2 / 7.0}, ROUNDING);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "origin,1,2/1,10,20/2,10,20/3,10,|tail=1.1|their whole tail is reserved",
      "origin,6,18/2023,5,6/2024,7,|''|origin 2024 is still running",
      "origin,1,2,3,4,5/1,8,16,24,30,30/2,8,16,24,30,/3,8,16,24,,|tail_curve=exponential|leaves out 1 of 4",
      "origin,premium,1,2/1,9000,10,20/2,9000,10,|" + PRIOR + "prior_loss_ratio=0.7|in the triangle's unit"})
  void warnsOfWhatIsDoubtful(String lines, String settings, String warning) {
    assertThat(Given.of(lines, settings).reserves().warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void warnsOfManyNumberedOriginsUntilTheirPeriodIsDeclared() {
    String lines = Triangles.lines(IntStream.range(0, 12)
        .mapToObj(origin -> origin < 11 ? new double[] {1, 2} : new double[] {1}).toArray(double[][]::new));
    assertThat(Given.of(lines, "").reserves().warnings()).singleElement().asString().contains("taken as years");
    assertThat(Given.of(lines, "triangle_period=yearly").reserves().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "excluded_links=9:1|no origin '9'",
      "excluded_links=2:2|has link ratios from development periods 1 to 1",
      "excluded_links=3|has no link ratio yet",
      "excluded_links=1:one|is not a link ratio",
      "excluded_links=1:2|all its link ratios are excluded",
      "tail=1.1;tail_curve=exponential|not both",
      "tail_years=3|needs a tail",
      "tail_curve=exponential|needs 3 factors above 1",
      "prior_loss_ratio=0.7|no effect unless",
      PRIOR + "prior_loss_ratio=0.7|give past_premiums",
      PRIOR + "past_premiums=origin,premium/1,5/2,5/3,5|has neither",
      PRIOR + "prior_loss_ratio=0.7;past_premiums=origin,premium,prior_loss_ratio/1,5,1|has both",
      PRIOR + "prior_loss_ratio=0.7;past_premiums=origin,premium/1,5/2,5|no premium for origin 3",
      PRIOR + "prior_loss_ratio=0.7;past_premiums=origin,premium/1,5/1,6|two different premiums",
      PRIOR + "past_premiums=origin,premium,prior_loss_ratio/1,5,75|write it as 0.75"})
  void refusesWithTheCause(String settings, String message) {
    assertThatThrownBy(() -> Given.of(PAID, settings).reserves())
        .isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "origin,1,2/2023,5,6/2024,7,|triangle_period=monthly|labels show periods of 12",
      "origin,1,2,3,4/1,8,9,12,24/2,8,9,12,|tail_curve=exponential|do not fall towards 1",
      "origin,1,2,3,4/1,8,16,24,30/2,8,16,24,|tail_curve=inverse_power|set tail_years"})
  void refusesWhatTheTriangleContradicts(String lines, String settings, String message) {
    assertThatThrownBy(() -> Given.of(lines, settings).reserves())
        .isInstanceOf(InputException.class).hasMessageContaining(message);
  }
}
