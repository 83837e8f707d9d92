package org.orsastudio.book.creditor.estimate;

import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.statistics.Moments;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.osgi.service.component.annotations.Component;

/** The mean of a yearly rate of incidence or of acceptance. */
@Component(service = ModelKind.class)
public final class ExperienceRateKind extends Estimator {
  private static final Parameter LATE_REPORTS = Parameter.constant("late_reports", Unit.NUMBER,
      "Multiplies the last year used, for the claims not yet reported.").in(Range.between(1, 100)).orElse(1);
  private static final Parameter TAKE_UP = Parameter.constant("take_up", Unit.SHARE,
      "If the rate was measured on all contracts, the share of them that have the cover.")
      .in(new Range(0, true, 1)).orElse(1);

  public ExperienceRateKind() {
    super("experience_rate", "The unweighted mean of a rate, from the columns year and rate.",
        YearRows.FIRST_YEAR, YearRows.LAST_YEAR, LATE_REPORTS, TAKE_UP);
  }

  @Override
  public Fit fit(FitContext context) {
    context.data().requireKnownRoles("year", "rate");
    Column column = context.data().column("rate", "rate_pct", "taux");
    YearRows years = YearRows.of(context);
    double[] rates = years.values(column);
    rates[rates.length - 1] *= context.arguments().number(LATE_REPORTS);
    for (int year = 0; year < rates.length; year++) {
      rates[year] /= context.arguments().number(TAKE_UP);
      Row row = years.rows().get(year);
      if (rates[year] > 1) {
        throw new InputException(row.location(column),
            "this rate comes to more than 1; write a percentage with its sign, and check late_reports and take_up");
      }
    }
    Fit.Builder fit = Fit.to(years.describe())
        .estimate("mean", Moments.of(rates).mean(), Unit.SHARE, "unweighted mean of the years");
    Spread.add(fit, rates, Unit.SHARE, context.data().location());
    return fit.build();
  }
}
