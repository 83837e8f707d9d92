package org.orsastudio.dsl.builtin;

import java.util.List;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;

/** The parameters of the {@code company} block. */
public final class CompanyParameters {

  public static final Parameter TAX_RATE = Parameter.driver("tax_rate", Unit.SHARE,
      "Corporate income tax.").in(Range.ZERO_TO_ONE).orElse(0);
  public static final Parameter TAX_LOSSES = Parameter.constant("tax_losses", Unit.MONEY,
      "Tax losses carried forward at the valuation date.").in(Range.NOT_NEGATIVE).orElse(0);
  public static final Parameter DIVIDEND = Parameter.driver("dividend", Unit.SHARE,
      "The share of a year's profit paid out at its end.").in(Range.ZERO_TO_ONE).orElse(0);
  public static final Parameter FIXED_DIVIDEND = Parameter.driver("fixed_dividend", Unit.MONEY,
      "An amount paid out at the year end whatever the result, on top of dividend.").in(Range.NOT_NEGATIVE).orElse(0);
  public static final Parameter CAPITAL_INJECTION = Parameter.driver("capital_injection", Unit.MONEY,
      "Capital raised at the year end.").in(Range.NOT_NEGATIVE).orElse(0);
  public static final Parameter OVERHEADS = Parameter.driver("overheads", Unit.MONEY_PER_YEAR,
      "Expenses that belong to no book.").in(Range.NOT_NEGATIVE).orElse(0);
  public static final Parameter INVESTMENT_EXPENSES = Parameter.driver("investment_expenses", Unit.RATE,
      "Charged on the investments held at the start of the year.").in(Range.ZERO_TO_ONE).orElse(0);
  public static final Parameter PAYABLES = Parameter.driver("payables", Unit.MONEY,
      "Debts that bear no interest, at the year end. A change in them is cash.").in(Range.NOT_NEGATIVE).orElse(0);

  public static final List<Parameter> ALL = List.of(
      TAX_RATE, TAX_LOSSES, DIVIDEND, FIXED_DIVIDEND, CAPITAL_INJECTION, OVERHEADS, INVESTMENT_EXPENSES, PAYABLES);

  private CompanyParameters() {
  }
}
