package org.orsastudio.dsl.checked;

import java.util.Optional;
import java.util.Set;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Location;

/**
 * A numeric assumption or parameter. Its term refers only to quantities that come before it.
 *
 * @param written the expression as written; empty for a default
 * @param unit the unit in which messages show it
 * @param central its values in the central plan
 * @param inputs the indexes of the quantities that its term reads
 */
public record Quantity(
    String path, Term term, Optional<String> written, Unit unit, Range range, Yearly central, Set<Integer> inputs,
    Location location) {

  /** What is wrong with a value that is out of range. */
  public String refusal(double value, String when) {
    return path + " is " + unit.format(value) + when + "; it must be " + range.describe(unit);
  }
}
