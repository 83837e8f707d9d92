package org.orsastudio.allocation.optimisation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orsastudio.allocation.solver.Search;
import org.orsastudio.api.analysis.Constraint;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.diagnostics.InputException;

/**
 * One constraint in one year.
 *
 * @param scale the size of its two sides in the plan, by which its margin is divided
 */
record Bound(Constraint constraint, int year, double scale) {

  /** A search meets an equality of figures within this share of its size. */
  private static final double EQUAL_FIGURES = 1e-6;
  /** Sums of drivers differ from their bounds by rounding alone. */
  private static final double EQUAL_DRIVERS = 1e-10;

  /** The years in which a constraint has a value in the plan. */
  static List<Bound> of(Constraint constraint, Trial plan) {
    List<Bound> bounds = IntStream.rangeClosed(constraint.firstYear(), constraint.lastYear()).mapToObj(year -> {
      double size = Math.max(Math.abs(constraint.value(plan, year)), Math.abs(constraint.bound(plan, year)));
      return new Bound(constraint, year, size == 0 ? 1 : size);
    }).filter(bound -> Double.isFinite(bound.scale())).toList();
    if (bounds.isEmpty()) {
      throw new InputException(constraint.location(), "this has no value in its years of the central plan");
    }
    return bounds;
  }

  boolean isEquality() {
    return constraint.relation() == Constraint.Relation.EQUAL;
  }

  /** By how much the value is on the right side of the bound, or for an equality above it. */
  double margin(Trial trial) {
    double excess = (constraint.value(trial, year) - constraint.bound(trial, year)) / scale;
    return constraint.relation() == Constraint.Relation.AT_MOST ? -excess : excess;
  }

  /** Below 0 if it is not met exactly. */
  double slack(Trial trial) {
    return isEquality() ? -Math.abs(margin(trial)) : margin(trial);
  }

  boolean isMet(Trial trial) {
    return slack(trial) >= (!constraint.readsFigures() ? -EQUAL_DRIVERS : isEquality() ? -EQUAL_FIGURES : 0);
  }

  /** What a search keeps at or above 0. It stays just inside a figure's bound, which the appetite tests exactly. */
  DoubleStream margins(Trial trial) {
    double margin = margin(trial);
    if (isEquality()) {
      double room = constraint.readsFigures() ? EQUAL_FIGURES / 10 : 0;
      return DoubleStream.of(room + margin, room - margin);
    }
    return DoubleStream.of(margin - (constraint.readsFigures() ? Search.TOLERANCE : 0));
  }
}
