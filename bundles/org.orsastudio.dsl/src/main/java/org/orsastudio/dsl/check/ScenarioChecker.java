package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.scenario.Scenario;
import org.orsastudio.model.scenario.ScenarioPackage;

/** Checks scenarios and flattens their inheritance. */
final class ScenarioChecker {

  private static final Set<String> RESERVED = Set.of(Results.CENTRAL, SimulationResult.SCENARIO);
  private static final int SHORTEST_CLIMATE_HORIZON = 10;

  private final Header header;
  private final Assumptions assumptions;
  private final ChangeChecker changes;
  private final Diagnostics diagnostics;

  ScenarioChecker(Header header, Assumptions assumptions, ChangeChecker changes, Diagnostics diagnostics) {
    this.header = header;
    this.assumptions = assumptions;
    this.changes = changes;
    this.diagnostics = diagnostics;
  }

  /** The central plan, then each scenario. */
  List<CheckedScenario> check(List<Scenario> scenarios, Optional<LocalDate> studyRulesDate, boolean simulates) {
    UniqueNames names = new UniqueNames(diagnostics);
    Map<Scenario, List<CheckedScenario.Shock>> ownShocks = new HashMap<>();
    for (Scenario scenario : scenarios) {
      names.claim(scenario);
      if (RESERVED.contains(scenario.getName())) {
        diagnostics.error(Nodes.nameLocation(scenario), "the name '" + scenario.getName() + "' is kept for results");
      }
      if (scenario.getPath() != null && (!simulates || scenario.getPath() < 1)) {
        diagnostics.error(Nodes.location(scenario, ScenarioPackage.Literals.SCENARIO__PATH),
            simulates ? "paths are counted from 1" : "there is no 'simulation' block to take a path from");
      }
      ownShocks.put(scenario, new StressChecker(assumptions, changes, diagnostics).check(scenario));
      warnOfShortHorizon(scenario);
    }
    List<CheckedScenario> checked = new ArrayList<>();
    checked.add(new CheckedScenario(Results.CENTRAL, Optional.empty(), studyRulesDate, OptionalInt.empty(), List.of()));
    for (Scenario scenario : scenarios) {
      diagnostics.check(() -> {
        List<Scenario> ancestry = Ancestry.of(scenario, Scenario::getParents);
        checked.add(new CheckedScenario(scenario.getName(), Optional.ofNullable(scenario.getTitle()),
            ancestry.stream().map(Scenario::getRulesDate).filter(Objects::nonNull).reduce((earlier, later) -> later)
                .or(() -> studyRulesDate),
            ancestry.stream().map(Scenario::getPath).filter(Objects::nonNull).mapToInt(Integer::intValue)
                .reduce((earlier, later) -> later),
            ancestry.stream().flatMap(ancestor -> requireNonNull(ownShocks.get(ancestor)).stream()).toList(),
            ancestry.stream().map(Scenario::getCategory).filter(Objects::nonNull).reduce((earlier, later) -> later),
            source(scenario, ancestry)));
      });
    }
    return List.copyOf(checked);
  }

  /** Each statement but the scenario's own follows the title of the ancestor that makes it. */
  private static Optional<String> source(Scenario scenario, List<Scenario> ancestry) {
    return ancestry.stream().filter(ancestor -> !ancestor.getSource().isEmpty())
        .map(ancestor -> (ancestor.equals(scenario) ? ""
            : Objects.requireNonNullElse(ancestor.getTitle(), ancestor.getName()) + ": ")
            + String.join(" ", ancestor.getSource()))
        .reduce((earlier, later) -> earlier + " " + later);
  }

  private void warnOfShortHorizon(Scenario scenario) {
    if (ScenarioResult.CLIMATE.equals(scenario.getCategory()) && header.horizon() < SHORTEST_CLIMATE_HORIZON) {
      diagnostics.warning(Nodes.nameLocation(scenario), "the climate scenario '" + scenario.getName()
          + "' is cut at the horizon, in " + header.calendarYear(header.horizon()) + "; it needs "
          + SHORTEST_CLIMATE_HORIZON + " years or more to show long-term effects");
    }
  }
}
