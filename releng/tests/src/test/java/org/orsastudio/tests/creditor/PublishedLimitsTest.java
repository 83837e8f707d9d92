package org.orsastudio.tests.creditor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orsastudio.tests.creditor.CaseStudy.Line;

/**
 * The general analyses against the published elasticities and limits. Where the study's own formula is wrong, the
 * product's result is first converted to that formula, and the right one is tested apart.
 */
class PublishedLimitsTest {
  private static final String FORMULA = "margin_formula=published";
  private static final Found PLAN = new Found(CaseStudy.analyse(FORMULA));
  /** The study's annex comes from an older run, with one unit cost and one yield. */
  private static final Found OLDER = new Found(CaseStudy.analyse(Stream.concat(Stream.of(FORMULA),
      Stream.of("de", "es", "fr", "it").flatMap(country ->
          Stream.of(country + "_cost=1.553 EUR per year", country + "_yield=1.25% per year"))).toArray(String[]::new)));

  /** The study's elasticity, from the product's. */
  private static double tabulated(Found found, String book, int year, String driver, double yield) {
    boolean death = book.endsWith("death");
    double onClaims = found.elasticity(book, year, "benefit");
    double income = yield * CaseStudy.input(book, year).number("claims_reserve_ratio_pct");
    return switch (driver) {
      // It multiplies the direct effect by the exposure ratio, where the two effects add.
      case "mortality" -> death ? onClaims * CaseStudy.exposureRatio(book, year) : found.elasticity(book, year, driver);
      // It leaves out the claims reserves, except for death.
      case "yield" -> found.elasticity(book, year, driver) - (death ? 0 : onClaims * income / (1 + income));
      case "outstanding_balance" -> death ? onClaims : 0;
      case "incidence" -> found.elasticity(book, year, "frequency");
      case "tax" -> found.elasticity(book, year, "tax_rate");
      default -> found.elasticity(book, year, driver);
    };
  }

  private static double loss(Line line) {
    return line.text("level").equals("alert") ? -0.2 : -0.1;
  }

  private static List<Line> limits(String driver) {
    return CaseStudy.printed("limits").stream()
        .filter(line -> line.text("driver").startsWith(driver) && !line.text("level").equals("central")).toList();
  }

  private static double limit(Line line, String cover, String driver) {
    return PLAN.limit(line.book(cover), line.year(), driver, line.text("level"));
  }

  private static String cover(Line line) {
    return line.text("driver").split("_", -1)[1];
  }

  @Test
  void elasticities() {
    assertThat(CaseStudy.printed("elasticities")).hasSize(273).allSatisfy(line ->
        assertThat(tabulated(PLAN, line.book(), line.year(), line.text("driver"),
            CaseStudy.input(line.book(), line.year()).number("yield_pct")))
            .isCloseTo(line.number("elasticity_pct"), within(line.text("driver").equals("yield") ? 2e-4 : 11e-4)));
  }

  @Test
  void mortalityAddsItsEffectOnTheExposureToThatOnTheClaims() {
    assertThat(CaseStudy.printed("plan_inputs")).filteredOn(line -> line.text("cover").equals("death")).hasSize(12)
        .allSatisfy(line -> assertThat(PLAN.elasticity(line.book(), line.year(), "frequency")).isCloseTo(
            PLAN.elasticity(line.book(), line.year(), "benefit")
                - line.number("frequency_pct") * CaseStudy.exposureRatio(line.book(), line.year()), within(1e-8)));
  }

  @Test
  void exposureLimits() {
    assertThat(limits("exposure")).hasSize(24).allSatisfy(line ->
        assertThat(limit(line, "death", "exposure")).isCloseTo(line.number("value"), within(1.0)));
    assertThat(PLAN.limit("de_disability", 2017, "exposure", "threshold")).isCloseTo(185_143, within(1.0));
    assertThat(Stream.of("de", "es", "fr", "it")
        .mapToDouble(country -> PLAN.limit(country + "_death", 2017, "exposure", "alert")).sum())
        .isCloseTo(1_245_773, within(1.0));
  }

  @Test
  void mortalityAndIncidenceLimits() {
    assertThat(limits("incidence")).hasSize(42).allSatisfy(line ->
        assertThat(100 * limit(line, cover(line), "frequency")).isCloseTo(line.number("value"), within(0.006)));
    assertThat(limits("mortality")).hasSize(24).allSatisfy(line -> {
      String book = line.book("death");
      double shock = PLAN.shock(book, line.year(), "benefit", line.text("level"));
      assertThat(100 * CaseStudy.input(book, line.year()).number("frequency_pct")
          * (1 + shock / CaseStudy.exposureRatio(book, line.year()))).isCloseTo(line.number("value"), within(0.006));
    });
    // The wrong chain rule leaves the first year alone, whose exposure ratio is 1.
    assertThat(limits("mortality")).filteredOn(line -> line.year() == 2017).allSatisfy(line ->
        assertThat(100 * limit(line, "death", "frequency")).isCloseTo(line.number("value"), within(0.006)));
    assertThat(PLAN.shock("de_death", 2017, "benefit", "threshold")).isCloseTo(0.953, within(5e-4));
  }

  @Test
  void durationLimitsAreRejectedBeyondTenYears() {
    assertThat(limits("months")).hasSize(42).allSatisfy(line -> {
      String book = line.book(cover(line));
      double months = CaseStudy.input(book, line.year()).number("months_paid")
          * (1 + loss(line) / PLAN.elasticity(book, line.year(), "months_paid"));
      assertThat(months).isCloseTo(line.number("value"), withinPercentage(book.equals("es_disability") ? 3 : 0.7));
      if (months > 120) {
        assertThat(PLAN.status(book, line.year(), "months_paid", line.text("level"))).isEqualTo("impossible");
      } else {
        assertThat(limit(line, cover(line), "months_paid")).isCloseTo(months, withinPercentage(1e-4));
      }
    });
  }

  /** The study applies the shock on the 2016 cost to a pooled cost. */
  @Test
  void unitCostLimits() {
    assertThat(limits("unit_cost")).hasSize(24).allSatisfy(line ->
        assertThat(CaseStudy.input(line.book("death"), line.year()).number("unit_cost_limit_table")
            * (1 + PLAN.shock(line.book("death"), line.year(), "unit_cost", line.text("level"))))
            .isCloseTo(line.number("value"), within(0.03)));
    assertThat(PLAN.shock("de_death", 2017, "unit_cost", "threshold")).isCloseTo(0.854, within(5e-4));
  }

  @Test
  void yieldLimitsAreRejectedForFrance() {
    assertThat(limits("yield")).filteredOn(line -> !line.text("country").equals("FR")).hasSize(18).allSatisfy(line ->
        assertThat(100 * limit(line, "death", "yield")).isCloseTo(line.number("value"), withinPercentage(1)));
    assertThat(0.0124 * (1 - 0.1 / PLAN.elasticity("fr_death", 2017, "yield"))).isCloseTo(-8.23, within(0.005));
    assertThat(PLAN.status("fr_death", 2017, "yield", "threshold")).isEqualTo("impossible");
  }

  private static double olderShock(Line line, String driver) {
    return loss(line) / tabulated(OLDER, line.book(), line.year(), driver, 0.0125);
  }

  /** Leaves out the cells that the study left empty or pasted, and the French yields, whose elasticity is near 0. */
  private static boolean isSound(Line line, String driver) {
    return driver.equals("yield") ? line.year() < 2019 && !line.text("country").equals("FR")
        : !(driver.equals("incidence") && line.text("cover").equals("unemployment") && line.year() == 2017
            && line.text("level").equals("threshold"));
  }

  private static double tolerance(String driver) {
    return Map.of("incidence", 3.0, "months_paid", 3.0, "yield", 1.25).getOrDefault(driver, 0.3);
  }

  @Test
  void shocksOfTheOlderRun() {
    assertThat(CaseStudy.printed("shocks_legacy_run")).filteredOn(line -> isSound(line, line.text("driver")))
        .hasSize(311).allSatisfy(line -> assertThat(olderShock(line, line.text("driver")))
            .isCloseTo(line.number("shock_pct"), withinPercentage(tolerance(line.text("driver")))));
    Map.of("de", 6.469, "es", 22.946, "fr", 12.062).forEach((country, shock) ->
        assertThat(OLDER.shock(country + "_unemployment", 2017, "frequency", "threshold"))
            .isCloseTo(shock, withinPercentage(3)));
  }

  @Test
  void limitsOfTheOlderRun() {
    Function<Line, String> driver = line -> line.text("driver").replaceAll("_(disability|unemployment|pct)", "");
    assertThat(CaseStudy.printed("limits_legacy_run")).filteredOn(line -> isSound(line, driver.apply(line)))
        .hasSize(203).allSatisfy(line -> assertThat(
            (driver.apply(line).equals("unit_cost") ? 1.553 : line.number("central"))
                * (1 + olderShock(line, driver.apply(line))))
            .isCloseTo(line.number("limit"), withinPercentage(tolerance(driver.apply(line)))));
  }
}
