package org.orsastudio.dsl.checked;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.math.CorrelationMatrix;
import org.orsastudio.tables.Column;

/**
 * The study's {@code simulation} block.
 *
 * @param correlation between the factors, in their order
 * @param imported the columns of the scenario set, if there is one
 */
public record CheckedSimulation(
    CheckedComponent settings, List<Factor> factors, CorrelationMatrix correlation, List<ImportedColumn> imported) {

  /**
   * One source of risk.
   *
   * @param drivers the indexes of those that it moves; none for a curve
   * @param curve the name of the curve that it moves
   */
  public record Factor(
      String name, String title, RandomProcess process, List<Integer> drivers, Optional<String> curve,
      Location location) {
  }

  /**
   * A column of values for one driver, or of zero rates for one maturity of a curve.
   *
   * @param name the driver's path, or the curve's name
   * @param driver its index; empty for a curve
   */
  public record ImportedColumn(Column column, String name, OptionalInt driver, double maturity) {
  }

  /** The indexes of the drivers that it moves, curves apart. */
  Stream<Integer> drivers() {
    return Stream.concat(factors.stream().flatMap(factor -> factor.drivers().stream()),
        imported.stream().flatMap(column -> column.driver().stream().boxed()));
  }
}
