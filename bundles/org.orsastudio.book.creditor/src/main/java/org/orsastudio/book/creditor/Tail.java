package org.orsastudio.book.creditor;

import java.util.OptionalDouble;

/**
 * How many simulated paths reach a level.
 *
 * @param paths 0 if nothing that could reach it is simulated, which is not the same as a probability of 0
 */
record Tail(int count, int paths) {
  static final Tail NOT_SIMULATED = new Tail(0, 0);
  private static final double DOUBT = 0.05;

  double probability() {
    return paths == 0 ? Double.NaN : (double) count / paths;
  }

  /** As elsewhere in the product, it counts one more path each way. */
  OptionalDouble error() {
    double cautious = (count + 1.0) / (paths + 2);
    return paths == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(cautious * (1 - cautious) / paths));
  }

  /** If no path reaches the level, the probability's upper bound at 95%, which is about 3 / paths; otherwise NaN. */
  double bound() {
    return paths > 0 && count == 0 ? 1 - Math.pow(DOUBT, 1.0 / paths) : Double.NaN;
  }
}
