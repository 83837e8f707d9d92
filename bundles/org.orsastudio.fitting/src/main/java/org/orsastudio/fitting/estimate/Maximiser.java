package org.orsastudio.fitting.estimate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Maximises a smooth function within bounds, with a bounded number of evaluations. */
final class Maximiser {

  private static final int MOST_EVALUATIONS = 3000;
  private static final int MOST_RESTARTS = 5;
  /** A restart that gains less log-likelihood than this confirms the maximum. */
  private static final double SETTLED = 1e-4;
  private static final double FIRST_RADIUS = 0.1;
  private static final double RESTART_RADIUS = 1e-3;
  private static final double ROUGH_RADIUS = 1e-3;
  private static final double LAST_RADIUS = 1e-7;
  private static final double NEAR_BOUND = 1e-4;
  private static final int GRID_POINTS = 24;

  private final ToDoubleFunction<double[]> function;
  private final double[] lower;
  private final double[] upper;
  private double[] best;
  private double bestValue = Double.NEGATIVE_INFINITY;

  private Maximiser(ToDoubleFunction<double[]> function, double[] lower, double[] upper) {
    this.function = function;
    this.lower = lower;
    this.upper = upper;
    this.best = lower;
  }

  /**
   * Climbs roughly from each start by Powell's BOBYQA, then refines the highest point until a restart gains nothing.
   * The function has two variables or more, each of a size near 1.
   *
   * @throws InputException at the location, if the search does not settle
   */
  static double[] maximise(
      ToDoubleFunction<double[]> function, List<double[]> starts, double[] lower, double[] upper, Location location) {
    Maximiser search = new Maximiser(function, lower, upper);
    starts.forEach(start -> search.climb(start, FIRST_RADIUS, ROUGH_RADIUS));
    for (int restart = 0; restart < MOST_RESTARTS && Double.isFinite(search.bestValue); restart++) {
      double before = search.bestValue;
      search.climb(search.best, RESTART_RADIUS, LAST_RADIUS);
      if (search.bestValue - before < SETTLED) {
        return search.best;
      }
    }
    throw new InputException(location, "the search for the most likely parameters does not converge on this data;"
        + " try another sample or window, or a simpler model");
  }

  /** For one variable: a grid finds the highest hill, and Brent's method its top. */
  static double maximise(DoubleUnaryOperator function, double lower, double upper, Location location) {
    double width = (upper - lower) / GRID_POINTS;
    double[] values = IntStream.rangeClosed(0, GRID_POINTS)
        .mapToDouble(index -> function.applyAsDouble(lower + index * width)).toArray();
    double peak = lower + new ArrayRealVector(values, false).getMaxIndex() * width;
    try {
      return new BrentOptimizer(1e-9, 1e-10).optimize(new MaxEval(MOST_EVALUATIONS), GoalType.MAXIMIZE,
          new UnivariateObjectiveFunction(function::applyAsDouble),
          new SearchInterval(Math.max(lower, peak - width), Math.min(upper, peak + width))).getPoint();
    } catch (TooManyEvaluationsException endless) {
      throw new InputException(location, "the search for the best fit does not converge on this data");
    }
  }

  static boolean isAt(double value, double bound) {
    return Math.abs(value - bound) < NEAR_BOUND;
  }

  private void climb(double[] start, double firstRadius, double lastRadius) {
    double[] inside = IntStream.range(0, start.length)
        .mapToDouble(index -> Math.max(lower[index], Math.min(upper[index], start[index]))).toArray();
    int points = (start.length + 1) * (start.length + 2) / 2;
    try {
      new BOBYQAOptimizer(Math.min(points, 4 * start.length), firstRadius, lastRadius).optimize(
          new MaxEval(MOST_EVALUATIONS), GoalType.MAXIMIZE, new ObjectiveFunction(this::evaluate),
          new InitialGuess(inside), new SimpleBounds(lower, upper));
    } catch (MathIllegalStateException stalled) {
      // Out of evaluations, or stopped by rounding. The best point so far stands, and the next restart judges it.
      return;
    }
  }

  private double evaluate(double[] point) {
    double value = function.applyAsDouble(point);
    if (!Double.isFinite(value)) {
      throw new MathIllegalStateException();
    }
    if (value > bestValue) {
      bestValue = value;
      best = point.clone();
    }
    return value;
  }
}
