package org.orsastudio.engine;

import org.orsastudio.api.Figure;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.engine.accounts.Accounts;
import org.orsastudio.engine.accounts.Company;
import org.orsastudio.engine.assets.Earnings;
import org.orsastudio.engine.assets.Investments;
import org.orsastudio.engine.assets.Portfolio;
import org.orsastudio.engine.books.Books;
import org.orsastudio.engine.books.Liabilities;
import org.orsastudio.engine.books.Valuation;
import org.orsastudio.engine.books.YearFlows;
import org.orsastudio.engine.capital.CapitalPlan;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.market.MarketState;
import org.orsastudio.engine.results.ScenarioFigures;
import org.orsastudio.engine.state.DriverPath;
import org.orsastudio.engine.state.FigureTable;
import org.orsastudio.engine.state.Grid;

/** The projection loop. The central plan and every scenario are this loop, fed with different drivers. */
final class Projection {

  private final CheckedStudy study;
  private final FigureTable figures;
  private final Market market;
  private final Investments investments;
  private final Liabilities books;
  private final Company company;
  private final Figure riskMargin;
  private final Grid grid;

  Projection(CheckedStudy study, FigureTable figures, Market market, Investments investments, Books books) {
    this.study = study;
    this.figures = figures;
    this.market = market;
    this.investments = investments;
    this.books = books.start();
    company = Company.of(study.insurer().company());
    riskMargin = figures.get(CheckedRegime.RISK_MARGIN);
    grid = new Grid(study.header().horizon(), study.quantities().size(), figures.size());
  }

  ScenarioResult run(CheckedScenario scenario, CapitalPlan capital) {
    DriverPath drivers = new DriverPath(study, scenario, grid);
    YearEnd year = new YearEnd(study.quantities(), grid, market, books);
    grid.clear();
    drivers.evaluate(0);
    MarketState before = year.moveTo(0, capital.curveRules(0));
    Portfolio held = year.hold(investments.open(year, before));
    books.open(year);
    Accounts accounts = new Accounts(company, year, valueProvisions(year, capital) + held.unrealisedGains());
    assessSolvency(year, held, accounts, capital);

    for (int next = 1; next <= study.header().horizon(); next++) {
      drivers.decide(next - 1);
      drivers.evaluate(next);
      MarketState after = year.moveTo(next, capital.curveRules(next));
      Earnings earnings = held.advance(year, before, after, year.get(company.investmentExpenses()));
      YearFlows flows = books.advance(year);
      // Gains are measured before the trades, so that those which the trades realise are taxed next year.
      double netCash = accounts.closeYear(flows, earnings, valueProvisions(year, capital) + held.unrealisedGains());
      held.rebalance(netCash, year, drivers::when);
      assessSolvency(year, held, accounts, capital);
      before = after;
    }
    return new ScenarioFigures(scenario, figures, grid, study.header().horizon(), drivers.actionsTaken());
  }

  /** Sets the technical provisions, and returns by how much the tax accounts overstate them. */
  private double valueProvisions(YearEnd year, CapitalPlan capital) {
    Valuation valuation = books.report(year);
    capital.assessRiskMargin(year);
    double margin = Double.isNaN(year.get(riskMargin)) ? 0 : year.get(riskMargin);
    year.set(StandardFigure.TECHNICAL_PROVISIONS.figure(), year.get(StandardFigure.BEST_ESTIMATE.figure()) + margin);
    return valuation.taxValue() - valuation.netBestEstimate() - margin;
  }

  private void assessSolvency(YearEnd year, Portfolio held, Accounts accounts, CapitalPlan capital) {
    held.report(year);
    accounts.drawUpBalanceSheet();
    // Unless the regime has a module for them.
    year.set(StandardFigure.OWN_FUNDS.figure(), year.get(StandardFigure.NET_ASSETS.figure()));
    capital.assessRequirements(year);
    year.set(StandardFigure.SOLVENCY_RATIO.figure(), cover(year, CheckedRegime.SCR));
    if (study.needs().isPresent()) {
      year.set(figures.get(SolvencyNeeds.RATIO), cover(year, SolvencyNeeds.TOTAL));
    }
  }

  private double cover(YearEnd year, String requirement) {
    double required = year.get(figures.get(requirement));
    return required > 0 ? year.get(StandardFigure.OWN_FUNDS.figure()) / required : Double.NaN;
  }
}
