package org.orsastudio.engine.capital;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.dsl.checked.RegimeEntry;

/** Compiles a regime's modules for one date, each after those that it reads. */
final class YearCompiler {

  /** A module ready to calculate. */
  record Step(String name, Figure figure, Charge charge) {
  }

  private final Surroundings surroundings;
  private final LocalDate date;
  private final Map<String, CheckedModule> modules = new HashMap<>();
  private final Map<String, Assessment> assessments = new HashMap<>();
  private final Set<String> inProgress = new LinkedHashSet<>();
  private final Set<RegimeEntry> entriesUsed = new HashSet<>();
  private final List<Step> steps = new ArrayList<>();

  YearCompiler(Surroundings surroundings, LocalDate date) {
    this.surroundings = surroundings;
    this.date = date;
    surroundings.study().regime().modules().forEach(module -> modules.put(module.figure(), module));
  }

  /** Compiles modules, and returns the steps that they add to those of earlier calls. */
  List<Step> compile(List<String> figures) {
    int before = steps.size();
    figures.forEach(figure -> assess(requireNonNull(modules.get(figure))));
    return List.copyOf(steps.subList(before, steps.size()));
  }

  Assessment assessment(CheckedModule module) {
    return requireNonNull(assessments.get(module.figure()));
  }

  /** Whether an entry gives a value to a module that is assessed. */
  boolean uses(RegimeEntry entry) {
    return entriesUsed.contains(entry);
  }

  private Optional<Figure> assess(CheckedModule module) {
    String name = module.figure();
    if (!assessments.containsKey(name)) {
      if (!inProgress.add(name)) {
        throw new InputException(
            module.location(), "modules need each other: " + String.join(" -> ", inProgress) + " -> " + name);
      }
      List<ModuleContext.Child> children =
          module.children().stream().map(child -> new ModuleContext.Child(child.name(), assess(child))).toList();
      // A module at fault stands as not assessed, so that the faults of the others are reported with its own.
      Assessment assessment = surroundings.diagnostics().attempt(() -> compile(module, children))
          .orElseGet(() -> new Assessment.NotAssessed("its inputs are at fault"));
      assessments.put(name, assessment);
      inProgress.remove(name);
    }
    return assessment(module) instanceof Assessment.Assessed ? surroundings.figures().find(name) : Optional.empty();
  }

  private Assessment compile(CheckedModule module, List<ModuleContext.Child> children) {
    DatedParameters parameters = new DatedParameters(module, date);
    Assessment assessment = module.kind().compile(new Context(module, parameters, children));
    if (assessment instanceof Assessment.Assessed assessed) {
      Figure figure = surroundings.figures().define(
          new FigureDefinition(module.figure(), module.title(), FigureDefinition.Measure.BALANCE, assessed.formula()));
      steps.add(new Step(module.figure(), figure, assessed.charge()));
      entriesUsed.addAll(parameters.entries());
    }
    return assessment;
  }

  private final class Context implements ModuleContext {

    private final CheckedModule module;
    private final DatedParameters parameters;
    private final List<Child> children;

    Context(CheckedModule module, DatedParameters parameters, List<Child> children) {
      this.module = module;
      this.parameters = parameters;
      this.children = children;
    }

    @Override
    public String name() {
      return module.figure();
    }

    @Override
    public Location location() {
      return module.location();
    }

    @Override
    public String currency() {
      return surroundings.study().header().currency();
    }

    @Override
    public RegimeParameters parameters() {
      return parameters;
    }

    @Override
    public List<Child> children() {
      return children;
    }

    @Override
    public Optional<Figure> figure(String name) {
      CheckedModule other = modules.get(name);
      return other == null ? surroundings.figures().find(name) : assess(other);
    }

    @Override
    public Optional<Driver> driver(String path) {
      List<Quantity> quantities = surroundings.study().quantities();
      return IntStream.range(0, quantities.size()).filter(index -> quantities.get(index).path().equals(path))
          .mapToObj(Driver::new).findFirst();
    }

    @Override
    public Figure define(String suffix, String label, String formula) {
      String name = module.figure() + "." + suffix;
      if (modules.containsKey(name)) {
        throw new InputException(module.location(), name + " is one of this module's own figures; rename the module");
      }
      return surroundings.figures()
          .define(new FigureDefinition(name, label, FigureDefinition.Measure.BALANCE, formula));
    }

    @Override
    public List<AssetLine> assets() {
      return surroundings.assets();
    }

    @Override
    public List<Exposure> exposures(String measure) {
      return surroundings.exposures().stream().filter(exposure -> exposure.measure().equals(measure)).toList();
    }

    @Override
    public void warn(Location location, String message) {
      surroundings.diagnostics().warning(location, message);
    }
  }
}
