package org.orsastudio.book.creditor.estimate;

import java.util.Arrays;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;
import org.osgi.service.component.annotations.Component;

/** Expenses for each contract. */
@Component(service = ModelKind.class)
public final class UnitCostKind extends Estimator {
  private static final Parameter SCALE = Parameter.constant("scale", Unit.NUMBER,
      "Multiplies the expenses: 1000 if they are in thousands.").in(Range.POSITIVE).orElse(1);

  public UnitCostKind() {
    super("unit_cost", "Expenses over contracts, from the columns year, expenses and contracts.",
        YearRows.FIRST_YEAR, YearRows.LAST_YEAR, SCALE);
  }

  @Override
  public Fit fit(FitContext context) {
    Table table = context.data();
    table.requireKnownRoles("year", "expenses", "contracts");
    Column counted = table.column("contracts", "contrats");
    YearRows years = YearRows.of(context);
    double scale = context.arguments().number(SCALE);
    double[] expenses = years.values(table.column("expenses", "frais"));
    double[] contracts = years.values(counted);
    double[] costs = new double[expenses.length];
    for (int year = 0; year < costs.length; year++) {
      if (contracts[year] == 0) {
        throw new InputException(years.rows().get(year).location(counted), "a year without contracts has no unit cost");
      }
      costs[year] = scale * expenses[year] / contracts[year];
    }
    Fit.Builder fit = Fit.to(years.describe())
        .estimate("latest", costs[costs.length - 1], Unit.MONEY_PER_YEAR, "that of the last year")
        .estimate("pooled", scale * Arrays.stream(expenses).sum() / Arrays.stream(contracts).sum(), Unit.MONEY_PER_YEAR,
            "all the years' expenses over all their contracts");
    Spread.add(fit, costs, Unit.MONEY_PER_YEAR, table.location());
    return fit.build();
  }
}
