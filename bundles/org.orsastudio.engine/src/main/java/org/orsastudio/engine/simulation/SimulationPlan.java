package org.orsastudio.engine.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.builtin.SimulationParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedSimulation;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.market.CurvePlan;
import org.orsastudio.engine.state.Departures;
import org.orsastudio.market.ScenarioGenerator;
import org.orsastudio.math.Copula;
import org.orsastudio.math.Interpolation;

/** A study's simulation, compiled: its risks, and how each moves the drivers. Immutable. */
public final class SimulationPlan {

  /** A source of randomness to which outcomes are attributed: a factor, an imported driver, or a book's own claims. */
  record Risk(String name, String title) {
  }

  private final Model model;
  private final CheckedSimulation checked;
  private final CheckedComponent settings;
  private final Copula copula;
  private final List<Risk> risks = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  /** For each book, its index among the risks, or -1 if it draws nothing. */
  private final int[] bookRisks;
  private final Optional<ScenarioSet> imported;

  public SimulationPlan(Model model, CheckedSimulation checked, Diagnostics diagnostics) {
    this.model = model;
    this.checked = checked;
    settings = checked.settings();
    copula = settings.has(SimulationParameters.DEGREES)
        ? Copula.student(checked.correlation(), (int) settings.number(SimulationParameters.DEGREES))
        : Copula.gaussian(checked.correlation());
    checked.factors().forEach(this::link);
    imported = settings.has(SimulationParameters.SCENARIO_SET) ? Optional.of(new ScenarioSet(
        settings.table(SimulationParameters.SCENARIO_SET), checked.imported(), model.study().header()))
            : Optional.empty();
    imported.ifPresent(this::link);
    if (isRiskNeutral()) {
      links.addAll(RiskNeutralDrift.links(this));
      if (!model.study().explorations().appetite().isEmpty()) {
        diagnostics.warning(settings.location(SimulationParameters.WORLD),
            "risk-neutral paths are for valuation: the appetite's probabilities on them are not real-world ones");
      }
    }
    List<CheckedComponent> books = model.study().insurer().books();
    bookRisks = IntStream.range(0, books.size()).map(book ->
        model.books().isRandom(book) ? addRisk("book." + books.get(book).name(), books.get(book).title()) : -1)
            .toArray();
  }

  private int addRisk(String name, String title) {
    risks.add(new Risk(name, title));
    return risks.size() - 1;
  }

  /** Factors come first among the risks, so a factor's risk is also its process. */
  private void link(CheckedSimulation.Factor factor) {
    int process = addRisk(factor.name(), factor.title());
    Link.Coefficient output = (generator, path, year) -> generator.output(process, year, 0);
    boolean multiplies = factor.process().output() == RandomProcess.Output.FACTOR;
    factor.drivers().forEach(driver -> links.add(multiplies
        ? new Link(process, driver, output, Link.Coefficient.ZERO)
            : new Link(process, driver, Link.Coefficient.ONE, output)));
    factor.curve().map(model.market()::curve).ifPresent(curve -> bend(curve, process, (node, planned) ->
        (generator, path, year) ->
            (1 + planned.applyAsDouble(year)) * Math.expm1(generator.output(process, year, node))));
  }

  private void link(ScenarioSet set) {
    List<CheckedSimulation.ImportedColumn> columns = checked.imported();
    Map<String, List<Integer>> byName = IntStream.range(0, columns.size()).boxed()
        .collect(Collectors.groupingBy(column -> columns.get(column).name(), LinkedHashMap::new, Collectors.toList()));
    byName.forEach((name, group) -> {
      CheckedSimulation.ImportedColumn first = columns.get(group.get(0));
      if (checked.factors().stream().anyMatch(factor -> factor.curve().equals(Optional.of(name))
          || first.driver().stream().anyMatch(factor.drivers()::contains))) {
        throw new InputException(
            first.column().location(), name + " is moved by a random factor too; keep one of the two");
      }
      int risk = addRisk(name, name);
      int column = group.get(0);
      first.driver().ifPresentOrElse(
          driver -> links.add(
              new Link(risk, driver, Link.Coefficient.ZERO, (generator, path, year) -> set.value(path, column, year))),
          () -> importCurve(model.market().curve(name), risk, set, group));
    });
  }

  /** The rates' departures from the plan are interpolated between the maturities given, and held beyond them. */
  private void importCurve(CurvePlan curve, int risk, ScenarioSet set, List<Integer> columns) {
    IntToDoubleFunction maturity = column -> checked.imported().get(column).maturity();
    bend(curve, risk, (node, planned) -> {
      double[] weights = columns.stream()
          .mapToDouble(column -> Interpolation.of(columns.stream().collect(Collectors.toMap(
          maturity::applyAsDouble, other -> other.equals(column) ? 1.0 : 0.0))).at(MarketParameters.NODES.get(node)))
              .toArray();
      return (generator, path, year) -> {
        double departure = 0;
        for (int index = 0; index < weights.length; index++) {
          int column = columns.get(index);
          departure += weights[index] == 0 ? 0
              : weights[index]
                  * (set.value(path, column, year) - curve.unstressed(year).zeroRate(maturity.applyAsDouble(column)));
        }
        return departure;
      };
    });
  }

  /** Links a risk to each node of a curve, given the node's number and its planned rate by year. */
  private void bend(CurvePlan curve, int risk, BiFunction<Integer, IntToDoubleFunction, Link.Coefficient> departure) {
    for (int node = 0; node < MarketParameters.NODES.size(); node++) {
      int maturity = MarketParameters.NODES.get(node);
      links.add(new Link(risk, curve.nodeShifts().get(node).index(), Link.Coefficient.ONE,
          departure.apply(node, year -> curve.unstressed(year).zeroRate(maturity))));
    }
  }

  public int paths(RunOptions options) {
    int available = imported.map(ScenarioSet::size).orElse(SimulationParameters.MOST_PATHS);
    int paths = options.paths().orElse(imported.isPresent() && !settings.isWritten(SimulationParameters.PATHS)
        ? available : (int) settings.number(SimulationParameters.PATHS));
    requireAvailable(paths);
    return paths;
  }

  private void requireAvailable(int path) {
    int available = imported.map(ScenarioSet::size).orElse(SimulationParameters.MOST_PATHS);
    if (path > available) {
      throw new InputException(settings.location(SimulationParameters.PATHS), path + " is beyond the " + available
          + " paths that " + (imported.isPresent() ? "the scenario set holds" : "a run can have"));
    }
  }

  long seed(RunOptions options) {
    return options.seed().orElse((long) settings.number(SimulationParameters.SEED));
  }

  /** One path, for a scenario that replays it. */
  public Departures replay(int path, RunOptions options) {
    requireAvailable(path);
    return new PathDraws(this, seed(options)).draw(path, PathDraws.ALL_RISKS);
  }

  ScenarioGenerator generator(long seed) {
    return new ScenarioGenerator(checked.factors().stream().map(CheckedSimulation.Factor::process).toList(), copula,
        isRiskNeutral(), MarketParameters.NODES, model.horizon(), seed);
  }

  boolean isRiskNeutral() {
    return settings.text(SimulationParameters.WORLD).equals(SimulationParameters.RISK_NEUTRAL);
  }

  Model model() {
    return model;
  }

  CheckedSimulation checked() {
    return checked;
  }

  List<Risk> risks() {
    return risks;
  }

  List<Link> links() {
    return links;
  }

  int riskOfBook(int book) {
    return bookRisks[book];
  }
}
