package org.orsastudio.dsl.checked;

import java.util.List;
import java.util.Optional;
import org.orsastudio.api.results.Results;

/** A scenario with its ancestors' stresses first, each ancestor once. The central plan is one with no stress. */
public record CheckedScenario(String name, Optional<String> title, List<Shock> shocks) {

  public static final CheckedScenario CENTRAL = new CheckedScenario(Results.CENTRAL, Optional.empty(), List.of());

  /** A stress, over a span of projection years. */
  public record Shock(Effect effect, int firstYear, int lastYear, Yearly amount) {
  }
}
