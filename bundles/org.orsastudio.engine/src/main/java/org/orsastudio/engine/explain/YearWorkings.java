package org.orsastudio.engine.explain;

import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Position;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.Location;

/** The workings of one year end. The engine uses them as they are, and books and modules through their own. */
public class YearWorkings implements Workings {

  private final Trace trace;
  private final Position position;
  private final int index;
  private final Curves curves;
  private Formula investments = Expression.number(0);
  private List<Formula> results = List.of();

  YearWorkings(Trace trace, Position position, Curves curves) {
    this.trace = trace;
    this.position = position;
    this.index = position.index();
    this.curves = curves;
  }

  protected YearWorkings(YearWorkings other) {
    trace = other.trace;
    position = other.position;
    index = other.index;
    curves = other.curves;
    investments = other.investments;
  }

  public final Trace trace() {
    return trace;
  }

  public final Curves curves() {
    return curves;
  }

  /** Unlike that of {@link #year}, it stays the same once the projection has moved on. */
  public final int index() {
    return index;
  }

  @Override
  public Position year() {
    return position;
  }

  @Override
  public final Formula number(double value) {
    return Expression.number(value);
  }

  @Override
  public final Formula sum(List<Formula> terms) {
    return Expression.sum(terms);
  }

  @Override
  public final Formula figure(Figure figure) {
    return trace.part(figure, index);
  }

  public final Formula figure(StandardFigure figure) {
    return figure(figure.figure());
  }

  @Override
  public final Formula previous(Figure figure) {
    return trace.part(figure, index - 1);
  }

  @Override
  public final Formula driver(Driver driver) {
    return trace.drivers().actual(driver, index);
  }

  @Override
  public final Formula expectedNext(Driver driver) {
    return trace.drivers().expectedNext(driver, index);
  }

  @Override
  public Formula parameter(Parameter parameter, String... keys) {
    throw new IllegalArgumentException("only books and modules have parameters such as " + parameter.name());
  }

  @Override
  public final Formula datum(String label, Unit unit, double value, Location location) {
    return Explanation.input(Heading.timeless(label, unit), value, Origin.at(location));
  }

  @Override
  public Formula discountFactor(double time) {
    return curves.discounting().factor(time);
  }

  @Override
  public final Formula step(String label, Unit unit, Formula formula) {
    return Explanation.step(Heading.of(label, index, unit), formula);
  }

  public final Formula amount(String label, Formula formula) {
    return step(label, Unit.MONEY, formula);
  }

  @Override
  public final Formula computed(String label, Unit unit, double value, String method, List<Formula> inputs) {
    List<Formula> reads = List.copyOf(inputs);
    return Explanation.of(Heading.of(label, index, unit), value, () -> Derivation.method(method, reads));
  }

  public void state(Figure figure, Formula formula) {
    trace.state(figure, index, () -> Derivation.of(formula));
  }

  public final void state(StandardFigure figure, Formula formula) {
    state(figure.figure(), formula);
  }

  /** States the value of all the investments before the year end's trades, for the books that read them. */
  public final void stateInvestments(Formula value) {
    investments = value;
  }

  public final Formula investments() {
    return investments;
  }

  /** States what each holding, then each book, earned in the year, for the analyses that read it. */
  public final void stateResults(List<Formula> ofHoldings, List<Formula> ofBooks) {
    results = Stream.concat(ofHoldings.stream(), ofBooks.stream()).toList();
  }

  public final Formula result(int segment) {
    return results.get(segment);
  }
}
