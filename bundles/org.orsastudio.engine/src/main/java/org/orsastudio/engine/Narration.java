package org.orsastudio.engine;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.builtin.CompanyParameters;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Explorations;
import org.orsastudio.engine.accounts.AccountFormulas;
import org.orsastudio.engine.accounts.Company;
import org.orsastudio.engine.accounts.LiquidityFormulas;
import org.orsastudio.engine.assets.PortfolioFormulas;
import org.orsastudio.engine.capital.CapitalFormulas;
import org.orsastudio.engine.capital.CapitalPlan;
import org.orsastudio.engine.explain.Curves;
import org.orsastudio.engine.explain.LiabilityFormulas;
import org.orsastudio.engine.explain.Trace;
import org.orsastudio.engine.explain.YearWorkings;
import org.orsastudio.engine.state.Departures;

/** Follows one projection, and states each year's formulas when that year is closed. */
final class Narration {

  private final Model model;
  private final CheckedScenario scenario;
  private final CapitalPlan capital;
  private final Company company;
  private final LiabilityFormulas books;
  private final Projection projection;
  private final Trace trace;
  private final AccountFormulas accounts;
  private @Nullable PortfolioFormulas portfolio;
  private @Nullable Curves before;

  private Narration(Model model, CheckedScenario scenario, Departures departures) {
    this.model = model;
    this.scenario = scenario;
    CheckedStudy study = model.study();
    capital = model.capital(scenario);
    company = Company.of(study.insurer().company());
    books = new LiabilityFormulas(study, scenario, this::applyShock);
    projection = Projection.watched(model, scenario, books::watch);
    trace = new Trace(study, scenario, model.figures(), projection.grid(), departures);
    capital.trees().forEach(trace::describe);
    accounts = new AccountFormulas(company,
        trace.drivers().argument(study.insurer().company(), CompanyParameters.TAX_LOSSES.name()), books,
        model.figures().get(CheckedRegime.RISK_MARGIN));
  }

  /** Projects a scenario up to a year. */
  static Trace of(Model model, CheckedScenario scenario, Departures departures, int lastYear) {
    Narration narration = new Narration(model, scenario, departures);
    narration.projection.run(departures, lastYear, narration::closeYear);
    return narration.trace;
  }

  private void applyShock(@Nullable AssumptionShock shock) {
    projection.yearEnd().apply(shock);
  }

  private void closeYear() {
    YearEnd now = projection.yearEnd();
    LocalDate date = scenario.rulesDate().orElse(model.study().header().date(now.index()));
    Curves curves = new Curves(model, trace, now, now.market(), capital.curveRules(now.index()), date, before);
    YearWorkings year = trace.openYear(now, curves);
    if (portfolio == null) {
      portfolio = new PortfolioFormulas(model, year);
      valueBooks(year, portfolio);
      accounts.open(year, portfolio.unrealisedGains(year));
      portfolio.tradeTowardsTarget(
          year.driver(model.study().insurer().company().driver(CompanyParameters.OPENING_REBALANCING)), year);
      portfolio.addCapital(year.driver(company.openingCapital()), year);
    } else {
      PortfolioFormulas.Earned earned =
          portfolio.advance(year, requireNonNull(before), year.driver(company.investmentExpenses()));
      valueBooks(year, portfolio);
      year.stateResults(earned.results(), books.results());
      portfolio.rebalance(accounts.closeYear(year, earned, portfolio.unrealisedGains(year)), year);
      LiquidityFormulas.count(year, books.total(BookWorkings.Amount.REINSURANCE_SETTLED), earned.redemptions());
    }
    portfolio.report(year);
    LiquidityFormulas.measure(year, model.study().insurer(), model.figures());
    stateSolvency(year, portfolio);
    books.openYear();
    before = curves;
  }

  private void valueBooks(YearWorkings year, PortfolioFormulas held) {
    year.stateInvestments(held.value(year));
    books.closeYear(year);
    for (FigureDefinition definition : model.figures().definitions()) {
      Figure sum = model.figures().get(definition.name());
      List<Figure> parts = model.books().totals().parts(sum);
      if (!parts.isEmpty()) {
        year.state(sum, year.sum(parts.stream().map(year::figure).toList()));
      }
    }
  }

  private void stateSolvency(YearWorkings year, PortfolioFormulas held) {
    // Unless the regime has a module for them.
    year.state(StandardFigure.OWN_FUNDS, year.figure(StandardFigure.NET_ASSETS));
    CapitalFormulas.state(capital, year, books, held);
    Formula ownFunds = year.figure(StandardFigure.OWN_FUNDS);
    Formula requirement = year.figure(model.figures().get(CheckedRegime.SCR));
    year.state(StandardFigure.SOLVENCY_RATIO, ownFunds.over(requirement));
    model.figures().find(AppetiteResult.CAPACITY)
        .ifPresent(capacity -> year.state(capacity, ownFunds.minus(requiredCover(year).times(requirement))));
    model.figures().find(SolvencyNeeds.RATIO)
        .ifPresent(ratio -> year.state(ratio, ownFunds.over(year.figure(model.figures().get(SolvencyNeeds.TOTAL)))));
  }

  private Formula requiredCover(YearWorkings year) {
    Explorations explorations = model.study().explorations();
    return explorations.appetite().stream().filter(statement -> statement.isFloor()
        && statement.figure().equals(StandardFigure.SOLVENCY_RATIO.definition().name())
        && statement.bound().in(statement.firstYear()) == explorations.requiredCover()).findFirst()
        .map(statement -> year.datum(
            "The appetite's least solvency ratio", Unit.SHARE, explorations.requiredCover(), statement.location()))
        .orElse(year.number(explorations.requiredCover()));
  }
}
