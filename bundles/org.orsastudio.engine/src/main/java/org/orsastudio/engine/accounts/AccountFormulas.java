package org.orsastudio.engine.accounts;

import static org.orsastudio.api.results.StandardFigure.ASSETS;
import static org.orsastudio.api.results.StandardFigure.BEST_ESTIMATE;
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

import java.util.Arrays;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.book.BookWorkings.Amount;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.engine.assets.PortfolioFormulas;
import org.orsastudio.engine.explain.Expression;
import org.orsastudio.engine.explain.LiabilityFormulas;
import org.orsastudio.engine.explain.YearWorkings;

/** The accounts of a projection that is being explained. They follow {@link Accounts} and {@link TaxAccount}. */
public final class AccountFormulas {

  private final Company company;
  private final LiabilityFormulas books;
  private final Figure riskMargin;
  private Formula losses;
  private Formula untaxedGains = Expression.number(0);

  public AccountFormulas(Company company, Formula taxLosses, LiabilityFormulas books, Figure riskMargin) {
    this.company = company;
    this.losses = taxLosses;
    this.books = books;
    this.riskMargin = riskMargin;
  }

  public void open(YearWorkings year, Formula unrealisedGains) {
    untaxedGains = untaxedGains(year, unrealisedGains);
    stateBalanceSheet(year);
  }

  private Formula margin(YearWorkings year) {
    return Double.isNaN(year.year().get(riskMargin)) ? year.number(0) : year.figure(riskMargin);
  }

  private Formula untaxedGains(YearWorkings year, Formula unrealisedGains) {
    Formula taxValue = year.amount("Net provisions in the tax accounts", books.total(Amount.TAX_VALUE));
    return year.amount("Gains not yet taxed", unrealisedGains.plus(taxValue)
        .minus(year.figure(BEST_ESTIMATE).plus(margin(year)).minus(year.figure(REINSURANCE))));
  }

  /** States the year's result, and returns the net cash to invest. */
  public Formula closeYear(YearWorkings year, PortfolioFormulas.Earned earned, Formula unrealisedGains) {
    Formula settled = year.amount("Cash from reinsurers", books.total(Amount.REINSURANCE_SETTLED));
    year.state(PREMIUMS, books.total(Amount.PREMIUMS_RECEIVED));
    year.state(CLAIMS, books.total(Amount.CLAIMS_PAID));
    year.state(EXPENSES, books.total(Amount.EXPENSES_PAID).plus(year.driver(company.overheads())));
    year.state(PROVISIONS_CHANGE, increase(year, TECHNICAL_PROVISIONS));
    year.state(REINSURANCE_RESULT, settled.plus(increase(year, REINSURANCE)));
    Formula underwriting = year.figure(PREMIUMS).minus(year.figure(CLAIMS)).minus(year.figure(EXPENSES));
    year.state(TECHNICAL_RESULT,
        underwriting.minus(year.figure(PROVISIONS_CHANGE)).plus(year.figure(REINSURANCE_RESULT)));
    year.state(INVESTMENT_INCOME, earned.income().plus(books.total(Amount.INTEREST_EARNED)).minus(year.amount(
        "Interest on subordinated debt",
        year.driver(company.debtInterest()).times(year.previous(SUBORDINATED.figure())))));
    year.state(INVESTMENT_GAINS, earned.gains());
    year.state(INVESTMENT_RESULT, sum(year, INVESTMENT_INCOME, INVESTMENT_GAINS));
    year.state(RESULT_BEFORE_TAX, sum(year, TECHNICAL_RESULT, INVESTMENT_RESULT));
    settleTax(year, untaxedGains(year, unrealisedGains));
    year.state(RESULT, year.figure(RESULT_BEFORE_TAX).minus(year.figure(TAX)));
    year.state(DIVIDENDS,
        year.driver(company.dividend()).times(year.figure(RESULT).max(0)).plus(year.driver(company.fixedDividend())));
    year.state(CAPITAL_RAISED, year.driver(company.capitalInjection()));
    stateBalanceSheet(year);

    Formula borrowed = year.amount("Increase in debts, less that in receivables and intangibles",
        increase(year, PAYABLES).plus(increase(year, SUBORDINATED)).minus(increase(year, RECEIVABLES))
            .minus(increase(year, INTANGIBLES)));
    return year.amount("Net cash of the year", underwriting.plus(settled).plus(year.figure(INVESTMENT_INCOME))
        .plus(earned.redemptions()).plus(borrowed).plus(year.figure(CAPITAL_RAISED))
        .minus(year.figure(CURRENT_TAX)).minus(year.figure(DIVIDENDS)));
  }

  private void settleTax(YearWorkings year, Formula closingGains) {
    Formula taxable = year.amount("Taxable result, after losses carried forward",
        year.figure(RESULT_BEFORE_TAX).minus(closingGains.minus(untaxedGains)).minus(losses));
    untaxedGains = closingGains;
    losses = year.amount("Tax losses carried forward", taxable.negated().max(0));
    year.state(CURRENT_TAX, year.driver(company.taxRate()).times(taxable.max(0)));
    year.state(TAX, year.figure(CURRENT_TAX).plus(increase(year, DEFERRED_TAX)));
  }

  private void stateBalanceSheet(YearWorkings year) {
    year.state(TECHNICAL_PROVISIONS, year.figure(BEST_ESTIMATE).plus(margin(year)));
    year.state(DEFERRED_TAX, year.driver(company.taxRate()).times(untaxedGains.minus(losses).max(0)));
    year.state(RECEIVABLES, year.sum(company.receivables().stream().map(year::driver).toList()));
    year.state(INTANGIBLES, year.driver(company.intangibles()));
    year.state(PAYABLES, year.driver(company.payables()));
    year.state(SUBORDINATED, year.sum(company.debts().stream().map(year::driver).toList()));
    year.state(ASSETS, sum(year, BONDS, EQUITY, PROPERTY, CASH, REINSURANCE, RECEIVABLES, INTANGIBLES));
    year.state(OTHER_LIABILITIES, sum(year, DEFERRED_TAX, OVERDRAFT, PAYABLES, SUBORDINATED));
    year.state(REVALUATION, untaxedGains.minus(year.figure(DEFERRED_TAX)));
    year.state(NET_ASSETS,
        year.figure(ASSETS).minus(year.figure(TECHNICAL_PROVISIONS)).minus(year.figure(OTHER_LIABILITIES)));
  }

  private static Formula sum(YearWorkings year, StandardFigure... figures) {
    return year.sum(Arrays.stream(figures).map(year::figure).toList());
  }

  private static Formula increase(YearWorkings year, StandardFigure figure) {
    return year.figure(figure).minus(year.previous(figure.figure()));
  }
}
