package org.orsastudio.book.creditor;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The expected loss that an entity sets aside for its scenarios. It is no capital buffer at any level of confidence.
 *
 * @param scenarios each with a charge for each level
 */
record RiskBudget(List<List<Charge>> scenarios) {
  /** A loss that the appetite tolerates, and the probability of losing at least that; NaN if it is not simulated. */
  record Charge(double toleratedLoss, double probability) {
    double amount() {
      return toleratedLoss * probability;
    }
  }

  /** The greater of a scenario's charges. */
  double of(int scenario) {
    return scenarios.get(scenario).stream().mapToDouble(Charge::amount).reduce(Math::max).orElseThrow();
  }

  /** Over the scenarios that are simulated; NaN if none is. */
  double total() {
    return IntStream.range(0, scenarios.size()).mapToDouble(this::of).filter(Double::isFinite).reduce(Double::sum)
        .orElse(Double.NaN);
  }
}
