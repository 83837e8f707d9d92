package org.orsastudio.tests.creditor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.check.StandaloneFit;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;
import org.orsastudio.tests.Plugins;

/** The estimators, against the published study's history and against records small enough to work out by hand. */
class EstimatorsTest {
  private static final Path RATES = CaseStudy.EXAMPLE.resolve("data/experience-rates.csv");
  private static final Catalog CATALOG = Plugins.catalog();

  private static Fit fit(String model, Table table, String... settings) {
    return StandaloneFit.fit(
        Objects.requireNonNull(CATALOG.models().get(model)), table, false, List.of(settings), CATALOG);
  }

  private static Table table(String text) {
    return TableReader.read(text.getBytes(StandardCharsets.UTF_8), "data.csv", TableOptions.DEFAULT);
  }

  private static Table table(Path file, TableOptions options, String country) {
    return TableReader.read(file, "data.csv", options.where("country", country));
  }

  private static double get(Fit fit, String name) {
    return fit.estimates().stream().filter(estimate -> estimate.name().equals(name)).findFirst().orElseThrow().value();
  }

  private static Fit rate(String series, String country, int first, int last, double late) {
    return fit("experience_rate", table(RATES, TableOptions.DEFAULT.where("series", series), country),
        "first_year=" + first, "last_year=" + last, "late_reports=" + late);
  }

  /** The study prints 11.70% for the deviation of Italy's acceptance, over the wrong years. */
  @ParameterizedTest
  @CsvSource({"DE, 2010, 2, 2009, 2016, 1.63, 9.98, 0.92, 0.1625, 0.0003",
      "ES, 2012, 1, 2013, 2016, 0.01, 18.77, 7.35, 0.0018, 0.001",
      "FR, 2010, 2, 2010, 2015, 1.38, 8.42, 1.50, 0.1160, 0.0003",
      "IT, 2011, 1, 2011, 2016, 0.02, 30.61, 3.92, 0.0071, 0.001"})
  void disability(String country, int first, int late, int from, int to, double incidence, double acceptance,
      double deviation, double paid, double tolerance) {
    double reported = get(rate("disability_incidence", country, first, 2015, late), "mean");
    Fit accepted = rate("disability_acceptance", country, from, to, 1);
    assertThat(100 * reported).isCloseTo(incidence, within(0.00501));
    assertThat(100 * get(accepted, "mean")).isCloseTo(acceptance, within(0.01));
    assertThat(100 * get(accepted, "sd")).isCloseTo(deviation, within(0.01));
    assertThat(100 * reported * get(accepted, "mean")).isCloseTo(paid, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"DE, 2009, 0.23, 9.32, 0.0215, 0.0003", "ES, 2012, 0.06, 12.60, 0.007, 0.001",
      "FR, 2010, 0.17, 8.27, 0.0141, 0.0003"})
  void unemployment(String country, int first, double incidence, double acceptance, double paid, double tolerance) {
    double reported = get(rate("unemployment_incidence", country, first, 2015, 1), "mean");
    double accepted = get(rate("unemployment_acceptance", country, first, 2015, 1), "mean");
    assertThat(100 * reported).isCloseTo(incidence, within(0.01));
    assertThat(100 * accepted).isCloseTo(acceptance, within(0.01));
    assertThat(100 * reported * accepted).isCloseTo(paid, within(tolerance));
  }

  /** About the line 1, 2, 3, 4 the residuals are ±0.1, so their deviation is √(0.04 / 2). */
  @Test
  void aRateIsPutOnItsSubscribersAndItsTrendIsNoVolatility() {
    Fit fit = fit("experience_rate", table("year,rate\n2020,1.1%\n2021,1.9%\n2022,2.9%\n2023,4.1%"), "take_up=50%");
    assertThat(get(fit, "mean")).isCloseTo(0.05, within(1e-12));
    assertThat(get(fit, "variation")).isCloseTo(Math.sqrt(0.02) / 2.5, within(1e-12));
    assertThat(fit.warnings()).singleElement().extracting(Diagnostic::message).asString().contains("has a trend");
  }

  @Test
  void meanDeathClaims() {
    assertThat(CaseStudy.printed("death_claims")).hasSize(4).allSatisfy(line -> assertThat(get(fit("claim_amounts",
        table(CaseStudy.PRINTED.resolve("death_claims.csv"), TableOptions.DEFAULT, line.text("country"))),
            "mean_amount"))
        .isCloseTo(line.number("printed_mean"), within(0.5)));
    Fit records = fit("claim_amounts", table("status,amount\nclosed,100\nclosed,300\nopen,20\nrefused,\nabandoned,"));
    assertThat(get(records, "mean_amount")).isEqualTo(200);
    assertThat(get(records, "acceptance")).isEqualTo(0.6);
  }

  @ParameterizedTest
  @CsvSource({"DE, 4.54, 4.37, 0.32", "ES, 2.89, 2.87, 0.25", "FR, 3.75, 3.43, 0.33", "IT, 2.77, 3.00, 0.91",
      "ALL, 3.44, 3.42, 0.44"})
  void unitCosts(String country, double latest, double pooled, double deviation) {
    Fit fit = fit("unit_cost", table(CaseStudy.EXAMPLE.resolve("data/expenses.csv"),
        TableOptions.DEFAULT.column("expenses", "expense_keur"), country), "scale=1000");
    assertThat(get(fit, "latest")).isCloseTo(latest, within(0.005));
    assertThat(get(fit, "pooled")).isCloseTo(pooled, within(0.005));
    assertThat(get(fit, "sd")).isCloseTo(deviation, within(0.005));
  }

  private static Fit instalments(String country, String... settings) {
    return fit("trend", table(CaseStudy.PRINTED.resolve("instalments.csv"),
        TableOptions.DEFAULT.where("kind", "observed"), country), settings);
  }

  /**
   * The study prints 273, 263 and 252 for Italy, which are its line's values for 2015 to 2017. The seven years have a
   * mean of 2054 / 7 in 2013, and a slope of -284 / 28.
   */
  @ParameterizedTest
  @CsvSource({"DE, moving_average, window=2, 199, 198, 199", "ES, moving_average, window=3, 212, 212, 211",
      "FR, quadratic, origin=2007, 297, 281, 263", "IT, linear, origin=2007, 252.9, 242.7, 232.6"})
  void instalmentForecasts(String country, String method, String setting, double first, double second, double third) {
    Fit fit = instalments(country, "method=" + method, setting);
    assertThat(new double[] {get(fit, "in_2017"), get(fit, "in_2018"), get(fit, "in_2019")})
        .containsExactly(new double[] {first, second, third}, within(0.5001));
  }

  @Test
  void trendCoefficients() {
    Fit france = instalments("FR", "method=quadratic", "origin=2007");
    Fit italy = instalments("IT", "method=linear", "origin=2007");
    assertThat(get(france, "curvature")).isCloseTo(-1.2861, withinPercentage(1.1));
    assertThat(get(france, "slope")).isCloseTo(11.077, withinPercentage(1.1));
    assertThat(get(france, "intercept")).isCloseTo(314.83, withinPercentage(1.1));
    assertThat(get(france, "r_squared")).isCloseTo(0.908, within(0.007));
    assertThat(get(italy, "slope")).isCloseTo(-10.217, withinPercentage(1.1));
    assertThat(get(italy, "intercept")).isCloseTo(354.5, withinPercentage(1.1));
    assertThat(get(italy, "r_squared")).isCloseTo(0.9698, within(0.007));
  }

  @Test
  void exposureGrowth() {
    List<CaseStudy.Line> steps = CaseStudy.printed("exposure_growth");
    Table table = table(steps.stream().map(line -> (2006 + (int) line.number("step")) + "," + line.text("exposure"))
        .collect(Collectors.joining("\n", "year,value\n", "")));
    for (int step = 2; step <= 10; step++) {
      double printed = steps.get(step - 1).number("printed_factor");
      assertThat(1 + get(fit("trend", table, "method=latest_growth", "last_year=" + (2006 + step)), "growth"))
          .isCloseTo(printed, within(step == 2 ? 0.0031 * printed : 1e-4));
    }
    assertThat(get(fit("trend", table, "method=latest_growth", "last_year=2016"), "in_2019"))
        .isCloseTo(2_354_581, withinPercentage(1e-3));
  }

  /** The printed ratios are means of shares rounded to whole points. France plans on 3%, for monthly premiums. */
  @ParameterizedTest
  @CsvSource({"DE, 54", "ES, 50", "FR, 46", "IT, 44"})
  void earningPatterns(String country, double unearned) {
    Fit fit =
        fit("premium_earning", table(CaseStudy.PRINTED.resolve("premium_earning.csv"), TableOptions.DEFAULT, country));
    assertThat(100 * get(fit, "mean_unearned")).isCloseTo(unearned, within(0.6));
    Map<String, List<Double>> pattern = fit.tables().get(0).rows();
    assertThat(CaseStudy.printed("premium_earning")).filteredOn(line -> line.text("country").equals(country)).hasSize(5)
        .allSatisfy(line -> assertThat(pattern.getOrDefault(line.text("development_year"), List.of()).get(1))
            .isCloseTo(line.number("cumulative_pct"), within(0.007)));
  }

  /** Loans of two years from mid-year leave 75% and 25% unearned at their two year ends. */
  @Test
  void aSteadyBookHoldsEveryCohortsUnearnedPremium() {
    assertThat(get(fit("premium_earning", table("term_months,start_month\n24,6")), "unearned_ratio")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"disability, DE, 210", "disability, ES, 107", "disability, FR, 208", "disability, IT, 135",
      "unemployment, DE, 158", "unemployment, ES, 140", "unemployment, FR, 210"})
  void reserveRatios(String cover, String country, double printed) {
    Fit fit = fit("claims_runoff",
        table(CaseStudy.EXAMPLE.resolve("data/claims-runoff.csv"), TableOptions.DEFAULT.where("cover", cover),
            country));
    assertThat(100 * get(fit, "opening_ratio")).isCloseTo(printed, within(0.501));
    assertThat(100 * get(fit, "reserve_ratio")).isCloseTo(printed - 50, within(0.501));
  }

  /** 2021 and 2022 have 365 days, of which 73 follow 20 October. */
  @Test
  void exposureFromContractRecords() {
    Fit fit = fit("contract_exposure", table("""
        contract,version,start,end
        A,2,2021-10-20,2023-03-15
        A,1,2021-10-20,2026-10-20
        B,1,2022-10-20,9999-12-31
        C,1,2022-01-01,2022-03-15
        D,1,2023-01-01,2958465
        E,1,2024-02-01,
        """), "observed_until=\"2024-06-30\"", "ahead=1");
    assertThat(fit.data()).isEqualTo("6 records, of which 1 superseded and 1 starting after 2023");
    // Cohorts: 0.2, 1, 0.2; 0.4, 1; 1.
    assertThat(get(fit, "in_2022")).isCloseTo(1.4, within(1e-12));
    assertThat(get(fit, "factor_1")).isCloseTo(2 / 0.6, within(1e-12));
    assertThat(get(fit, "growth")).isCloseTo(1.5, within(1e-12));
    assertThat(get(fit, "in_2024")).isCloseTo(0.2 + 2 / 0.6 + 2.5, within(1e-12));
    assertThat(get(fit, "in_2025")).isCloseTo(0.2 * 2 / 0.6 + 2.5 * 2 / 0.6 + 6.25, within(1e-12));
    assertThat(fit.warnings()).singleElement().extracting(Diagnostic::message).asString().contains("still in force");
  }

  /** Claims of 2, 3 (open), 4 and 6 months survive with 1, then 3/4 from month 2, then 3/8 from month 4. */
  @Test
  void openClaimsAreCensored() {
    Fit fit = fit("claim_duration", table("""
        start,end,closed
        2016-01-01,2016-02-29,
        2016-10-01,9999-12-31,
        2016-01-15,9999-12-31,2016-05-14
        2016-03-01,2016-08-31,2016-10-01
        """), "observed_until=\"2016-12-31\"");
    assertThat(get(fit, "pooled")).isCloseTo(3.75, within(1e-12));
    assertThat(get(fit, "months_paid")).isCloseTo(2 + 2 * 0.75 + 2 * 0.375, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      experience_rate   | year,rate;2020,1%;2022,2%                  | take_up=100% | no row for the year 2021
      experience_rate   | year,rate;2020,1.5;2021,2.5                | take_up=100% | write a percentage with its sign
      unit_cost         | year,expenses,contracts;2020,10,0          | scale=1 | a year without contracts
      trend             | year,value;2020,1;2021,2                   | method=linear | more years than
      contract_exposure | start,end;2020-05-01,2020-04-01 | observed_until="2021-12-31" | ends before
      contract_exposure | contract,start,end;A,2020-05-01,;A,2020-05-02,| observed_until="2021-12-31" | given twice
      claim_duration    | start,end;2020-05-01,                      | observed_until="2021-12-31" | no claim has ended
      claim_duration    | start,end;2020-05-01,                      | observed_until="31/12/2021" | is a date, such as
      """)
  void faultyRecordsAreRefused(String model, String rows, String setting, String message) {
    Assertions.assertThatThrownBy(() -> fit(model, table(rows.replace(';', '\n')), setting))
        .isInstanceOf(InputException.class).hasMessageContaining(message);
  }
}
