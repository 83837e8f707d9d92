package org.orsastudio.dsl.checked;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * A scenario with its ancestors' stresses first, each ancestor once. The central plan is one with no stress.
 *
 * @param rulesDate the date whose regulatory parameters apply in every year, if one is pinned
 */
public record CheckedScenario(
    String name, Optional<String> title, Optional<LocalDate> rulesDate, List<Shock> shocks) {

  /** A stress, over a span of projection years. */
  public record Shock(Effect effect, int firstYear, int lastYear, Yearly amount) {
  }
}
