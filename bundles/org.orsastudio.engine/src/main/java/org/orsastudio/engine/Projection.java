package org.orsastudio.engine;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Figure;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.engine.accounts.Accounts;
import org.orsastudio.engine.accounts.Company;
import org.orsastudio.engine.accounts.Liquidity;
import org.orsastudio.engine.assets.Earnings;
import org.orsastudio.engine.assets.Portfolio;
import org.orsastudio.engine.books.Liabilities;
import org.orsastudio.engine.books.Valuation;
import org.orsastudio.engine.books.YearFlows;
import org.orsastudio.engine.capital.CapitalPlan;
import org.orsastudio.engine.market.MarketState;
import org.orsastudio.engine.results.ScenarioFigures;
import org.orsastudio.engine.state.Departures;
import org.orsastudio.engine.state.DriverPath;
import org.orsastudio.engine.state.Grid;

/**
 * The projection loop, for one scenario and one thread. The central plan, each scenario, each step of an analysis and
 * each simulated path are this loop, fed with different drivers.
 */
public final class Projection {

  private final Model model;
  private final CheckedScenario scenario;
  private final CapitalPlan capital;
  private final Liabilities books;
  private final Company company;
  private final Liquidity liquidity;
  private final Grid grid;
  private final DriverPath drivers;
  private final YearEnd year;
  private final Figure riskMargin;
  private final Figure requirement;
  private final @Nullable Figure capacity;
  private final double requiredCover;
  private final boolean assessesNeeds;
  /** All paths share the valuation date, so its figures are worked out once. */
  private boolean opened;

  private Projection(Model model, CheckedScenario scenario, boolean assessesNeeds, Liabilities books) {
    this.model = model;
    this.scenario = scenario;
    this.assessesNeeds = assessesNeeds && model.study().needs().isPresent();
    CheckedStudy study = model.study();
    capital = model.capital(scenario);
    this.books = books;
    company = Company.of(study.insurer().company());
    liquidity = new Liquidity(study.insurer(), model.figures());
    grid = new Grid(model.horizon(), study.quantities().size(), model.figures().size());
    drivers = new DriverPath(study, scenario, grid);
    year = new YearEnd(study.quantities(), grid, model.market(), books);
    riskMargin = model.figures().get(CheckedRegime.RISK_MARGIN);
    requirement = model.figures().get(CheckedRegime.SCR);
    capacity = model.figures().find(AppetiteResult.CAPACITY).orElse(null);
    requiredCover = study.explorations().requiredCover();
  }

  /** A projection that gives every figure. */
  public static Projection inFull(Model model, CheckedScenario scenario) {
    return new Projection(model, scenario, true, model.books().start());
  }

  /** The same, with something standing between it and each book. */
  static Projection watched(Model model, CheckedScenario scenario, UnaryOperator<BookProjection> watcher) {
    return new Projection(model, scenario, true, model.books().start(watcher));
  }

  /** One that leaves out the overall solvency needs, a second capital tree, unless something on a path reads them. */
  public static Projection forPaths(Model model, CheckedScenario scenario) {
    return reading(model, scenario, Stream.empty());
  }

  /** As {@link #forPaths}, for a caller that reads these figures too. */
  public static Projection reading(Model model, CheckedScenario scenario, Stream<String> figures) {
    return new Projection(model, scenario, Stream.concat(model.figuresOnPaths(), figures)
        .anyMatch(figure -> figure.equals(SolvencyNeeds.TOTAL) || figure.equals(SolvencyNeeds.RATIO)),
        model.books().start());
  }

  /** Projects up to a year. Its figures can then be read until the next call. */
  public Projection run(Departures departures, int lastYear) {
    return run(departures, lastYear, () -> { });
  }

  /** The same, with a pause when each year is closed. */
  Projection run(Departures departures, int lastYear, Runnable closed) {
    grid.clear(opened ? 1 : 0);
    drivers.restart(departures);
    drivers.evaluate(0);
    MarketState before = year.moveTo(0, capital.curveRules(0));
    Portfolio held = year.hold(model.investments().open(year, before));
    books.open(year);
    Accounts accounts = new Accounts(company, year, valueProvisions() + held.unrealisedGains());
    held.addCapital(year.get(company.openingCapital()), year);
    if (opened) {
      accounts.drawUpBalanceSheet();
    } else {
      assessSolvency(held, accounts);
      opened = true;
    }
    closed.run();

    for (int next = 1; next <= lastYear; next++) {
      drivers.decide(next - 1);
      drivers.evaluate(next);
      MarketState after = year.moveTo(next, capital.curveRules(next));
      Earnings earnings = held.advance(year, before, after, year.get(company.investmentExpenses()));
      YearFlows flows = year.advanceBooks(departures);
      // Gains are measured before the trades, so that those which the trades realise are taxed next year.
      double netCash = accounts.closeYear(flows, earnings, valueProvisions() + held.unrealisedGains());
      liquidity.count(year, flows.reinsurance(), earnings.redemptions());
      held.rebalance(netCash, year, drivers::when);
      assessSolvency(held, accounts);
      closed.run();
      before = after;
    }
    return this;
  }

  /** NaN where it does not exist. */
  public double value(Figure figure, int inYear) {
    return grid.figure(figure.index(), inYear);
  }

  YearEnd yearEnd() {
    return year;
  }

  Grid grid() {
    return grid;
  }

  ScenarioResult result() {
    return new ScenarioFigures(scenario, model, grid, drivers.actionsTaken());
  }

  /** Sets the technical provisions, and returns by how much the tax accounts overstate them. */
  private double valueProvisions() {
    Valuation valuation = books.report(year);
    if (year.index() > 0 || !opened) {
      capital.assessRiskMargin(year);
    }
    double margin = Double.isNaN(year.get(riskMargin)) ? 0 : year.get(riskMargin);
    year.set(StandardFigure.TECHNICAL_PROVISIONS.figure(), year.get(StandardFigure.BEST_ESTIMATE.figure()) + margin);
    return valuation.taxValue() - valuation.netBestEstimate() - margin;
  }

  private void assessSolvency(Portfolio held, Accounts accounts) {
    held.report(year);
    liquidity.measure(year);
    accounts.drawUpBalanceSheet();
    // Unless the regime has a module for them.
    year.set(StandardFigure.OWN_FUNDS.figure(), year.get(StandardFigure.NET_ASSETS.figure()));
    capital.assessRequirements(year);
    year.set(StandardFigure.SOLVENCY_RATIO.figure(), cover(requirement));
    if (capacity != null) {
      year.set(capacity, year.get(StandardFigure.OWN_FUNDS.figure()) - requiredCover * year.get(requirement));
    }
    books.conclude(year);
    if (assessesNeeds) {
      capital.assessNeeds(year);
      year.set(model.figures().get(SolvencyNeeds.RATIO), cover(model.figures().get(SolvencyNeeds.TOTAL)));
    }
  }

  private double cover(Figure required) {
    return year.get(required) > 0 ? year.get(StandardFigure.OWN_FUNDS.figure()) / year.get(required) : Double.NaN;
  }
}
