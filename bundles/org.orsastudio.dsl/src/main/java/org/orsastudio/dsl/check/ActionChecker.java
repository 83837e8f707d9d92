package org.orsastudio.dsl.check;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.scenario.Action;
import org.orsastudio.model.scenario.ScenarioPackage;

/** Checks management actions. */
final class ActionChecker {

  private final Header header;
  private final ChangeChecker changes;
  private final Supplier<FigureNames> names;
  private final Diagnostics diagnostics;

  ActionChecker(Header header, ChangeChecker changes, Supplier<FigureNames> names, Diagnostics diagnostics) {
    this.header = header;
    this.changes = changes;
    this.names = names;
    this.diagnostics = diagnostics;
  }

  List<CheckedAction> check(List<Action> actions) {
    return actions.stream().filter(new UniqueNames(diagnostics)::claim)
        .flatMap(action -> diagnostics.attempt(() -> check(action)).stream()).toList();
  }

  private CheckedAction check(Action action) {
    FigureNames figures = names.get();
    List<CheckedAction.Step> steps = action.getChanges().stream()
        .flatMap(change -> diagnostics.attempt(() -> changes.check(change, change, figures.expressions())).stream())
        .toList();
    Term condition = figures.expressions().condition(action.getCondition());
    int years = Objects.requireNonNullElse(action.getYears(), 1);
    if (years < 1) {
      throw new InputException(
          Nodes.location(action, ScenarioPackage.Literals.ACTION__YEARS), "an action lasts at least 1 year");
    }
    return new CheckedAction(action.getName(), condition, Nodes.text(action.getCondition()),
        Math.min(years, header.horizon()), steps, figures.read(), Nodes.nameLocation(action));
  }
}
