package org.orsastudio.fitting.series;

/** One row of a history: what messages call it, and a value for each column. A blank that is allowed is NaN. */
final class Observation {

  final String label;
  final double[] values;
  /** Whether the move from the observation before is one ordinary step, and so takes part in a fit. */
  final boolean follows;

  Observation(String label, double[] values, boolean follows) {
    this.label = label;
    this.values = values;
    this.follows = follows;
  }

  Observation following(boolean isOneStep) {
    return new Observation(label, values, isOneStep);
  }
}
