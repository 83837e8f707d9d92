package org.orsastudio.dsl.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.scenario.Change;
import org.orsastudio.model.scenario.Scenario;
import org.orsastudio.model.scenario.ScenarioPackage;
import org.orsastudio.model.scenario.Stress;
import org.orsastudio.model.scenario.Verb;

/**
 * Checks the stresses of one scenario. One written for any study, in plan years and on groups of drivers, becomes
 * stresses on this study's own years and drivers; whatever it then fails to reach is said.
 */
final class StressChecker {

  private final Header header;
  private final Assumptions assumptions;
  private final ChangeChecker changes;
  private final DriverGroups groups;
  private final Diagnostics diagnostics;
  /** The components that the scenario's stresses name. */
  private final Set<String> reached = new HashSet<>();
  /** The groups of drivers that the study lacks. */
  private final Set<String> idle = new LinkedHashSet<>();
  private boolean late;
  private boolean refused;

  StressChecker(Assumptions assumptions, ChangeChecker changes, Diagnostics diagnostics) {
    this.header = assumptions.header();
    this.assumptions = assumptions;
    this.changes = changes;
    this.groups = new DriverGroups(changes.insurer());
    this.diagnostics = diagnostics;
  }

  List<CheckedScenario.Shock> check(Scenario scenario) {
    List<CheckedScenario.Shock> shocks = new ArrayList<>();
    for (Stress stress : scenario.getStresses()) {
      diagnostics.attempt(() -> shocks(stress)).ifPresentOrElse(shocks::addAll, () -> refused = true);
    }
    if (shocks.isEmpty() && !scenario.getStresses().isEmpty() && !refused) {
      diagnostics.error(Nodes.nameLocation(scenario),
          "the scenario '" + scenario.getName() + "' would change nothing in this study: " + String.join("; ", gaps()));
    } else if (!refused) {
      gaps().forEach(gap -> warn(scenario, gap));
      untouchedBooks(scenario).ifPresent(books -> warn(scenario, "it stresses no driver of " + books));
    }
    return shocks;
  }

  private List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    if (!idle.isEmpty()) {
      gaps.add("it finds no driver, or only zeros, for " + String.join(", ", idle));
    }
    if (late) {
      gaps.add("it has stresses that start after the horizon");
    }
    return gaps;
  }

  private void warn(Scenario scenario, String gap) {
    diagnostics.warning(
        Nodes.nameLocation(scenario), "the scenario '" + scenario.getName() + "' applies only in part: " + gap);
  }

  /** Those that escape a scenario which is meant for every book. */
  private Optional<String> untouchedBooks(Scenario scenario) {
    boolean forAll = scenario.getStresses().stream().flatMap(stress -> selectors(stress.getChange()).stream())
        .anyMatch(selector -> selector.startsWith(DriverGroups.BOOK + "."));
    return changes.insurer().books().stream().map(CheckedComponent::name)
        .filter(book -> forAll && !reached.contains(book)).reduce((first, second) -> first + ", " + second);
  }

  private List<CheckedScenario.Shock> shocks(Stress stress) {
    Location years = Nodes.location(stress, ScenarioPackage.Literals.STRESS__FIRST_YEAR);
    if (stress.isPlanYears() && stress.getFirstYear() > header.horizon()) {
      late = true;
      return List.of();
    }
    int origin = stress.isPlanYears() ? header.calendarYear(0) : 0;
    Integer last = stress.getLastYear();
    Span span = Span.of(
        header, origin + stress.getFirstYear(), stress.isContinuing(), last == null ? null : origin + last, years);
    Change change = stress.getChange();
    List<CheckedScenario.Shock> shocks = new ArrayList<>();
    for (String driver : change.isEvery() ? drivers(change, span) : List.of(change.getDriver())) {
      String text = !change.isEvery() && !stress.isPlanYears() ? Nodes.text(stress) : span.text(header) + ": " + driver
          + (change.getVerb() == Verb.BECOMES ? " = " : " " + change.getVerb().getName() + " ")
          + Nodes.text(change.getAmount());
      CheckedAction.Step step = changes.check(change, driver, text, assumptions.expressions());
      reached.add(driver.split("\\.", 2)[0]);
      shocks.add(
          new CheckedScenario.Shock(step.effect(), span.first(), span.last(), assumptions.central(step.amount())));
    }
    return shocks;
  }

  private static List<String> selectors(Change change) {
    return change.isEvery()
        ? Stream.concat(Stream.of(change.getDriver()), change.getAlternatives().stream()).toList() : List.of();
  }

  private List<String> drivers(Change change, Span span) {
    Location location = Nodes.location(change);
    Map<String, ChangeChecker.Target> targets = new LinkedHashMap<>();
    List<String> unmatched = new ArrayList<>();
    for (String selector : selectors(change)) {
      boolean found = false;
      for (String path : groups.paths(selector)) {
        ChangeChecker.Target target = changes.target(changes.driverPath(path, change), location);
        if (canMove(target, change, span)) {
          targets.put(path, target);
          found = true;
        }
      }
      if (!found) {
        unmatched.add(selector);
      }
    }
    // The library gives each stress for every kind of book, most of which a study lacks. A user may have misspelt.
    if (!SourceFile.of(change).isShipped()) {
      idle.addAll(unmatched);
    } else if (targets.isEmpty()) {
      idle.add(change.getDriver());
    }
    return targets.keySet().stream().filter(path -> !followsAnother(path, targets, change)).toList();
  }

  /** A share of nothing is nothing. */
  private boolean canMove(ChangeChecker.Target target, Change change, Span span) {
    return change.getVerb() == Verb.BECOMES || change.getVerb() == Verb.SHIFTS
        || IntStream.rangeClosed(span.first(), Math.min(span.last(), header.horizon()))
            .anyMatch(year -> target.quantity().central().in(year) != 0);
  }

  /** A change reaches every driver that refers to the one changed, which would then take the stress twice. */
  private boolean followsAnother(String path, Map<String, ChangeChecker.Target> targets, Change change) {
    if (change.getVerb() == Verb.BECOMES) {
      return false;
    }
    Set<Slot> inputs = new HashSet<>();
    collectInputs(Objects.requireNonNull(targets.get(path)).slot(), inputs);
    Optional<Slot> followed = targets.values().stream().map(ChangeChecker.Target::slot).filter(inputs::contains)
        .findFirst();
    followed.ifPresent(slot -> {
      reached.add(path.split("\\.", 2)[0]);
      diagnostics.warning(Nodes.location(change),
          path + " refers to " + slot.path + ", so it takes this stress through that driver and not a second time");
    });
    return followed.isPresent();
  }

  private static void collectInputs(Slot slot, Set<Slot> inputs) {
    for (Slot reference : slot.references) {
      if (inputs.add(reference)) {
        collectInputs(reference, inputs);
      }
    }
  }
}
