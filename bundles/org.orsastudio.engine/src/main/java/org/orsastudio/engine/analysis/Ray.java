package org.orsastudio.engine.analysis;

import java.util.Arrays;
import java.util.Optional;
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
  private static final int SECANTS = 5;

  boolean reaches() {
    return Double.isFinite(distance);
  }

  static Ray search(Response response, double target, double[] direction) {
    return search(distance -> response.inRange(Arrays.stream(direction).map(part -> part * distance).toArray()),
        response.central(), target, FIRST_STEP, PRECISION);
  }

  /**
   * Every step is bounded. Bisection is used, since management actions make figures jump; but secants are tried first,
   * which settle a figure that is linear in the move, or nearly so.
   *
   * @param figure by distance; NaN beyond a driver's range
   * @param edge the relative precision to which the edge of a range is found
   */
  static Ray search(DoubleUnaryOperator figure, double central, double target, double firstStep, double edge) {
    double side = Math.signum(central - target);
    DoublePredicate fallsShort = value -> side * (value - target) > 0;
    if (side == 0) {
      return new Ray(0, target);
    }
    double nearest = central;
    double inner = 0;
    double outer = firstStep;
    double value = figure.applyAsDouble(outer);
    double farthest = side * value > side * nearest ? FARTHEST_IF_IT_TURNS : FARTHEST;
    while (fallsShort.test(value) && outer < farthest) {
      nearest = side * value < side * nearest ? value : nearest;
      inner = outer;
      outer *= GROWTH;
      value = figure.applyAsDouble(outer);
    }
    // The outer point has now reached the target, or left a driver's range, or is the farthest.
    Optional<Ray> smooth = side * (value - target) < 0
        ? bySecants(figure, central, target, inner, new Ray(outer, value)) : Optional.empty();
    if (smooth.isPresent()) {
      return smooth.get();
    }
    for (int step = 0; step < 60 && !fallsShort.test(value)
        && outer - inner > (Double.isNaN(value) ? edge : PRECISION) * outer; step++) {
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

  /** Empty unless a few secants land on the target, between a point that falls short and one beyond. */
  private static Optional<Ray> bySecants(
      DoubleUnaryOperator figure, double central, double target, double inner, Ray beyond) {
    Ray before = new Ray(0, central);
    Ray last = beyond;
    for (int step = 0; step < SECANTS; step++) {
      double guess =
          last.distance + (target - last.reached) * (last.distance - before.distance) / (last.reached - before.reached);
      if (!(guess > inner && guess < beyond.distance)) {
        break;
      }
      before = last;
      last = new Ray(guess, figure.applyAsDouble(guess));
      if (Math.abs(last.reached - target) <= PRECISION * Math.abs(central - target)) {
        return Optional.of(last);
      }
    }
    return Optional.empty();
  }

  /** The shorter of two rays; of two that do not reach, the one that comes nearer. */
  boolean isBetterThan(Ray other, double target) {
    return (reaches() || other.reaches())
        ? distance < other.distance : Math.abs(reached - target) < Math.abs(other.reached - target);
  }
}
