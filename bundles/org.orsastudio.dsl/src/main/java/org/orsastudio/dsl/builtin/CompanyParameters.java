package org.orsastudio.dsl.builtin;

import java.util.List;
import java.util.stream.Stream;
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
  public static final Parameter OPENING_CAPITAL = Parameter.driver("opening_capital", Unit.MONEY,
      "Capital added to the traded investments at the valuation date, or released if negative.").orElse(0);
  public static final Parameter OPENING_REBALANCING = Parameter.driver("opening_rebalancing", Unit.SHARE,
      "How much of the way to the target mix is traded at the valuation date.").in(Range.ZERO_TO_ONE).orElse(0);
  public static final Parameter OVERHEADS = Parameter.driver("overheads", Unit.MONEY_PER_YEAR,
      "Expenses that belong to no book.").in(Range.NOT_NEGATIVE).orElse(0);
  public static final Parameter INVESTMENT_EXPENSES = Parameter.driver("investment_expenses", Unit.RATE,
      "Charged on the investments held at the start of the year.").in(Range.ZERO_TO_ONE).orElse(0);
  public static final Parameter PAYABLES = balance("payables", "Debts that bear no interest.");
  public static final Parameter RECEIVABLES =
      balance("receivables", "Owed by policyholders and others, and not overdue.");
  public static final Parameter OVERDUE_RECEIVABLES = balance("overdue_receivables",
      "Owed for longer than the regime allows: three months by intermediaries under Solvency II.");
  public static final Parameter INTANGIBLES = balance("intangibles", "Intangible assets that have a market value.");
  public static final Parameter TIER_1_DEBT = balance("tier_1_debt", "Subordinated debt of restricted tier 1.");
  public static final Parameter TIER_2_DEBT = balance("tier_2_debt", "Subordinated debt of tier 2.");
  public static final Parameter TIER_3_DEBT = balance("tier_3_debt", "Subordinated debt of tier 3.");
  public static final Parameter DEBT_INTEREST = Parameter.driver("debt_interest", Unit.RATE,
      "On the subordinated debt at the start of the year.").in(Range.ZERO_TO_ONE).orElse(0);

  // Read by risk modules alone, through their paths.
  private static final List<Parameter> FOR_MODULES = List.of(
      Parameter.driver("future_taxable_profits", Unit.MONEY, "Taxable profits that the insurer can show it would make"
          + " after a loss of the SCR, net of losses carried forward.").in(Range.NOT_NEGATIVE).orElse(0),
      Parameter.driver("symmetric_adjustment", Unit.SHARE, "To the equity shocks, before the regime's bounds.")
          .optional(),
      Parameter.driver("equity_index", Unit.NUMBER,
          "In place of symmetric_adjustment: the reference index at the year end.").in(Range.POSITIVE).optional(),
      Parameter.driver("equity_index_average", Unit.NUMBER, "Its mean over the past 36 months.")
          .in(Range.POSITIVE).optional());

  public static final List<Parameter> ALL = Stream.concat(Stream.of(
      TAX_RATE, TAX_LOSSES, DIVIDEND, FIXED_DIVIDEND, CAPITAL_INJECTION, OVERHEADS, INVESTMENT_EXPENSES, PAYABLES,
      OPENING_CAPITAL, RECEIVABLES, OVERDUE_RECEIVABLES, INTANGIBLES, TIER_1_DEBT, TIER_2_DEBT, TIER_3_DEBT,
          DEBT_INTEREST, OPENING_REBALANCING),
      FOR_MODULES.stream()).toList();

  private CompanyParameters() {
  }

  private static Parameter balance(String name, String help) {
    return Parameter.driver(name, Unit.MONEY, help + " At the year end; a change in it is cash.")
        .in(Range.NOT_NEGATIVE).orElse(0);
  }
}
