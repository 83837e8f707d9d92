package org.orsastudio.dsl.checked;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.math.CorrelationMatrix;

/**
 * A sensitivity, a set of limits or a reverse stress test.
 *
 * @param year empty for the worst of the plan years
 * @param target empty for a sensitivity
 * @param correlation between the moves, in their order
 */
public record CheckedAnalysis(
    Sort sort, String name, String title, String figure, OptionalInt year, OptionalDouble target, List<Lever> levers,
    CorrelationMatrix correlation, Location location) {

  /** What is asked. */
  public enum Sort { SENSITIVITY, LIMIT, REVERSE }

  /**
   * A driver that the analysis moves.
   *
   * @param name as written
   * @param driver the index of its quantity
   * @param relative whether an amount is a share of the driver's value, and not added to it
   * @param unit that of an amount
   * @param size the amount written after {@code by}
   * @param span the years as a scenario writes them, such as {@code from 2025}
   */
  public record Lever(
      String name, int driver, boolean relative, Unit unit, OptionalDouble size, int firstYear, int lastYear,
      String span, Location location) {
  }
}
