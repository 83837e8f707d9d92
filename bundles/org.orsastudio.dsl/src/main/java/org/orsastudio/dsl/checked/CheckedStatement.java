package org.orsastudio.dsl.checked;

import java.util.Optional;
import java.util.OptionalDouble;
import org.orsastudio.diagnostics.Location;

/**
 * One statement of the appetite, over a span of projection years.
 *
 * @param probability empty if it is the central plan that must meet it
 */
public record CheckedStatement(
    String text, Optional<String> title, String figure, String operator, Yearly bound, int firstYear, int lastYear,
    OptionalDouble probability, Location location) {

  public boolean isFloor() {
    return operator.startsWith(">");
  }

  /** A figure that does not exist in a year, such as a flow at the valuation date, breaches nothing. */
  public boolean isBreachedBy(double value, int year) {
    double margin = isFloor() ? value - bound.in(year) : bound.in(year) - value;
    return margin < 0 || (margin == 0 && operator.length() == 1);
  }
}
