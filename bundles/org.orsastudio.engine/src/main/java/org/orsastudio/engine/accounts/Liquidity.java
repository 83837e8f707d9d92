package org.orsastudio.engine.accounts;

import static org.orsastudio.api.results.StandardFigure.CAPITAL_RAISED;
import static org.orsastudio.api.results.StandardFigure.CASH_IN;
import static org.orsastudio.api.results.StandardFigure.CASH_OUT;
import static org.orsastudio.api.results.StandardFigure.CLAIMS;
import static org.orsastudio.api.results.StandardFigure.CURRENT_TAX;
import static org.orsastudio.api.results.StandardFigure.DIVIDENDS;
import static org.orsastudio.api.results.StandardFigure.EXPENSES;
import static org.orsastudio.api.results.StandardFigure.INTANGIBLES;
import static org.orsastudio.api.results.StandardFigure.INVESTMENT_INCOME;
import static org.orsastudio.api.results.StandardFigure.LIQUIDITY_COVER;
import static org.orsastudio.api.results.StandardFigure.LIQUID_ASSETS;
import static org.orsastudio.api.results.StandardFigure.NET_CASH;
import static org.orsastudio.api.results.StandardFigure.OVERDRAFT;
import static org.orsastudio.api.results.StandardFigure.PAYABLES;
import static org.orsastudio.api.results.StandardFigure.PREMIUMS;
import static org.orsastudio.api.results.StandardFigure.RECEIVABLES;
import static org.orsastudio.api.results.StandardFigure.SUBORDINATED;

import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Year;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.engine.state.FigureTable;

/**
 * A year's cash in and out, before any trade, against the assets that could be turned into cash. Each kind of flow
 * counts on the side that its sign gives it, so reinsurance is cash in only in a year in which reinsurers pay more.
 */
public final class Liquidity {

  static final StandardFigure[] RECEIVED = {PREMIUMS, INVESTMENT_INCOME, CAPITAL_RAISED};
  static final StandardFigure[] PAID = {CLAIMS, EXPENSES, CURRENT_TAX, DIVIDENDS};
  /** Balances whose increase brings cash, and those whose increase takes it. */
  static final StandardFigure[] OWED = {SUBORDINATED, PAYABLES};
  static final StandardFigure[] LENT = {RECEIVABLES, INTANGIBLES};

  private final Figure[] holdings;
  private final Driver[] liquidShares;

  public Liquidity(Insurer insurer, FigureTable figures) {
    holdings = insurer.holdings().stream().map(holding -> figures.get(Insurer.holdingFigure(holding.name())))
        .toArray(Figure[]::new);
    liquidShares = insurer.holdings().stream().map(holding -> holding.driver(HoldingParameters.LIQUID_SHARE))
        .toArray(Driver[]::new);
  }

  /** Sorts the flows of a year whose result is drawn up. Their net is the cash that the investments then take. */
  public void count(Year year, double fromReinsurers, double redemptions) {
    year.set(CASH_IN.figure(), 0);
    year.set(CASH_OUT.figure(), 0);
    add(year, fromReinsurers);
    add(year, redemptions);
    for (StandardFigure flow : RECEIVED) {
      add(year, year.get(flow.figure()));
    }
    for (StandardFigure flow : PAID) {
      add(year, -year.get(flow.figure()));
    }
    for (StandardFigure balance : OWED) {
      add(year, year.get(balance.figure()) - year.previous(balance.figure()));
    }
    for (StandardFigure balance : LENT) {
      add(year, year.previous(balance.figure()) - year.get(balance.figure()));
    }
    year.set(NET_CASH.figure(), year.get(CASH_IN.figure()) - year.get(CASH_OUT.figure()));
  }

  private static void add(Year year, double inflow) {
    Figure side = (inflow > 0 ? CASH_IN : CASH_OUT).figure();
    year.set(side, year.get(side) + Math.abs(inflow));
  }

  /** Sets the liquid assets and the cover, once the holdings are reported. */
  public void measure(Year year) {
    double liquid = -year.get(OVERDRAFT.figure());
    for (int index = 0; index < holdings.length; index++) {
      liquid += year.get(liquidShares[index]) * year.get(holdings[index]);
    }
    year.set(LIQUID_ASSETS.figure(), liquid);
    double paid = year.get(CASH_OUT.figure());
    year.set(LIQUIDITY_COVER.figure(), paid > 0 ? (liquid + paid) / paid : Double.NaN);
  }
}
