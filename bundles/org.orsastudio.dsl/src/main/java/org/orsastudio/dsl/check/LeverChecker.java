package org.orsastudio.dsl.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Change.Operation;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.CheckedLever;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Expression;
import org.orsastudio.model.portfolio.Portfolio;
import org.orsastudio.model.scenario.Move;
import org.orsastudio.model.study.Assumption;

/** Checks a {@code move} line of an {@code analysis} block. */
final class LeverChecker {

  private final Assumptions assumptions;
  private final Header header;
  private final ChangeChecker changes;
  /** By the path that a move would use. */
  private final Map<String, String> titles = new HashMap<>();

  LeverChecker(StudyFiles files, Assumptions assumptions, ChangeChecker changes) {
    this.assumptions = assumptions;
    this.header = assumptions.header();
    this.changes = changes;
    files.all(Assumption.class).stream().filter(assumption -> assumption.getTitle() != null)
        .forEach(assumption -> titles.put(assumption.getName(), assumption.getTitle()));
    files.all(Portfolio.class).stream().flatMap(portfolio -> portfolio.getHoldings().stream())
        .filter(holding -> holding.getTitle() != null)
        .forEach(holding -> titles.put(holding.getName() + "." + HoldingParameters.WEIGHT.name(), holding.getTitle()));
  }

  /**
   * The bounds are the driver's own values; but a curve's are shifts, and percentages on a driver that is not one are
   * changes relative to the plan. The years are those of a sensitivity's move.
   */
  CheckedLever check(Move move, OptionalInt observed, List<CheckedLever> earlier) {
    Location location = Nodes.location(move);
    if (move.getLowest() == null) {
      throw new InputException(location, "give its bounds, as in: move " + move.getDriver() + " between 10% and 30%");
    }
    boolean isCurve = changes.isCurve(move.getDriver());
    ChangeChecker.Target target =
        changes.target(move.getDriver() + (isCurve ? "." + MarketParameters.SHIFT.name() : ""), location);
    Span span = AnalysisChecker.span(header, move, target, observed);
    if (earlier.stream().anyMatch(other ->
        other.driver() == target.index() && other.firstYear() <= span.last() && span.first() <= other.lastYear())) {
      throw new InputException(location, move.getDriver() + " is already moved in these years");
    }
    boolean relative = !target.isPercentage() && target.dimension().base() != Dimension.Base.ZERO
        && Stream.of(move.getLowest(), move.getHighest()).anyMatch(
            bound -> assumptions.expressions().certain(bound).dimension().equals(Dimension.of(Dimension.Base.SHARE)));
    Operation operation = isCurve ? Operation.ADD : relative ? Operation.INCREASE_BY_SHARE : Operation.REPLACE;
    double lowest = amount(move.getLowest(), operation, target);
    double highest = amount(move.getHighest(), operation, target);
    if (lowest > highest) {
      throw new InputException(Nodes.location(move.getLowest()), "the lower bound comes first");
    }
    CheckedLever lever = new CheckedLever(move.getDriver(), titles.getOrDefault(move.getDriver(), move.getDriver()),
        location, target.index(), operation, relative ? Unit.SHARE : shown(target.dimension()), lowest, highest,
        step(move, relative, target), operation == Operation.REPLACE ? target.quantity().central().in(span.first()) : 0,
        span.first(), span.last(), span.text(header), operation == Operation.REPLACE ? suffix(target.dimension()) : "");
    requireInRange(lever, target.quantity());
    return lever;
  }

  private OptionalDouble step(Move move, boolean relative, ChangeChecker.Target target) {
    if (move.getSize() == null) {
      return OptionalDouble.empty();
    }
    double step = amount(move.getSize(), relative ? Operation.INCREASE_BY_SHARE : Operation.ADD, target);
    if (step <= 0) {
      throw new InputException(Nodes.location(move.getSize()), "a step is above 0");
    }
    return OptionalDouble.of(step);
  }

  private double amount(Expression written, Operation operation, ChangeChecker.Target target) {
    ExpressionChecker expressions = assumptions.expressions();
    return AnalysisChecker.constant(assumptions, operation == Operation.INCREASE_BY_SHARE
        ? expressions.in(Unit.SHARE, "a change relative to the plan", written)
        : ChangeChecker.level(written, operation == Operation.ADD, target, expressions), written);
  }

  private static void requireInRange(CheckedLever lever, Quantity driver) {
    double planned = driver.central().in(lever.firstYear());
    for (double bound : new double[] {lever.lowest(), lever.highest()}) {
      double value = switch (lever.operation()) {
        case REPLACE -> bound;
        case INCREASE_BY_SHARE -> planned * (1 + bound);
        case ADD -> planned + bound;
      };
      if (!driver.range().contains(value)) {
        throw new InputException(lever.location(), driver.refusal(value, " at this bound"));
      }
    }
  }

  /** The unit in which results show a value. */
  static Unit shown(Dimension dimension) {
    return switch (dimension.base()) {
      case SHARE -> Unit.SHARE;
      case MONEY -> Unit.MONEY;
      case COUNT -> Unit.COUNT;
      default -> Unit.NUMBER;
    };
  }

  private static String suffix(Dimension dimension) {
    StringBuilder suffix = new StringBuilder(dimension.currency() == null ? "" : " " + dimension.currency());
    dimension.periods().forEach((period, power) ->
        suffix.append(power < 0 ? " per " + period.getName() : " " + period.getName() + "s"));
    return suffix.toString();
  }
}
