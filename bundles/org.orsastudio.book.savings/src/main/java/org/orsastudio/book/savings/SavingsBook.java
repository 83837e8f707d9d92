package org.orsastudio.book.savings;

import static org.orsastudio.book.savings.SavingsParameters.ACCOUNT_EXPENSES;
import static org.orsastudio.book.savings.SavingsParameters.ALL;
import static org.orsastudio.book.savings.SavingsParameters.DEATH_BENEFIT;
import static org.orsastudio.book.savings.SavingsParameters.DYNAMIC_FALL;
import static org.orsastudio.book.savings.SavingsParameters.DYNAMIC_RISE;
import static org.orsastudio.book.savings.SavingsParameters.EXPENSE_INFLATION;
import static org.orsastudio.book.savings.SavingsParameters.FALL_ENDS;
import static org.orsastudio.book.savings.SavingsParameters.FALL_STARTS;
import static org.orsastudio.book.savings.SavingsParameters.FEE;
import static org.orsastudio.book.savings.SavingsParameters.GUARANTEED_RATE;
import static org.orsastudio.book.savings.SavingsParameters.GUARANTEE_SHIFT;
import static org.orsastudio.book.savings.SavingsParameters.MORTALITY_LEVEL;
import static org.orsastudio.book.savings.SavingsParameters.POLICY_EXPENSES;
import static org.orsastudio.book.savings.SavingsParameters.PREMIUM_CHARGE;
import static org.orsastudio.book.savings.SavingsParameters.PREMIUM_EXPENSES;
import static org.orsastudio.book.savings.SavingsParameters.PROFIT_SHARING;
import static org.orsastudio.book.savings.SavingsParameters.RISE_ENDS;
import static org.orsastudio.book.savings.SavingsParameters.RISE_STARTS;
import static org.orsastudio.book.savings.SavingsParameters.SURRENDER_LEVEL;
import static org.orsastudio.book.savings.SavingsParameters.SURRENDER_PENALTY;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Year;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.book.savings.policy.DynamicSurrender;
import org.orsastudio.book.savings.valuation.Terms;
import org.orsastudio.book.savings.valuation.Valuer;

/** A compiled savings book: its data, and its handles on the study's drivers and figures. */
final class SavingsBook implements Book {

  /** The figures of one period. */
  record Gap(Period period, Figure inflows, Figure outflows, Figure gap) {
  }

  private final BookReader.Data data;
  private final Valuer valuer;
  private final Map<Parameter, Driver> drivers = new HashMap<>();
  private final Set<Parameter> given;
  private final Map<SavingsFigure, Figure> figures = new EnumMap<>(SavingsFigure.class);
  private final Map<SavingsFigure, Figure> totals = new EnumMap<>(SavingsFigure.class);
  private final List<Gap> gaps;
  private final Optional<Figure> solvencyMargin;
  private final Figure requirement;
  private final DynamicSurrender.Side rise;
  private final DynamicSurrender.Side fall;

  SavingsBook(BookContext context, BookReader.Data data) {
    this.data = data;
    valuer = new Valuer(data.policies(), data.method());
    Arguments arguments = context.arguments();
    given = ALL.stream().filter(arguments::has).collect(Collectors.toUnmodifiableSet());
    given.stream().filter(parameter -> parameter.type() == Parameter.Type.DRIVER)
        .forEach(parameter -> drivers.put(parameter, arguments.driver(parameter)));
    for (SavingsFigure figure : SavingsFigure.values()) {
      figures.put(figure, context.figure(figure.definition()));
    }
    SavingsFigure.TOTALS.forEach(total -> totals.put(total, context.studyFigure(total.total().name()).orElseThrow()));
    gaps = Period.ALL.stream().map(period -> new Gap(
        period, context.figure(period.inflows()), context.figure(period.outflows()), context.figure(period.gap())))
        .toList();
    solvencyMargin = context.studyFigure("solvency_margin");
    requirement = context.studyFigure("scr").orElseThrow();
    rise = side(arguments, RISE_STARTS, RISE_ENDS);
    fall = side(arguments, FALL_STARTS, FALL_ENDS);
  }

  private static DynamicSurrender.Side side(Arguments arguments, Parameter start, Parameter end) {
    return arguments.has(start)
        ? new DynamicSurrender.Side(0, arguments.number(start), arguments.number(end)) : DynamicSurrender.Side.NONE;
  }

  @Override
  public BookProjection start() {
    return new SavingsProjection(this);
  }

  BookReader.Data data() {
    return data;
  }

  Valuer valuer() {
    return valuer;
  }

  boolean has(Parameter parameter) {
    return given.contains(parameter);
  }

  Driver driver(Parameter parameter) {
    return Objects.requireNonNull(drivers.get(parameter));
  }

  double get(Year year, Parameter parameter) {
    return year.get(driver(parameter));
  }

  Figure figure(SavingsFigure figure) {
    return Objects.requireNonNull(figures.get(figure));
  }

  double get(Year year, SavingsFigure figure) {
    return year.get(figure(figure));
  }

  void set(Year year, SavingsFigure figure, double value) {
    year.set(figure(figure), value);
  }

  /** Over all the study's savings books. */
  Figure total(SavingsFigure figure) {
    return Objects.requireNonNull(totals.get(figure));
  }

  List<Gap> gaps() {
    return gaps;
  }

  /** Empty if the regime has none. */
  Optional<Figure> solvencyMargin(Year year) {
    return solvencyMargin.filter(margin -> !Double.isNaN(year.get(margin)));
  }

  Figure requirement() {
    return requirement;
  }

  /** With the cost for each policy at the prices of an index. */
  Terms terms(Year year, double priceIndex) {
    return new Terms(get(year, GUARANTEE_SHIFT) + (has(GUARANTEED_RATE) ? get(year, GUARANTEED_RATE) : 0),
        get(year, PROFIT_SHARING), get(year, FEE), get(year, PREMIUM_CHARGE), get(year, SURRENDER_PENALTY),
        get(year, DEATH_BENEFIT), get(year, MORTALITY_LEVEL), get(year, SURRENDER_LEVEL),
        new DynamicSurrender(new DynamicSurrender.Side(get(year, DYNAMIC_RISE), rise.start(), rise.end()),
            new DynamicSurrender.Side(get(year, DYNAMIC_FALL), fall.start(), fall.end())),
        new Terms.Expenses(get(year, PREMIUM_EXPENSES), get(year, ACCOUNT_EXPENSES),
            get(year, POLICY_EXPENSES) * priceIndex, get(year, EXPENSE_INFLATION)));
  }
}
