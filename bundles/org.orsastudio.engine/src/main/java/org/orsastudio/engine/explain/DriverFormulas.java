package org.orsastudio.engine.explain;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Estimate;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Effect;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.engine.state.Departures;
import org.orsastudio.engine.state.Grid;

/** Explains drivers: what the study writes, then a replayed path's draw, then each stress, then each action. */
public final class DriverFormulas {

  private record Key(int driver, int year) {
  }

  static final String DEFAULT = "the default: this block does not set it";

  private final CheckedStudy study;
  private final CheckedScenario scenario;
  private final Trace trace;
  private final Grid grid;
  private final Departures departures;
  private final Map<Key, Explanation> planned = new HashMap<>();
  private final Map<Key, Explanation> actual = new HashMap<>();
  private final IdentityHashMap<Argument, Explanation> others = new IdentityHashMap<>();

  DriverFormulas(CheckedStudy study, CheckedScenario scenario, Trace trace, Grid grid, Departures departures) {
    this.study = study;
    this.scenario = scenario;
    this.trace = trace;
    this.grid = grid;
    this.departures = departures;
  }

  /** Its value in the central plan, before any action. One that never varies is a single part for all years. */
  public Explanation planned(Driver driver, int year) {
    Quantity quantity = study.quantities().get(driver.index());
    boolean constant = quantity.central().isConstant();
    int at = constant ? study.header().horizon() : year;
    return planned.computeIfAbsent(new Key(driver.index(), at), key -> Explanation.of(
        constant ? Heading.timeless(quantity.path(), quantity.unit()).named(quantity.path())
            : heading(quantity, "", at),
        quantity.central().in(at), () -> written(quantity, reads(quantity.term(), at, true))));
  }

  public Explanation actual(Driver driver, int year) {
    Key key = new Key(driver.index(), year);
    Explanation known = actual.get(key);
    if (known == null) {
      known = changed(driver, year);
      actual.put(key, known);
    }
    return known;
  }

  public Formula expectedNext(Driver driver, int year) {
    Explanation now = actual(driver, year);
    Explanation plan = planned(driver, year);
    Explanation next = planned(driver, year + 1);
    if (now.equals(plan)) {
      return next;
    }
    Quantity quantity = study.quantities().get(driver.index());
    return Explanation.step(Heading.of(quantity.path() + ", as expected for the next year", year, quantity.unit()),
        plan.value() == 0 ? now.plus(next) : next.times(now).over(plan));
  }

  /** One argument of a book, a holding or a curve. A number is that of the central plan at the valuation date. */
  public Explanation argument(CheckedComponent component, String parameter) {
    Argument argument = component.arguments().get(parameter);
    if (argument == null) {
      throw new IllegalArgumentException(component.name() + " has no '" + parameter + "'");
    }
    if (argument instanceof Argument.Numeric numeric) {
      return planned(new Driver(numeric.index()), 0);
    }
    String path = component.name() + "." + parameter;
    return others.computeIfAbsent(argument, unused -> Explanation.of(
        Heading.timeless(path, Unit.NUMBER).named(path), Double.NaN, () -> nonNumeric(argument)));
  }

  private static Derivation nonNumeric(Argument argument) {
    if (argument instanceof Argument.Textual text) {
      return Derivation.input(Origin.written(text.location(), text.text()), text.written() ? "" : DEFAULT,
          List.of());
    }
    Location file = argument instanceof Argument.Tabular table
        ? table.table().location() : Location.of(((Argument.Document) argument).name());
    return Derivation.input(Origin.at(file), "the whole table", List.of());
  }

  private Explanation changed(Driver driver, int year) {
    Quantity quantity = study.quantities().get(driver.index());
    List<Formula> reads = quantity.inputs().isEmpty() ? List.of() : reads(quantity.term(), year, false);
    Explanation base = reads.isEmpty() || reads.equals(reads(quantity.term(), year, true)) ? planned(driver, year)
        : Explanation.of(heading(quantity, "", year), quantity.term().at(grid, year), () -> written(quantity, reads));
    double drawn = departures.apply(driver.index(), year, base.value());
    Formula value = drawn == base.value() ? base : Explanation.of(heading(quantity, ", on the path", year), drawn, () ->
        Derivation.method("drawn by the study's simulation" + departures.label(), List.of(base)));
    for (CheckedScenario.Shock shock : scenario.shocks()) {
      if (shock.effect().driver() == driver.index() && year >= shock.firstYear() && year <= shock.lastYear()) {
        value = apply(shock.effect(), value, Explanation.input(
            amount("Stress", shock.effect(), quantity, year), shock.amount().in(year), origin(shock.effect())));
      }
    }
    for (CheckedAction action : study.actions()) {
      value = afterAction(action, driver, year, value);
    }
    Formula result = value;
    double found = grid.quantity(driver.index(), year);
    return result instanceof Explanation same && same.heading().name().isPresent() && same.gives(found)
        ? same : Explanation.of(heading(quantity, ", as changed", year), found, () -> Derivation.of(result));
  }

  /** An action's amounts are those read at the last year end at which its condition held. */
  private Formula afterAction(CheckedAction action, Driver driver, int year, Formula before) {
    Formula value = before;
    for (CheckedAction.Step step : action.steps()) {
      OptionalInt fired = step.effect().driver() != driver.index() ? OptionalInt.empty()
          : IntStream.range(Math.max(0, year - action.years()), year)
              .filter(closed -> action.condition().at(grid, closed) != 0).max();
      if (fired.isPresent()) {
        int at = fired.getAsInt();
        Heading heading = amount("Action " + action.name(), step.effect(), study.quantities().get(driver.index()), at);
        value = apply(step.effect(), value, Explanation.of(heading, step.amount().at(grid, at), () -> Derivation.input(
            origin(step.effect()), "it applies because " + action.conditionText(),
            Stream.of(step.amount(), action.condition()).flatMap(term -> reads(term, at, false).stream()).toList())));
      }
    }
    return value;
  }

  private static Formula apply(Effect effect, Formula value, Formula amount) {
    return switch (effect.operation()) {
      case REPLACE -> amount;
      case INCREASE_BY_SHARE -> value.times(Expression.number(1).plus(amount));
      case DECREASE_BY_SHARE -> value.times(amount.complement());
      case ADD -> value.plus(amount);
    };
  }

  private static Heading amount(String label, Effect effect, Quantity quantity, int year) {
    boolean share = effect.operation() == Effect.Operation.INCREASE_BY_SHARE
        || effect.operation() == Effect.Operation.DECREASE_BY_SHARE;
    return Heading.of(label, year, share ? Unit.SHARE : quantity.unit());
  }

  private static Origin origin(Effect effect) {
    return Origin.written(effect.location(), effect.text());
  }

  private static Heading heading(Quantity quantity, String stage, int year) {
    return Heading.of(quantity.path() + stage, year, quantity.unit()).named(quantity.path());
  }

  private Derivation written(Quantity quantity, List<Formula> reads) {
    return Derivation.input(new Origin(quantity.location(), quantity.written(), Optional.empty()),
        quantity.written().isEmpty() ? DEFAULT : "",
        Stream.concat(reads.stream(), fitsNamedIn(quantity.written().orElse(""))).toList());
  }

  /** The drivers and figures that one of the study's expressions reads in a year. */
  public List<Formula> reads(Term term, int year, boolean asPlanned) {
    Set<Formula> parts = new LinkedHashSet<>();
    term.at(new Term.Frame() {
      @Override
      public double quantity(int index, int inYear) {
        return noted(asPlanned ? planned(new Driver(index), inYear) : actual(new Driver(index), inYear));
      }

      @Override
      public double figure(int index, int inYear) {
        return noted(trace.figure(new Figure(index), inYear));
      }

      private double noted(Formula part) {
        parts.add(part);
        return part.value();
      }
    }, year);
    return List.copyOf(parts);
  }

  /** The assumptions and fitted models that a regime's value names. Only its text is kept, so they are found there. */
  List<Formula> namedIn(String written) {
    Set<String> names = names(written);
    Stream<Formula> assumptions = IntStream.range(0, study.quantities().size())
        .filter(index -> names.contains(study.quantities().get(index).path()))
        .mapToObj(index -> planned(new Driver(index), 0));
    return Stream.concat(assumptions, fitsNamedIn(written)).toList();
  }

  private Stream<Formula> fitsNamedIn(String written) {
    return names(written).stream().flatMap(name -> study.fits().stream()
        .filter(fit -> name.startsWith(fit.name() + ".") && study.quantities().stream()
            .noneMatch(quantity -> quantity.path().equals(name)))
        .map(fit -> estimate(fit, name)));
  }

  private Formula estimate(FitRecord fit, String name) {
    Optional<Estimate> estimate =
        fit.fit().estimates().stream().filter(found -> name.equals(fit.name() + "." + found.name())).findFirst();
    Stream<Formula> settings = IntStream.range(0, study.quantities().size())
        .filter(index -> study.quantities().get(index).path().startsWith(fit.name() + "."))
        .mapToObj(index -> planned(new Driver(index), 0));
    Formula data = Explanation.of(Heading.timeless(fit.title(), Unit.NUMBER), Double.NaN,
        () -> Derivation.input(Origin.at(Location.of(fit.fit().data())), "the whole table", List.of()));
    List<Formula> reads = Stream.concat(Stream.of(data), settings).toList();
    return Explanation.of(Heading.timeless(name, estimate.map(Estimate::unit).orElse(Unit.NUMBER)).named(name),
        estimate.map(Estimate::value).orElse(Double.NaN),
        () -> Derivation.method("estimated by fitting " + fit.kind(), reads));
  }

  private static Set<String> names(String written) {
    return new LinkedHashSet<>(List.of(written.replaceAll("\"[^\"]*\"", " ").split("[^\\p{L}\\d_.]+", -1)));
  }
}
