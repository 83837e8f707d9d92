package org.orsastudio.dsl.checked;

import java.util.List;
import org.orsastudio.diagnostics.Location;

/**
 * A management action. Its condition and amounts are read at a year end, and its steps apply from the next year.
 *
 * @param years how long the steps last
 * @param figures the figures that it reads
 */
public record CheckedAction(
    String name, Term condition, String conditionText, int years, List<Step> steps, List<String> figures,
    Location location) {

  /** One change. */
  public record Step(Effect effect, Term amount) {
  }
}
