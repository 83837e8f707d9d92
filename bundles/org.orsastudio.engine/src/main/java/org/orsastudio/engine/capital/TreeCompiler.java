package org.orsastudio.engine.capital;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Figure;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.capital.Transfer;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.RegimeEntry;

/** Compiles a regime's modules for one date and one view, each after those that it reads. */
final class TreeCompiler {

  private final Surroundings surroundings;
  private final CheckedRegime regime;
  private final LocalDate date;
  private final View view;
  private final boolean hasOwnParameters;
  /** Before the names under which its figures are reported; null if they are not. */
  private final @Nullable String prefix;
  /** Shared by all the trees of a year, so that they come out in an order fit for calculation. */
  private final List<Step> steps;
  private final Map<View, TreeCompiler> views;
  private final Map<String, CheckedModule> modules;
  private final Map<String, Assessment> assessments = new HashMap<>();
  private final Map<String, Figure> figures = new HashMap<>();
  private final Set<String> inProgress = new LinkedHashSet<>();
  private final Set<RegimeEntry> entriesUsed = new HashSet<>();

  TreeCompiler(
      Surroundings surroundings, CheckedRegime regime, LocalDate date, @Nullable String prefix, List<Step> steps) {
    this(surroundings, regime, date, View.STANDARD, prefix, steps, new HashMap<>());
  }

  private TreeCompiler(Surroundings surroundings, CheckedRegime regime, LocalDate date, View view,
      @Nullable String prefix, List<Step> steps, Map<View, TreeCompiler> views) {
    this.surroundings = surroundings;
    this.regime = regime;
    this.date = date;
    this.view = view;
    hasOwnParameters = !regime.equals(surroundings.study().regime());
    this.prefix = prefix;
    this.steps = steps;
    this.views = views;
    modules = regime.byPath();
    modules.remove(CheckedRegime.CURVE);
  }

  Surroundings surroundings() {
    return surroundings;
  }

  View view() {
    return view;
  }

  /** The same regime at the same date, on other terms. */
  TreeCompiler in(View other) {
    views.putIfAbsent(view, this);
    return views.computeIfAbsent(other, key -> new TreeCompiler(surroundings, regime, date, key, null, steps, views));
  }

  /** A module's figure, compiled if need be; or a figure that a module defined; or one of the balance sheet. */
  Optional<Figure> figure(String name) {
    CheckedModule module = modules.get(name);
    if (module != null) {
      return assess(module) instanceof Assessment.Assessed ? Optional.ofNullable(figures.get(name)) : Optional.empty();
    }
    boolean ofAModule = modules.containsKey(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    return figures.containsKey(name) || ofAModule
        ? Optional.ofNullable(figures.get(name)) : surroundings.figures().find(name);
  }

  /** Defines a figure that a module sets beside its own. */
  Figure defineDetail(FigureDefinition definition, Location location) {
    if (modules.containsKey(definition.name())) {
      throw new InputException(location, definition.name() + " is one of this module's own figures; rename the module");
    }
    return define(definition);
  }

  private Figure define(FigureDefinition definition) {
    return figures.computeIfAbsent(definition.name(), name -> prefix == null ? surroundings.figures().unreported()
        : surroundings.figures().define(
            new FigureDefinition(prefix + name, definition.label(), definition.measure(), definition.formula())));
  }

  /** Whether an entry gives a value to a module that is assessed, in any view. */
  boolean uses(RegimeEntry entry) {
    return entriesUsed.contains(entry) || views.values().stream().anyMatch(tree -> tree.entriesUsed.contains(entry));
  }

  Assessment assess(CheckedModule module) {
    String name = module.figure();
    Assessment assessment = assessments.get(name);
    if (assessment == null) {
      if (!inProgress.add(name)) {
        throw new InputException(
            module.location(), "modules need each other: " + String.join(" -> ", inProgress) + " -> " + name);
      }
      Statements statements = new Statements(new Statements.Dated(module, date), view.basis(), terms());
      // A module at fault stands as not assessed, so that the faults of the others are reported with its own.
      assessment = surroundings.diagnostics().attempt(() -> compile(module, statements))
          .orElseGet(() -> new Assessment.NotAssessed("its inputs are at fault"));
      if (assessment instanceof Assessment.Assessed assessed) {
        steps.add(new Step(name, define(new FigureDefinition(
            name, module.title(), FigureDefinition.Measure.BALANCE, assessed.formula())), assessed.charge(),
            statements));
      }
      assessments.put(name, assessment);
      inProgress.remove(name);
    }
    return assessment;
  }

  /** What tells this tree's figures from those of the results. */
  private String terms() {
    Transfer transfer = view.transfer();
    return (hasOwnParameters ? ", with own parameters" : "")
        + (transfer == null ? "" : transfer.life() ? ", life run-off" : ", non-life run-off")
        + (view.basis() == Basis.STANDARD ? "" : ", " + view.basis().name().toLowerCase(Locale.ROOT).replace('_', ' '));
  }

  private Assessment compile(CheckedModule module, Statements statements) {
    if (!view.keeps(module)) {
      return new Assessment.NotAssessed("it is not transferred");
    }
    Optional<CheckedModule> enteredAbove = modules.values().stream()
        .filter(other -> entered(other).isPresent()
            && other.flatten().anyMatch(part -> part.figure().equals(module.figure())))
        .findFirst();
    if (enteredAbove.isPresent() && !enteredAbove.get().figure().equals(module.figure())) {
      entered(module).ifPresent(entry -> surroundings.diagnostics().warning(entry.record().location(),
          "this has no effect, since the study enters " + enteredAbove.get().figure() + " as a whole"));
      return new Assessment.NotAssessed("the study enters " + enteredAbove.get().figure() + " as a whole");
    }
    RiskModuleKind kind = (RiskModuleKind) module.kind();
    Optional<RegimeEntry> entered = entered(module);
    if (entered.isPresent()) {
      statements.own = workings -> EnteredCapital.explain(entered.get(), workings);
      return EnteredCapital.compile(entered.get(), kind.range(), in(View.STANDARD));
    }
    List<ModuleContext.Child> children =
        module.children().stream().map(child -> new ModuleContext.Child(child.name(), figure(child.figure()))).toList();
    DatedParameters parameters = new DatedParameters(module, date);
    Assessment assessment = kind.compile(new CompilingModule(this, module, parameters, children, statements));
    if (assessment instanceof Assessment.Assessed) {
      entriesUsed.addAll(parameters.entries());
    }
    return assessment;
  }

  private Optional<RegimeEntry> entered(CheckedModule module) {
    return module.inForce(RegimeEntry.WHOLE_MODULE, date).values().stream()
        .filter(entry -> view.takesEnteredCapital(module)).findFirst();
  }
}
