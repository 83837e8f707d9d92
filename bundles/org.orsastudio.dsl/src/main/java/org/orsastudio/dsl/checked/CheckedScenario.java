package org.orsastudio.dsl.checked;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A scenario with its ancestors' stresses first, each ancestor once. The central plan is one with no stress.
 *
 * @param rulesDate the date whose regulatory parameters apply in every year, if one is pinned
 * @param path the simulated path that it replays, counted from 1
 */
public record CheckedScenario(
    String name, Optional<String> title, Optional<LocalDate> rulesDate, OptionalInt path, List<Shock> shocks,
    Optional<String> category, Optional<String> source) {

  public CheckedScenario(
      String name, Optional<String> title, Optional<LocalDate> rulesDate, OptionalInt path, List<Shock> shocks) {
    this(name, title, rulesDate, path, shocks, Optional.empty(), Optional.empty());
  }

  /** This scenario with further stresses, for an analysis. */
  public CheckedScenario plus(List<Shock> more) {
    return new CheckedScenario(name, title, rulesDate, path, Stream.concat(shocks.stream(), more.stream()).toList(),
        category, source);
  }

  /** A stress, over a span of projection years. */
  public record Shock(Effect effect, int firstYear, int lastYear, Yearly amount) {
  }
}
