package org.orsastudio.engine.analysis;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.orsastudio.api.analysis.Reaction;
import org.orsastudio.diagnostics.InputException;

/** The sensitivity and the limits of the built-in analyses, for a move that a plug-in's analysis makes up. */
final class MovedFigure implements Reaction {
  private static final double SMALL_CHANGE = 1e-5;
  /** The search starts a little beyond the point that the slope predicts, so that a linear figure is bracketed. */
  private static final double FIRST_STEP = 1.125;
  private static final double EDGE = 1e-3;

  private final DoubleUnaryOperator figure;
  private final double central;
  private final double slope;

  /** The figure is given by the amount of the move, and throws beyond a driver's range. */
  MovedFigure(DoubleUnaryOperator projected) {
    central = projected.applyAsDouble(0);
    figure = amount -> {
      try {
        return projected.applyAsDouble(amount);
      } catch (InputException outOfRange) {
        return Double.NaN;
      }
    };
    slope = slope(figure);
  }

  /** By central differences about 0. */
  static double slope(DoubleUnaryOperator figure) {
    return (figure.applyAsDouble(SMALL_CHANGE) - figure.applyAsDouble(-SMALL_CHANGE)) / (2 * SMALL_CHANGE);
  }

  @Override
  public double slope() {
    return slope;
  }

  @Override
  public OptionalDouble limit(double target) {
    double predicted = (target - central) / slope;
    if (!Double.isFinite(predicted)) {
      return OptionalDouble.empty();
    }
    Ray ray = Ray.search(distance -> figure.applyAsDouble(distance * predicted), central, target, FIRST_STEP, EDGE);
    return ray.reaches() ? OptionalDouble.of(ray.distance() * predicted) : OptionalDouble.empty();
  }
}
