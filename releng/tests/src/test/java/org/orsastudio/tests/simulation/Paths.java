package org.orsastudio.tests.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.tests.Outcome;

/** Reads a simulation's results, and compares them with theory within four standard errors. */
final class Paths {

  private Paths() {
  }

  static SimulationResult of(Outcome outcome) {
    return outcome.results().simulation().orElseThrow();
  }

  static Estimated statistic(Outcome outcome, String figure, int year, String name) {
    return of(outcome).distributions().stream().filter(found -> found.figure().equals(figure) && found.year() == year)
        .findFirst().orElseThrow().statistics().get(name);
  }

  static void assertNear(Estimated simulated, double expected) {
    assertThat(simulated.error()).isPositive().isLessThan(0.1 * Math.abs(expected));
    assertThat(simulated.value()).isCloseTo(expected, within(4 * simulated.error()));
  }
}
