package org.orsastudio.dsl.check;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Effect;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Expression;
import org.orsastudio.model.core.Signed;
import org.orsastudio.model.scenario.Change;
import org.orsastudio.model.scenario.Verb;

/** Checks what a stress or an action does: that its target is a driver, and that the amount suits the verb. */
final class ChangeChecker {

  /** A driver that something changes. */
  record Target(Slot slot, int index, Quantity quantity, Dimension dimension) {

    boolean isPercentage() {
      return dimension.base() == Dimension.Base.SHARE;
    }
  }

  private final Assumptions assumptions;
  private final Insurer insurer;
  private final Set<String> curves;

  ChangeChecker(Assumptions assumptions, Insurer insurer) {
    this.assumptions = assumptions;
    this.insurer = insurer;
    this.curves = insurer.curves().stream().map(CheckedComponent::name).collect(Collectors.toSet());
  }

  /**
   * Checks a change.
   *
   * @param shown the element whose text describes it
   * @param expressions the checker for the amount, which knows the names allowed there
   */
  CheckedAction.Step check(Change change, EObject shown, ExpressionChecker expressions) {
    return check(change, change.getDriver(), Nodes.text(shown), expressions);
  }

  /** Checks a change as it applies to one driver, which is named apart since a change can be to a group. */
  CheckedAction.Step check(Change change, String driver, String text, ExpressionChecker expressions) {
    Location location = Nodes.location(change);
    Target target = target(driverPath(driver, change), location);
    Effect.Operation operation = switch (change.getVerb()) {
      case BECOMES -> Effect.Operation.REPLACE;
      case RISES -> Effect.Operation.INCREASE_BY_SHARE;
      case FALLS -> Effect.Operation.DECREASE_BY_SHARE;
      case SHIFTS -> Effect.Operation.ADD;
    };
    boolean relative = change.getVerb() == Verb.RISES || change.getVerb() == Verb.FALLS;
    Term amount = relative ? share(change, expressions)
        : level(change.getAmount(), change.getVerb() == Verb.SHIFTS, target, expressions);
    return new CheckedAction.Step(new Effect(target.index(), operation, text, location), amount);
  }

  /** The driver at a path. */
  Target target(String path, Location location) {
    Slot slot = assumptions.slot(path).orElseThrow(
        () -> new InputException(location, "unknown driver '" + path + "'" + assumptions.hint(path)));
    boolean wasUsed = slot.used;
    Assumptions.Resolved found = assumptions.use(slot, location);
    // Stressing an assumption is no use of it: if nothing reads it, the stress does nothing.
    slot.used = wasUsed;
    if (!(found.value() instanceof Value.Numeric value) || !(found.argument() instanceof Argument.Numeric driver)) {
      throw new InputException(location, path + " is " + found.value().describe() + ", not a driver");
    }
    assumptions.fixedValueRestingOn(slot).ifPresent(fixed -> {
      throw new InputException(location, (fixed.equals(slot.path) ? fixed : path + " sets " + fixed + ", which")
          + " is fixed at the valuation date and cannot be changed later" + siblings(fixed));
    });
    return new Target(slot, driver.index(), driver.quantity(), value.dimension());
  }

  Insurer insurer() {
    return insurer;
  }

  boolean isCurve(String name) {
    return curves.contains(name);
  }

  private String siblings(String fixed) {
    String owner = fixed.substring(0, Math.max(0, fixed.indexOf('.')));
    return owner.isEmpty() ? "" : assumptions.hint(owner);
  }

  /** A curve's name stands for its shift or its scale, according to the verb. */
  String driverPath(String path, Change change) {
    if (!curves.contains(path)) {
      return path;
    }
    if (change.getVerb() == Verb.BECOMES) {
      throw new InputException(Nodes.location(change), "a curve shifts, rises or falls; it cannot be set");
    }
    return path + "." + (change.getVerb() == Verb.SHIFTS ? MarketParameters.SHIFT : MarketParameters.SCALE).name();
  }

  static boolean isInPoints(Expression amount) {
    return Nodes.text(amount).matches(".*\\dbp\\b.*");
  }

  private static Term share(Change change, ExpressionChecker expressions) {
    String verb = "'" + change.getVerb().getName() + "'";
    Expression amount = change.getAmount();
    if (isInPoints(amount)) {
      throw new InputException(Nodes.location(amount),
          "wrong unit: " + verb + " is relative and takes a percentage; to add or take away points, write 'shifts'");
    }
    if (amount instanceof Signed signed && signed.isNegative()) {
      throw new InputException(Nodes.location(amount), verb + " already gives the direction; leave out the minus");
    }
    return expressions.in(Unit.SHARE, verb, amount);
  }

  /** An amount in the driver's own unit. */
  static Term level(Expression expression, boolean isShift, Target target, ExpressionChecker expressions) {
    Slot slot = target.slot();
    Dimension driver = target.dimension();
    Value.Numeric amount = expressions.certain(expression);
    // A rate shifts by points, which are written without the period.
    boolean points = isShift && driver.base() == Dimension.Base.SHARE
        && amount.dimension().equals(Dimension.of(Dimension.Base.SHARE));
    if (points) {
      return amount.term();
    }
    if (slot.parameter != null) {
      return expressions.in(slot.parameter.unit(), slot.path, expression);
    }
    if (driver.base() == Dimension.Base.ZERO && amount.dimension().base() != Dimension.Base.ZERO) {
      throw new InputException(Nodes.location(expression),
          slot.path + " is a bare 0 and so has no unit; give it one, as in 0% or 0 MAD");
    }
    Optional<Dimension> common = UnitRules.common(driver, amount.dimension());
    if (common.isEmpty()) {
      throw new InputException(Nodes.location(expression),
          "wrong unit: " + slot.path + " is " + driver.describe() + ", but this is " + amount.describe());
    }
    if (driver.currency() == null) {
      expressions.requireStudyCurrency(amount, slot.path, expression);
    }
    return amount.term();
  }
}
