package org.orsastudio.dsl.check;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.scenario.Action;
import org.orsastudio.model.scenario.ScenarioPackage;

/** Checks management actions, the one place where an expression may name a figure. */
final class ActionChecker implements Names {

  private final Header header;
  private final Assumptions assumptions;
  private final ChangeChecker changes;
  private final List<FigureDefinition> figures;
  private final List<String> figureNames;
  private final Diagnostics diagnostics;
  private final Set<Integer> figuresRead = new HashSet<>();

  ActionChecker(Header header, Assumptions assumptions, ChangeChecker changes, List<FigureDefinition> figures,
      Diagnostics diagnostics) {
    this.header = header;
    this.assumptions = assumptions;
    this.changes = changes;
    this.figures = figures;
    this.figureNames = figures.stream().map(FigureDefinition::name).toList();
    this.diagnostics = diagnostics;
  }

  List<CheckedAction> check(List<Action> actions) {
    UniqueNames names = new UniqueNames(diagnostics);
    return actions.stream().filter(names::claim)
        .flatMap(action -> diagnostics.attempt(() -> check(action)).stream()).toList();
  }

  private CheckedAction check(Action action) {
    figuresRead.clear();
    ExpressionChecker expressions = new ExpressionChecker(this, header, diagnostics);
    List<CheckedAction.Step> steps = action.getChanges().stream()
        .flatMap(change -> diagnostics.attempt(() -> changes.check(change, change, expressions)).stream()).toList();
    Term condition = expressions.condition(action.getCondition());
    int years = Objects.requireNonNullElse(action.getYears(), 1);
    if (years < 1) {
      throw new InputException(
          Nodes.location(action, ScenarioPackage.Literals.ACTION__YEARS), "an action lasts at least 1 year");
    }
    return new CheckedAction(action.getName(), condition, Nodes.text(action.getCondition()),
        Math.min(years, header.horizon()), steps, Set.copyOf(figuresRead), Nodes.nameLocation(action));
  }

  /** The user's own names come first, so that a figure added by a later release cannot change a study. */
  @Override
  public Optional<Value> find(String path, Location usedAt) {
    int index = figureNames.indexOf(path);
    Optional<Value> driver = assumptions.find(path, usedAt);
    if (index < 0) {
      return driver;
    }
    if (driver.isPresent()) {
      diagnostics.warning(usedAt, "'" + path + "' is read as the study's assumption, not as the figure of that name");
      return driver;
    }
    figuresRead.add(index);
    Unit unit = figures.get(index).measure() == FigureDefinition.Measure.RATIO ? Unit.SHARE : Unit.MONEY;
    return Optional.of(
        new Value.Numeric((frame, year) -> frame.figure(index, year), Dimension.of(unit, header.currency())));
  }

  @Override
  public String hint(String path) {
    return Spelling.nearest(path, figureNames).isPresent() ? Spelling.hint(path, figureNames) : assumptions.hint(path);
  }
}
