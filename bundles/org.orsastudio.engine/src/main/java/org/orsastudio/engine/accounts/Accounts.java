package org.orsastudio.engine.accounts;

import static org.orsastudio.api.results.StandardFigure.ASSETS;
import static org.orsastudio.api.results.StandardFigure.BONDS;
import static org.orsastudio.api.results.StandardFigure.CAPITAL_RAISED;
import static org.orsastudio.api.results.StandardFigure.CASH;
import static org.orsastudio.api.results.StandardFigure.CLAIMS;
import static org.orsastudio.api.results.StandardFigure.CURRENT_TAX;
import static org.orsastudio.api.results.StandardFigure.DEFERRED_TAX;
import static org.orsastudio.api.results.StandardFigure.DIVIDENDS;
import static org.orsastudio.api.results.StandardFigure.EQUITY;
import static org.orsastudio.api.results.StandardFigure.EXPENSES;
import static org.orsastudio.api.results.StandardFigure.INTANGIBLES;
import static org.orsastudio.api.results.StandardFigure.INVESTMENT_GAINS;
import static org.orsastudio.api.results.StandardFigure.INVESTMENT_INCOME;
import static org.orsastudio.api.results.StandardFigure.INVESTMENT_RESULT;
import static org.orsastudio.api.results.StandardFigure.NET_ASSETS;
import static org.orsastudio.api.results.StandardFigure.OTHER_LIABILITIES;
import static org.orsastudio.api.results.StandardFigure.OVERDRAFT;
import static org.orsastudio.api.results.StandardFigure.PAYABLES;
import static org.orsastudio.api.results.StandardFigure.PREMIUMS;
import static org.orsastudio.api.results.StandardFigure.PROPERTY;
import static org.orsastudio.api.results.StandardFigure.PROVISIONS_CHANGE;
import static org.orsastudio.api.results.StandardFigure.RECEIVABLES;
import static org.orsastudio.api.results.StandardFigure.REINSURANCE;
import static org.orsastudio.api.results.StandardFigure.REINSURANCE_RESULT;
import static org.orsastudio.api.results.StandardFigure.RESULT;
import static org.orsastudio.api.results.StandardFigure.RESULT_BEFORE_TAX;
import static org.orsastudio.api.results.StandardFigure.REVALUATION;
import static org.orsastudio.api.results.StandardFigure.SUBORDINATED;
import static org.orsastudio.api.results.StandardFigure.TAX;
import static org.orsastudio.api.results.StandardFigure.TECHNICAL_PROVISIONS;
import static org.orsastudio.api.results.StandardFigure.TECHNICAL_RESULT;

import org.orsastudio.api.Year;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.engine.assets.Earnings;
import org.orsastudio.engine.books.YearFlows;

/**
 * The income statement and the balance sheet along one projection. The first comes from the year's flows and the second
 * from valuing what is held, so comparing them tests both: nothing is a plug.
 */
public final class Accounts {

  /** Of the balance sheet's size; rounding alone stays far below it. */
  private static final double TOLERANCE = 1e-9;

  private final Company company;
  private final Year year;
  private final TaxAccount tax;
  /** Opening net assets, plus results and capital raised, less dividends. */
  private double shareholdersFunds = Double.NaN;

  /** Opens the accounts on a view of the current year, whose provisions are valued. */
  public Accounts(Company company, Year year, double untaxedGains) {
    this.company = company;
    this.year = year;
    tax = new TaxAccount(company.taxLosses(), untaxedGains);
    set(DEFERRED_TAX, tax.deferredLiability(year.get(company.taxRate())));
    setStatedBalances();
  }

  /** Those that the study gives outright. */
  private void setStatedBalances() {
    set(RECEIVABLES, company.receivables().stream().mapToDouble(year::get).sum());
    set(INTANGIBLES, year.get(company.intangibles()));
    set(PAYABLES, year.get(company.payables()));
    set(SUBORDINATED, company.debts().stream().mapToDouble(year::get).sum());
  }

  /** Draws up the year's result, and returns the net cash to invest. */
  public double closeYear(YearFlows flows, Earnings earnings, double untaxedGains) {
    double overheads = year.get(company.overheads());
    set(PREMIUMS, flows.premiums());
    set(CLAIMS, flows.claims());
    set(EXPENSES, flows.expenses() + overheads);
    set(PROVISIONS_CHANGE, increase(TECHNICAL_PROVISIONS));
    set(REINSURANCE_RESULT, flows.reinsurance() + increase(REINSURANCE));
    set(TECHNICAL_RESULT,
        get(PREMIUMS) - get(CLAIMS) - get(EXPENSES) - get(PROVISIONS_CHANGE) + get(REINSURANCE_RESULT));
    double interest = year.get(company.debtInterest()) * year.previous(SUBORDINATED.figure());
    set(INVESTMENT_INCOME, earnings.income() + flows.interest() - interest);
    set(INVESTMENT_GAINS, earnings.gains());
    set(INVESTMENT_RESULT, get(INVESTMENT_INCOME) + get(INVESTMENT_GAINS));
    set(RESULT_BEFORE_TAX, get(TECHNICAL_RESULT) + get(INVESTMENT_RESULT));

    double taxRate = year.get(company.taxRate());
    set(CURRENT_TAX, tax.settle(get(RESULT_BEFORE_TAX), untaxedGains, taxRate));
    set(DEFERRED_TAX, tax.deferredLiability(taxRate));
    set(TAX, get(CURRENT_TAX) + increase(DEFERRED_TAX));
    set(RESULT, get(RESULT_BEFORE_TAX) - get(TAX));

    set(DIVIDENDS, year.get(company.dividend()) * Math.max(0, get(RESULT)) + year.get(company.fixedDividend()));
    set(CAPITAL_RAISED, year.get(company.capitalInjection()));
    shareholdersFunds += get(RESULT) - get(DIVIDENDS) + get(CAPITAL_RAISED);

    setStatedBalances();
    double borrowed = increase(PAYABLES) + increase(SUBORDINATED) - increase(RECEIVABLES) - increase(INTANGIBLES);
    return flows.net() + earnings.cash() + borrowed + get(CAPITAL_RAISED)
        - overheads - interest - get(CURRENT_TAX) - get(DIVIDENDS);
  }

  /**
   * Totals the balance sheet, once the investments are reported.
   *
   * @throws IllegalStateException if it does not agree with the results to date
   */
  public void drawUpBalanceSheet() {
    set(ASSETS, get(BONDS) + get(EQUITY) + get(PROPERTY) + get(CASH) + get(REINSURANCE) + get(RECEIVABLES)
        + get(INTANGIBLES));
    set(OTHER_LIABILITIES, get(DEFERRED_TAX) + get(OVERDRAFT) + get(PAYABLES) + get(SUBORDINATED));
    set(REVALUATION, tax.untaxedGains() - get(DEFERRED_TAX));
    double liabilities = get(TECHNICAL_PROVISIONS) + get(OTHER_LIABILITIES);
    set(NET_ASSETS, get(ASSETS) - liabilities);
    if (year.index() == 0) {
      shareholdersFunds = get(NET_ASSETS);
    }
    double size = Math.abs(get(ASSETS)) + Math.abs(liabilities) + 1
        + (year.index() == 0 ? 0 : Math.abs(year.previous(ASSETS.figure())));
    if (!(Math.abs(get(NET_ASSETS) - shareholdersFunds) <= TOLERANCE * size)) {
      throw new IllegalStateException("the accounts of year " + year.index() + " do not balance: net assets are "
          + get(NET_ASSETS) + " by valuation and " + shareholdersFunds + " by the results to date");
    }
  }

  private double get(StandardFigure figure) {
    return year.get(figure.figure());
  }

  private double increase(StandardFigure figure) {
    return get(figure) - year.previous(figure.figure());
  }

  private void set(StandardFigure figure, double value) {
    year.set(figure.figure(), value);
  }
}
