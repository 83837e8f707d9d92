package org.orsastudio.dsl.checked;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Change;
import org.orsastudio.api.analysis.Lever;
import org.orsastudio.diagnostics.Location;

/**
 * A {@code move} line with bounds.
 *
 * @param driver the index of its quantity
 * @param span the years as a scenario writes them, such as {@code from 2025}
 * @param suffix what follows a value for the language to read it in the driver's unit, such as {@code  per year}
 */
public record CheckedLever(
    String name, String title, Location location, int driver, Change.Operation operation, Unit unit, double lowest,
    double highest, OptionalDouble step, double planned, int firstYear, int lastYear, String span, String suffix)
    implements Lever {

  @Override
  public Change at(double value) {
    return new Change(new Driver(driver), firstYear, lastYear, operation, value);
  }

  @Override
  public String stress(double value) {
    String verb = switch (operation) {
      case REPLACE -> value < 0 ? "= -" : "= ";
      case INCREASE_BY_SHARE -> value < 0 ? "falls " : "rises ";
      case ADD -> value < 0 ? "shifts -" : "shifts +";
    };
    boolean percent = unit == Unit.SHARE;
    return span + ": " + name + " " + verb
        + BigDecimal.valueOf(Math.abs(value)).movePointRight(percent ? 2 : 0).stripTrailingZeros().toPlainString()
        + (percent ? "%" : "") + suffix;
  }
}
