package org.orsastudio.book.creditor.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;
import org.osgi.service.component.annotations.Component;

/** How a single premium is earned over its loan, from the mean term and the mean month of the start. */
@Component(service = ModelKind.class)
public final class EarningKind extends Estimator {
  private static final int LONGEST_TERM = 600;
  private static final int YEARS_AVERAGED = 4;

  public EarningKind() {
    super("premium_earning", "The earning of single premiums, from the columns term_months and start_month.");
  }

  @Override
  public Fit fit(FitContext context) {
    Table table = context.data();
    table.requireKnownRoles("term_months", "start_month");
    Column terms = table.column("term_months");
    Column starts = table.column("start_month", "mean_start_month");
    double term = mean(table, terms, 1, LONGEST_TERM);
    double start = mean(table, starts, 0, 12);
    IntToDoubleFunction earned = year -> Math.min(1, (12 - start + 12 * year) / term);
    Map<String, List<Double>> pattern = new LinkedHashMap<>();
    double steady = 0;
    double before = 0;
    for (int year = 0; before < 1; year++) {
      double cumulative = earned.applyAsDouble(year);
      pattern.put(String.valueOf(year), List.of(cumulative - before, cumulative, 1 - cumulative));
      steady += 1 - cumulative;
      before = cumulative;
    }
    return Fit.to(table.rows().size() + " rows")
        .estimate("unearned_ratio", steady, Unit.SHARE, "the reserve over a year's premium, if sales are steady")
        .estimate("mean_unearned", 1 - IntStream.range(0, YEARS_AVERAGED).mapToDouble(earned).sum() / YEARS_AVERAGED,
            Unit.SHARE, "mean unearned share of one year's sales, over its first four year ends")
        .table(new EstimateTable("pattern", Unit.SHARE, List.of("earned", "cumulative", "unearned"), pattern,
            "by development year"))
        .build();
  }

  private static double mean(Table table, Column column, int least, int most) {
    return each(table, row -> {
      if (row.number(column) < least || row.number(column) > most) {
        throw new InputException(row.location(column), "'" + column.header() + "' is from " + least + " to " + most);
      }
      return row.number(column);
    }).stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }
}
