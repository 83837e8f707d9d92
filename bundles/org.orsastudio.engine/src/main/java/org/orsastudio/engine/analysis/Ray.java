package org.orsastudio.engine.analysis;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * The first point, going out from the central plan in one direction, at which the figure reaches its target.
 *
 * @param distance in multiples of the direction; infinite if the target is not reached
 * @param reached the figure there, or else the nearest to the target that was seen
 */
record Ray(double distance, double reached) {

  private static final double FIRST_STEP = 1.0 / 8;
  private static final double GROWTH = 1.5;
  private static final double FARTHEST = 2000;
  /** For a direction that starts by moving away: far enough out, almost any move harms almost any figure. */
  private static final double FARTHEST_IF_IT_TURNS = 10;
  private static final double PRECISION = 1e-11;

  boolean reaches() {
    return Double.isFinite(distance);
  }

  /** Every step is bounded. Bisection is used, since management actions make figures jump. */
  static Ray search(Response response, double target, double[] direction) {
    double side = Math.signum(response.central() - target);
    DoubleUnaryOperator figure = distance ->
        response.inRange(Arrays.stream(direction).map(part -> part * distance).toArray());
    DoublePredicate fallsShort = value -> side * (value - target) > 0;
    if (side == 0) {
      return new Ray(0, target);
    }
    double nearest = response.central();
    double inner = 0;
    double outer = FIRST_STEP;
    double value = figure.applyAsDouble(outer);
    double farthest = side * value > side * nearest ? FARTHEST_IF_IT_TURNS : FARTHEST;
    while (fallsShort.test(value) && outer < farthest) {
      nearest = side * value < side * nearest ? value : nearest;
      inner = outer;
      outer *= GROWTH;
      value = figure.applyAsDouble(outer);
    }
    // The outer point has now reached the target, or left a driver's range, or is the farthest.
    for (int step = 0; step < 60 && !fallsShort.test(value) && outer - inner > PRECISION * outer; step++) {
      double middle = (inner + outer) / 2;
      double there = figure.applyAsDouble(middle);
      if (fallsShort.test(there)) {
        nearest = side * there < side * nearest ? there : nearest;
        inner = middle;
      } else {
        outer = middle;
        value = there;
      }
    }
    return Double.isNaN(value) || fallsShort.test(value) ? new Ray(Double.POSITIVE_INFINITY, nearest)
        : new Ray(outer, value);
  }

  /** The shorter of two rays; of two that do not reach, the one that comes nearer. */
  boolean isBetterThan(Ray other, double target) {
    return (reaches() || other.reaches())
        ? distance < other.distance : Math.abs(reached - target) < Math.abs(other.reached - target);
  }
}
