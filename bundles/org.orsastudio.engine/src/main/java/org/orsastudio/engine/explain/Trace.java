package org.orsastudio.engine.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Position;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.engine.state.Departures;
import org.orsastudio.engine.state.FigureTable;
import org.orsastudio.engine.state.Grid;

/** The formulas that one projection's figures were given, by year. */
public final class Trace {

  private record Key(int figure, int year) {
  }

  private record Statement(Heading heading, Supplier<Derivation> derivation) {
  }

  private final Grid grid;
  private final DriverFormulas drivers;
  private final Map<Integer, FigureDefinition> reported = new HashMap<>();
  private final Map<String, String> notAssessed = new HashMap<>();
  private final Map<Key, Statement> statements = new HashMap<>();
  private final Map<Key, Formula> standIns = new HashMap<>();
  private final Map<Key, Explanation> figures = new HashMap<>();
  private final RegimeInputs regime;
  private final List<YearWorkings> years = new ArrayList<>();

  /** The grid may still be filling: a year is read only once it is closed. */
  public Trace(CheckedStudy study, CheckedScenario scenario, FigureTable table, Grid grid, Departures departures) {
    this.grid = grid;
    table.definitions().forEach(definition -> reported.put(table.get(definition.name()).index(), definition));
    drivers = new DriverFormulas(study, scenario, this, grid, departures);
    regime = new RegimeInputs(drivers);
  }

  public DriverFormulas drivers() {
    return drivers;
  }

  public RegimeInputs regime() {
    return regime;
  }

  /** Opens the workings of the next year end. */
  public YearWorkings openYear(Position position, Curves curves) {
    years.add(new YearWorkings(this, position, curves));
    return year(years.size() - 1);
  }

  public YearWorkings year(int index) {
    return years.get(index);
  }

  /** Notes why the modules of a tree have no value. */
  public void describe(CapitalNode module) {
    module.notAssessedBecause().ifPresent(reason -> notAssessed.put(module.figure(), reason));
    module.children().forEach(this::describe);
  }

  /** States how a figure of the results is obtained. */
  public void state(Figure figure, int year, Supplier<Derivation> derivation) {
    state(figure, heading(figure, year), derivation);
  }

  /** The same for a figure that may be left out of the results, which then takes the heading given. */
  public void state(Figure figure, Heading heading, Supplier<Derivation> derivation) {
    int year = heading.year().orElseThrow();
    statements.put(new Key(figure.index(), year),
        new Statement(reported.containsKey(figure.index()) ? heading(figure, year) : heading, derivation));
  }

  /** Leaves a figure that is 0 out of every formula, as for a bond that has matured. */
  public void omit(Figure figure, int year) {
    standIns.put(new Key(figure.index(), year), Expression.number(0));
  }

  /** Shows a figure of the results in place of one that is left out of them and always has its value. */
  public void alias(Figure hidden, Figure shown, int year) {
    standIns.put(new Key(hidden.index(), year), figure(shown, year));
  }

  /** As a part of a formula. */
  public Formula part(Figure figure, int year) {
    return Objects.requireNonNullElseGet(standIns.get(new Key(figure.index(), year)), () -> figure(figure, year));
  }

  public Explanation figure(Figure figure, int year) {
    return figures.computeIfAbsent(new Key(figure.index(), year), key -> {
      double value = year < 0 ? Double.NaN : grid.figure(key.figure(), year);
      Statement known = statements.get(key);
      return Explanation.of(known == null ? heading(figure, year) : known.heading(),
          Double.isFinite(value) ? value : Double.NaN,
          () -> Double.isFinite(value) ? stated(key) : Derivation.missing(whyMissing(key)));
    });
  }

  private Derivation stated(Key key) {
    Statement statement = statements.get(key);
    return statement == null ? Derivation.unstated("nothing states its formula", List.of())
        : statement.derivation().get();
  }

  private String whyMissing(Key key) {
    FigureDefinition definition = reported.get(key.figure());
    if (definition != null && notAssessed.containsKey(definition.name())) {
      return "it is not assessed: " + notAssessed.get(definition.name());
    }
    if (definition != null && definition.measure() == FigureDefinition.Measure.FLOW && key.year() == 0) {
      return "it is a flow over a year, and so starts in year 1";
    }
    return "it does not exist in this year";
  }

  private Heading heading(Figure figure, int year) {
    FigureDefinition definition = reported.get(figure.index());
    return definition == null ? Heading.of("Intermediate figure", year, Unit.MONEY) : Heading.of(definition, year);
  }
}
