package org.orsastudio.book.creditor.estimate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.osgi.service.component.annotations.Component;

/** Exposure from contract records, projected by chain ladder on each year's own exposure, which is not cumulated. */
@Component(service = ModelKind.class)
public final class ExposureKind extends Estimator {
  private static final Parameter OBSERVED_UNTIL = Parameter.text("observed_until",
      "The last day that the records cover, such as \"2016-12-31\". A year observed in part is projected whole.");
  private static final Parameter GROWTH = Parameter.constant("growth", Unit.RATE,
      "Of each new cohort over the one before; else that of the last cohort observed.").in(Range.between(-1, 10))
      .optional();
  private static final Parameter AHEAD = whole("ahead", "How many years to project after that day's.", 1, 100)
      .orElse(5);

  public ExposureKind() {
    super("contract_exposure", "Contract-years by cohort and their projection, from the columns start and end, with"
        + " contract and version if records are restated.", OBSERVED_UNTIL, GROWTH, AHEAD);
  }

  @Override
  public Fit fit(FitContext context) {
    Arguments given = context.arguments();
    Location location = context.data().location();
    LocalDate until = date(given, OBSERVED_UNTIL);
    int lastFullYear = until.plusDays(1).getYear() - 1;
    ContractExposure observed = new ContractExposure(context.data(), lastFullYear);
    double[] factors = factors(observed.years, location);
    double growth = given.has(GROWTH) ? given.number(GROWTH) : latestGrowth(observed.years, location);
    int span = until.getYear() + (int) given.number(AHEAD) - observed.firstCohort + 1;
    Fit.Builder fit = Fit.to(observed.read + " records, of which " + observed.superseded + " superseded and "
        + observed.later + " starting after " + lastFullYear)
        .estimate("growth", growth, Unit.RATE, "of each new cohort over the one before");
    double[] totals = new double[span];
    Map<String, List<Double>> triangle = new LinkedHashMap<>();
    double firstYear = 0;
    for (int cohort = 0; cohort < span; cohort++) {
      double[] known = cohort < observed.years.length ? observed.years[cohort]
          : new double[] {firstYear * (1 + growth)};
      firstYear = known[0];
      double[] row = new double[span];
      for (int age = 0; cohort + age < span; age++) {
        row[cohort + age] =
            age < known.length ? known[age] : age < factors.length ? row[cohort + age - 1] * factors[age] : 0;
        totals[cohort + age] += row[cohort + age];
      }
      triangle.put(String.valueOf(observed.firstCohort + cohort), Arrays.stream(row).boxed().toList());
    }
    for (int year = 0; year < span; year++) {
      fit.estimate("in_" + (observed.firstCohort + year), totals[year], Unit.COUNT,
          year < observed.years.length ? "contract-years observed" : "contract-years projected");
    }
    IntStream.range(1, factors.length).forEach(age ->
        fit.estimate("factor_" + age, factors[age], Unit.NUMBER, "exposure at this age over that at the age before"));
    if (observed.years[0][factors.length - 1] > 0) {
      fit.warn(location, "the oldest cohort is still in force, and no exposure is projected beyond its age");
    }
    return fit.table(new EstimateTable("cohorts", Unit.COUNT,
        IntStream.range(0, span).mapToObj(year -> String.valueOf(observed.firstCohort + year)).toList(), triangle,
        "contract-years by year of start and calendar year")).build();
  }

  /** By age from 1, over the cohorts observed at both ages. */
  private static double[] factors(double[][] years, Location location) {
    if (years.length < 2) {
      throw new InputException(location, "a projection needs two calendar years that are observed in full");
    }
    double[] factors = new double[years.length];
    for (int age = 1; age < factors.length; age++) {
      double before = 0;
      double after = 0;
      for (int cohort = 0; cohort + age < years.length; cohort++) {
        before += years[cohort][age - 1];
        after += years[cohort][age];
      }
      factors[age] = before == 0 ? 0 : after / before;
    }
    return factors;
  }

  private static double latestGrowth(double[][] years, Location location) {
    double before = years[years.length - 2][0];
    if (before == 0) {
      throw new InputException(location, "the cohort before the last is empty, so give the growth of new cohorts");
    }
    return years[years.length - 1][0] / before - 1;
  }
}
