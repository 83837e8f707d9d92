package org.orsastudio.api.results;

import static org.orsastudio.api.results.FigureDefinition.Measure.BALANCE;
import static org.orsastudio.api.results.FigureDefinition.Measure.FLOW;
import static org.orsastudio.api.results.FigureDefinition.Measure.RATIO;

import org.orsastudio.api.Figure;

/** The figures of every projection, beside those of its books, holdings and risk modules. */
@SuppressWarnings("ImmutableEnumChecker") // FigureDefinition is a record of immutable values
public enum StandardFigure {
  BONDS("assets.bonds", "Bonds", BALANCE,
      "sum over lines of cash flow(t) × discount factor(t) / (1 + spread)^t"),
  EQUITY("assets.equity", "Equity", BALANCE, "sum of the equity holdings' values"),
  PROPERTY("assets.property", "Property", BALANCE, "sum of the property holdings' values"),
  CASH("assets.cash", "Cash", BALANCE, "sum of the cash holdings' values"),
  REINSURANCE("assets.reinsurance", "Reinsurance recoverables", BALANCE,
      "present value of recoveries and commission, less premium still to be ceded"),
  RECEIVABLES("assets.receivables", "Receivables", BALANCE, "the drivers receivables + overdue_receivables"),
  INTANGIBLES("assets.intangible", "Intangible assets", BALANCE, "the driver intangibles"),
  ASSETS("assets", "Assets", BALANCE, "assets.bonds + assets.equity + assets.property + assets.cash"
      + " + assets.reinsurance + assets.receivables + assets.intangible"),
  CLAIMS_PROVISION("best_estimate.claims", "Claims provision", BALANCE,
      "present value of outstanding claims, before reinsurance"),
  PREMIUM_PROVISION("best_estimate.premiums", "Premium provision", BALANCE,
      "present value of claims to come on cover already sold, before reinsurance"),
  EXPENSE_PROVISION("best_estimate.expenses", "Expense provision", BALANCE,
      "present value of the expenses of both provisions"),
  BEST_ESTIMATE("best_estimate", "Best estimate", BALANCE,
      "best_estimate.claims + best_estimate.premiums + best_estimate.expenses"),
  TECHNICAL_PROVISIONS("technical_provisions", "Technical provisions", BALANCE, "best_estimate + risk_margin"),
  DEFERRED_TAX("other_liabilities.deferred_tax", "Deferred tax", BALANCE,
      "tax_rate × max(0, economic net assets - net assets in the tax accounts - tax losses carried forward)"),
  OVERDRAFT("other_liabilities.overdraft", "Overdraft", BALANCE, "cash owed once the traded investments are sold"),
  PAYABLES("other_liabilities.payables", "Payables", BALANCE, "the driver payables"),
  SUBORDINATED("other_liabilities.subordinated", "Subordinated debt", BALANCE,
      "the drivers tier_1_debt + tier_2_debt + tier_3_debt"),
  OTHER_LIABILITIES("other_liabilities", "Other liabilities", BALANCE, "other_liabilities.deferred_tax"
      + " + other_liabilities.overdraft + other_liabilities.payables + other_liabilities.subordinated"),
  NET_ASSETS("net_assets", "Net assets", BALANCE, "assets - technical_provisions - other_liabilities"),
  REVALUATION("net_assets.revaluation", "Revaluation reserve", BALANCE,
      "economic net assets - net assets in the tax accounts - other_liabilities.deferred_tax"),
  OWN_FUNDS("own_funds", "Eligible own funds", BALANCE, "net_assets"),
  SOLVENCY_RATIO("solvency_ratio", "Solvency ratio", RATIO, "own_funds / scr"),
  PREMIUMS("premiums", "Premiums written", FLOW, "sum of the books' premiums"),
  CLAIMS("claims", "Claims paid", FLOW, "sum of the books' claims"),
  EXPENSES("expenses", "Expenses", FLOW, "sum of the books' expenses + overheads"),
  PROVISIONS_CHANGE("provisions_change", "Increase in technical provisions", FLOW,
      "technical_provisions - technical_provisions a year earlier"),
  REINSURANCE_RESULT("reinsurance_result", "Reinsurance result", FLOW,
      "recoveries + commission - premiums ceded + increase in assets.reinsurance"),
  TECHNICAL_RESULT("technical_result", "Technical result", FLOW,
      "premiums - claims - expenses - provisions_change + reinsurance_result"),
  INVESTMENT_INCOME("investment_income", "Investment income", FLOW,
      "coupons + dividends + rents + interest - investment expenses - interest paid"),
  INVESTMENT_GAINS("investment_gains", "Investment gains", FLOW,
      "change in the market value of the investments held at the start of the year, redemptions included"),
  INVESTMENT_RESULT("investment_result", "Investment result", FLOW, "investment_income + investment_gains"),
  RESULT_BEFORE_TAX("result_before_tax", "Result before tax", FLOW, "technical_result + investment_result"),
  CURRENT_TAX("tax.current", "Tax paid", FLOW, "tax_rate × max(0, taxable result - tax losses carried forward)"),
  TAX("tax", "Tax", FLOW, "tax.current + increase in other_liabilities.deferred_tax"),
  RESULT("result", "Result", FLOW, "result_before_tax - tax"),
  DIVIDENDS("dividends", "Dividends", FLOW, "dividend × max(0, result) + fixed_dividend"),
  CAPITAL_RAISED("capital_raised", "Capital raised", FLOW, "the driver capital_injection"),
  CASH_IN("liquidity.cash_in", "Cash in", FLOW,
      "premiums + investment_income + bonds redeemed + capital_raised + any net cash from reinsurers and new debts"),
  CASH_OUT("liquidity.cash_out", "Cash out", FLOW,
      "claims + expenses + tax.current + dividends + any net cash to reinsurers, debts repaid and new receivables"),
  NET_CASH("liquidity.net_cash", "Net cash flow", FLOW, "liquidity.cash_in - liquidity.cash_out"),
  LIQUID_ASSETS("liquidity.liquid_assets", "Liquid assets", BALANCE,
      "sum over holdings of liquid_share × value - other_liabilities.overdraft"),
  LIQUIDITY_COVER("liquidity.cover", "Liquidity cover", RATIO,
      "(liquidity.liquid_assets + liquidity.cash_out) / liquidity.cash_out");

  private final FigureDefinition definition;

  StandardFigure(String name, String label, FigureDefinition.Measure measure, String formula) {
    definition = new FigureDefinition(name, label, measure, formula);
  }

  public FigureDefinition definition() {
    return definition;
  }

  /** The handle, which is the same in every study. */
  @SuppressWarnings("EnumOrdinal") // handles are never saved
  public Figure figure() {
    return new Figure(ordinal());
  }
}
