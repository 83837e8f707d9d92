package org.orsastudio.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.capital.CurveShock;
import org.orsastudio.api.capital.Position;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.engine.accounts.Accounts;
import org.orsastudio.engine.accounts.Company;
import org.orsastudio.engine.assets.Earnings;
import org.orsastudio.engine.assets.Investments;
import org.orsastudio.engine.assets.Portfolio;
import org.orsastudio.engine.books.Books;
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
final class Projection implements Position {

  private final CheckedStudy study;
  private final FigureTable figures;
  private final Market market;
  private final Investments investments;
  private final List<BookProjection> books;
  private final CapitalPlan capital;
  private final Company company;
  private final Figure riskMargin;
  private final Figure requirement;
  private final Grid grid;

  private int year;
  private @Nullable MarketState now;
  private @Nullable Portfolio portfolio;
  private double netBestEstimate;

  Projection(CheckedStudy study, FigureTable figures, Market market, Investments investments, Books books,
      CapitalPlan capital) {
    this.study = study;
    this.figures = figures;
    this.market = market;
    this.investments = investments;
    this.books = books.start();
    this.capital = capital;
    company = Company.of(study.insurer().company());
    riskMargin = figures.get(CheckedRegime.RISK_MARGIN);
    requirement = figures.get(CheckedRegime.SCR);
    grid = new Grid(study.header().horizon(), study.quantities().size(), figures.size());
  }

  ScenarioResult run(CheckedScenario scenario) {
    DriverPath drivers = new DriverPath(study, scenario, grid);
    grid.clear();
    MarketState before = moveTo(0, drivers);
    Portfolio held = investments.open(this, before);
    portfolio = held;
    books.forEach(book -> book.open(this));
    Accounts accounts = new Accounts(company, this, valueProvisions() + held.unrealisedGains());
    assessSolvency(held, accounts);

    for (int next = 1; next <= study.header().horizon(); next++) {
      drivers.decide(year);
      MarketState after = moveTo(next, drivers);
      Earnings earnings = held.advance(this, before, after, get(company.investmentExpenses()));
      YearFlows flows = new YearFlows();
      books.forEach(book -> book.advance(this, flows));
      // Gains are measured before the trades, so that those which the trades realise are taxed next year.
      double netCash = accounts.closeYear(flows, earnings, valueProvisions() + held.unrealisedGains());
      held.rebalance(netCash, this, drivers::when);
      assessSolvency(held, accounts);
      before = after;
    }
    return new ScenarioFigures(scenario, figures, grid, study.header().horizon(), drivers.actionsTaken());
  }

  private MarketState moveTo(int next, DriverPath drivers) {
    year = next;
    drivers.evaluate(year);
    now = MarketState.of(market, this);
    return now;
  }

  /** Sets the technical provisions, and returns by how much the tax accounts overstate them. */
  private double valueProvisions() {
    Valuation valuation = Valuation.of(books, this, curve());
    valuation.report(this);
    books.forEach(book -> book.report(this));
    capital.assessRiskMargin(this);
    double margin = Double.isNaN(get(riskMargin)) ? 0 : get(riskMargin);
    set(StandardFigure.TECHNICAL_PROVISIONS.figure(), get(StandardFigure.BEST_ESTIMATE.figure()) + margin);
    netBestEstimate = valuation.netBestEstimate();
    return valuation.taxValue() - netBestEstimate - margin;
  }

  private void assessSolvency(Portfolio held, Accounts accounts) {
    held.report(this);
    accounts.drawUpBalanceSheet();
    double ownFunds = get(StandardFigure.NET_ASSETS.figure());
    set(StandardFigure.OWN_FUNDS.figure(), ownFunds);
    capital.assessRequirements(this);
    set(StandardFigure.SOLVENCY_RATIO.figure(), get(requirement) > 0 ? ownFunds / get(requirement) : Double.NaN);
  }

  @Override
  public double lossUnder(CurveShock shock) {
    MarketState shocked = requireNonNull(now).shocked(shock);
    double provisions = Valuation.of(books, this, shocked.curve(Market.DOMESTIC)).netBestEstimate();
    return requireNonNull(portfolio).lossUnder(shocked) + provisions - netBestEstimate;
  }

  @Override
  public int index() {
    return year;
  }

  @Override
  public double get(Driver driver) {
    return grid.quantity(driver.index(), year);
  }

  @Override
  public double get(Figure figure) {
    return grid.figure(figure.index(), year);
  }

  @Override
  public double expectedNext(Driver driver) {
    Yearly plan = study.quantities().get(driver.index()).central();
    return plan.in(year) == 0 ? get(driver) + plan.in(year + 1) : plan.in(year + 1) * (get(driver) / plan.in(year));
  }

  @Override
  public double previous(Figure figure) {
    return year == 0 ? Double.NaN : grid.figure(figure.index(), year - 1);
  }

  @Override
  public void set(Figure figure, double value) {
    grid.setFigure(figure.index(), year, value);
  }

  @Override
  public YieldCurve curve() {
    return requireNonNull(now).curve(Market.DOMESTIC);
  }
}
