package org.orsastudio.engine.capital;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orsastudio.api.Figure;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.CurveRule;
import org.orsastudio.api.capital.Position;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.engine.market.Market;

/** The regime for each projection year. Immutable. */
public final class CapitalPlan {

  private final CheckedRegime regime;
  private final List<YearPlan> years = new ArrayList<>();

  /**
   * Compiles the regime.
   *
   * @param pinned the date whose parameters apply in every year; if empty, each year takes those of its own date
   */
  public CapitalPlan(Surroundings surroundings, Market market, Optional<LocalDate> pinned) {
    regime = surroundings.study().regime();
    Header header = surroundings.study().header();
    for (int year = 0; year <= header.horizon(); year++) {
      years.add(new YearPlan(surroundings, market, pinned.orElse(header.date(year)), year == 0));
    }
  }

  /** By currency. */
  public List<CurveRule> curveRules(int year) {
    return years.get(year).curveRules();
  }

  public void assessRiskMargin(Position position) {
    assess(years.get(position.index()).beforeResult(), position);
  }

  public void assessRequirements(Position position) {
    assess(years.get(position.index()).afterResult(), position);
  }

  public void assessNeeds(Position position) {
    assess(years.get(position.index()).ofTheNeeds(), position);
  }

  /** Each module's calculation in a year, by its figure and in order. */
  public Map<Figure, Charge> steps(int year) {
    Map<Figure, Charge> steps = new LinkedHashMap<>();
    allSteps(year).forEach(step -> steps.put(step.figure(), step.charge()));
    return steps;
  }

  private static void assess(List<Step> steps, Position position) {
    for (Step step : steps) {
      double charge = step.charge().at(position);
      if (!Double.isFinite(charge)) {
        throw new IllegalStateException(
            "the module " + step.name() + " gave " + charge + " in year " + position.index());
      }
      position.set(step.figure(), charge);
    }
  }

  /** All of a year's calculations, in their order. */
  List<Step> allSteps(int year) {
    YearPlan plan = years.get(year);
    return Stream.of(plan.beforeResult(), plan.afterResult(), plan.ofTheNeeds()).flatMap(List::stream).toList();
  }

  /** False only for a module that is assessed in no year. */
  public boolean isAssessed(String figure) {
    return regime.modules().stream().filter(module -> module.figure().equals(figure))
        .allMatch(module -> notAssessedBecause(module).isEmpty());
  }

  private Optional<String> notAssessedBecause(CheckedModule module) {
    List<Assessment> byYear = years.stream().map(year -> year.assessment(module)).toList();
    return byYear.stream().noneMatch(Assessment.Assessed.class::isInstance)
        ? Optional.of(((Assessment.NotAssessed) byYear.get(0)).reason()) : Optional.empty();
  }

  /** The tree under each of the regime's top-level modules. */
  public List<CapitalNode> trees() {
    return regime.roots().stream().map(this::node).toList();
  }

  /** What lies inside entered capital is covered by it, and so is not shown as missing. */
  private CapitalNode node(CheckedModule module) {
    boolean entered = module.entries().stream().anyMatch(entry -> entry.entered().isPresent());
    return new CapitalNode(module.figure(), module.title(), notAssessedBecause(module), module.children().stream()
        .map(this::node).filter(child -> !entered || child.notAssessedBecause().isEmpty()).toList());
  }

  /** Whether an entry gives a value to an assessed module in some year. */
  public boolean uses(RegimeEntry entry) {
    return years.stream().anyMatch(year -> year.uses(entry));
  }

  public Optional<SolvencyNeeds> needs() {
    return years.get(0).needs();
  }
}
