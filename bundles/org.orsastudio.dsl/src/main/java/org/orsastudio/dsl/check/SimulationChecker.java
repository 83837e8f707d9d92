package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orsastudio.api.random.ProcessKind;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.builtin.SimulationParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedSimulation;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.math.CorrelationMatrix;
import org.orsastudio.model.scenario.RandomFactor;
import org.orsastudio.model.scenario.ScenarioPackage;
import org.orsastudio.model.scenario.Simulation;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;

/** Checks the {@code simulation} block. */
final class SimulationChecker {

  private static final String NAME = "simulation";
  private static final Pattern ZERO_RATE = Pattern.compile("(.+)\\.rate_(\\d{1,3})y");

  private final Simulation simulation;
  private final Assumptions assumptions;
  private final Diagnostics diagnostics;
  private final Declared settings;
  /** Each factor's process, to be made once the overrides are in. */
  private final Map<RandomFactor, Supplier<RandomProcess>> processes = new LinkedHashMap<>();

  private SimulationChecker(Simulation simulation, Catalog catalog, Assumptions assumptions, Diagnostics diagnostics) {
    this.simulation = simulation;
    this.assumptions = assumptions;
    this.diagnostics = diagnostics;
    settings =
        new Declared(NAME, NAME, NAME, SimulationParameters.ALL, Nodes.location(simulation), assumptions, diagnostics);
    settings.write(simulation);
    simulation.getFactors().stream().filter(new UniqueNames(diagnostics)::claim)
        .forEach(factor -> diagnostics.check(() -> processes.put(factor, declare(factor, catalog))));
  }

  /** Declares the block's slots, if the study has one. */
  static Optional<SimulationChecker> declare(StudyFiles files, Assumptions assumptions, Diagnostics diagnostics) {
    UniqueNames names = new UniqueNames(diagnostics);
    List<Simulation> blocks = files.all(Simulation.class);
    blocks.forEach(block -> names.claim(NAME, Nodes.location(block)));
    return blocks.stream().findFirst()
        .map(block -> new SimulationChecker(block, files.catalog(), assumptions, diagnostics));
  }

  private Supplier<RandomProcess> declare(RandomFactor factor, Catalog catalog) {
    Location location = Nodes.location(factor, ScenarioPackage.Literals.RANDOM_FACTOR__KIND);
    Optional<FittedModel> model = assumptions.model(factor.getKind());
    if (model.isPresent()) {
      if (!factor.getSettings().isEmpty()) {
        throw new InputException(location, "a fit's parameters are given where it is fitted");
      }
      return () -> model.get().record().fit().process().orElseThrow(() -> new InputException(location,
          factor.getKind() + " gives estimates but no process; pass one on, as in: lognormal { sd = " + factor.getKind()
              + ".sigma }"));
    }
    ProcessKind kind = catalog.processes().get(factor.getKind());
    if (kind == null) {
      throw new InputException(location, "'" + factor.getKind() + "' is neither a fit nor a kind of process"
          + Spelling.hint(factor.getKind(), Stream.concat(
              assumptions.models().stream().map(FittedModel::name), catalog.processes().keySet().stream()).toList()));
    }
    Declared declared =
        new Declared(NAME + "." + factor.getName(), factor.getName(), kind.name(), kind.parameters(), location,
            assumptions, diagnostics);
    declared.write(factor);
    return () -> kind.create(declared.whole());
  }

  CheckedSimulation check(ChangeChecker changes) {
    List<CheckedSimulation.Factor> factors = processes.keySet().stream()
        .flatMap(factor -> diagnostics.attempt(() -> factor(factor, changes)).stream()).toList();
    CheckedComponent given = settings.whole();
    if (given.text(SimulationParameters.COPULA)
        .equals(SimulationParameters.STUDENT) != given.has(SimulationParameters.DEGREES)) {
      throw new InputException(
          given.location(SimulationParameters.DEGREES), "a student copula, and no other, has degrees");
    }
    CorrelationMatrix correlation = Correlations.of(
        simulation.getFactors().stream().map(RandomFactor::getName).toList(), simulation.getCorrelations(),
            assumptions);
    return new CheckedSimulation(given, factors, correlation, given.has(SimulationParameters.SCENARIO_SET)
        ? imported(given.table(SimulationParameters.SCENARIO_SET), changes) : List.of());
  }

  private CheckedSimulation.Factor factor(RandomFactor factor, ChangeChecker changes) {
    RandomProcess process = requireNonNull(processes.get(factor)).get();
    Location location = Nodes.nameLocation(factor);
    String title = Objects.requireNonNullElse(factor.getTitle(), factor.getName());
    List<String> targets = factor.getTargets();
    boolean isCurve = process.output() == RandomProcess.Output.CURVE;
    if (isCurve != targets.stream().anyMatch(changes::isCurve) || (isCurve && targets.size() > 1)) {
      throw new InputException(location, isCurve ? "a model of rates moves one curve, and nothing else"
          : "a curve is moved by a model of rates; to move it in parallel, name its shift");
    }
    if (isCurve) {
      return new CheckedSimulation.Factor(
          factor.getName(), title, process, List.of(), Optional.of(targets.get(0)), location);
    }
    List<Integer> drivers = new ArrayList<>();
    for (String path : targets) {
      ChangeChecker.Target target = changes.target(path, location);
      if (process.output() == RandomProcess.Output.SHIFT && !target.isPercentage()) {
        throw new InputException(
            location, "wrong unit: this process adds points, but " + path + " is " + target.dimension().describe());
      }
      if (process.output() == RandomProcess.Output.FACTOR && target.quantity().central().isConstant()
          && target.quantity().central().in(0) == 0) {
        throw new InputException(location, "this process multiplies " + path + ", which is 0, so it would do nothing");
      }
      drivers.add(target.index());
    }
    return new CheckedSimulation.Factor(
        factor.getName(), title, process, drivers.stream().distinct().toList(), Optional.empty(), location);
  }

  private static List<CheckedSimulation.ImportedColumn> imported(Table set, ChangeChecker changes) {
    List<Column> keys = List.of(set.column("path", "scenario"), set.column("year"));
    return set.columns().stream().filter(column -> !keys.contains(column)).map(column -> {
      Matcher rate = ZERO_RATE.matcher(column.header());
      return rate.matches() && changes.isCurve(rate.group(1))
          ? new CheckedSimulation.ImportedColumn(
              column, rate.group(1), OptionalInt.empty(), Double.parseDouble(rate.group(2)))
          : new CheckedSimulation.ImportedColumn(
              column, column.header(), OptionalInt.of(changes.target(column.header(), column.location()).index()), 0);
    }).toList();
  }
}
