package org.orsastudio.engine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Assets;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.api.capital.CurveRule;
import org.orsastudio.api.capital.CurveShock;
import org.orsastudio.api.capital.Loss;
import org.orsastudio.api.capital.Position;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.engine.assets.Portfolio;
import org.orsastudio.engine.books.Liabilities;
import org.orsastudio.engine.books.YearFlows;
import org.orsastudio.engine.market.CurvePlan;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.market.MarketState;
import org.orsastudio.engine.state.Departures;
import org.orsastudio.engine.state.Grid;

/** The view that books and risk modules have of a projection, moved along from one year end to the next. */
final class YearEnd implements Position, Term.Frame {

  private final List<Quantity> quantities;
  private final Grid grid;
  private final Market market;
  private final Liabilities books;
  /** By year; the same on every path. */
  private final Map<Integer, YieldCurve> planned = new HashMap<>();

  private int year;
  private List<CurveRule> rules = List.of();
  /** All paths share it, and extrapolating it is slow. */
  private @Nullable MarketState opening;
  private @Nullable MarketState now;
  private @Nullable Portfolio portfolio;
  /** Set only while a book is revalued. */
  private @Nullable AssumptionShock shock;
  /** Set only while a book lives a year of a simulated path. */
  private Optional<RandomGenerator> random = Optional.empty();

  YearEnd(List<Quantity> quantities, Grid grid, Market market, Liabilities books) {
    this.quantities = quantities;
    this.grid = grid;
    this.market = market;
    this.books = books;
  }

  /** Moves to a year whose drivers are evaluated, and returns its market. */
  MarketState moveTo(int next, List<CurveRule> curveRules) {
    year = next;
    rules = curveRules;
    if (next == 0 && opening == null) {
      opening = MarketState.of(market, this, curveRules);
    }
    now = next == 0 ? requireNonNull(opening) : MarketState.of(market, this, curveRules);
    return now;
  }

  Portfolio hold(Portfolio held) {
    portfolio = held;
    return held;
  }

  MarketState market() {
    return requireNonNull(now);
  }

  Portfolio portfolio() {
    return requireNonNull(portfolio);
  }

  Liabilities books() {
    return books;
  }

  /** Puts the books' assumptions under a shock, until it is lifted with null. */
  void apply(@Nullable AssumptionShock assumptionShock) {
    shock = assumptionShock;
  }

  /** Lets the books live the year, each with its own random numbers on a simulated path. */
  YearFlows advanceBooks(Departures departures) {
    YearFlows flows = new YearFlows();
    for (int book = 0; book < books.size(); book++) {
      random = departures.random(book, year);
      books.advance(book, this, flows);
    }
    random = Optional.empty();
    return flows;
  }

  @Override
  public Optional<RandomGenerator> random() {
    return random;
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
    Yearly plan = quantities.get(driver.index()).central();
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
  public double shocked(Sensitivity sensitivity, double value, int yearsAhead) {
    return shock == null ? value : shock.apply(sensitivity, value, yearsAhead);
  }

  @Override
  public boolean isShocked(LineOfBusiness line) {
    return shock != null && shock.reaches(line);
  }

  @Override
  public Assets assets() {
    return requireNonNull(portfolio).view(this);
  }

  @Override
  public YieldCurve curve() {
    return requireNonNull(now).discounting();
  }

  @Override
  public YieldCurve unstressedCurve() {
    return planned.computeIfAbsent(year, unused -> {
      CurvePlan plan = market.curve(Market.DOMESTIC).orElseThrow();
      double adjustment = quantities.get(plan.volatilityAdjustment().index()).central().in(year);
      return market.unstressed(year, rules.get(Market.DOMESTIC), adjustment);
    });
  }

  @Override
  public YieldCurve basicCurve() {
    return requireNonNull(now).basicCurve();
  }

  @Override
  public Loss lossUnder(CurveShock curveShock) {
    MarketState shocked = requireNonNull(now).shocked(curveShock);
    double onBonds = requireNonNull(portfolio).lossUnder(shocked);
    return books.loss(this, shocked.discounting()).plus(new Loss(onBonds, onBonds, onBonds));
  }

  @Override
  public Loss lossUnder(AssumptionShock assumptionShock, LineOfBusiness line) {
    shock = assumptionShock;
    try {
      return books.loss(line.book(), this, curve());
    } finally {
      shock = null;
    }
  }

  @Override
  public Loss lossOnInvestments(double amount) {
    return new Loss(amount, amount - books.absorbed(this, amount), amount);
  }

  @Override
  public double retained(LineOfBusiness line, double firstEvent, double secondEvent) {
    return books.retained(line.book(), this, firstEvent, secondEvent);
  }

  @Override
  public double[] outflows(boolean life) {
    return books.outflows(this, life);
  }

  @Override
  public double quantity(int index, int inYear) {
    return grid.quantity(index, inYear);
  }

  @Override
  public double figure(int index, int inYear) {
    return grid.figure(index, inYear);
  }
}
