package org.orsastudio.allocation.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;

/**
 * The values and gradients of some functions at a point.
 *
 * @param slopes by function, then coordinate; they lie within the region's directions
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
record Tangent(double[] point, double[] values, double[][] slopes) {

  /** Differences are taken this share of the way to the centre, where every direction has room. */
  private static final double INWARDS = 1e-5;

  /** Empty if some function has no value there or close by. */
  static Optional<Tangent> at(UnaryOperator<double[]> functions, Region region, double[] point) {
    double[] values = functions.apply(point);
    if (!isFinite(values)) {
      return Optional.empty();
    }
    double[] inside =
        MathArrays.ebeAdd(point, MathArrays.scale(INWARDS, MathArrays.ebeSubtract(region.centre(), point)));
    double[] base = functions.apply(inside);
    double step = INWARDS * region.room() / 2;
    double[][] slopes = new double[values.length][point.length];
    for (double[] direction : region.directions()) {
      double[] moved = functions.apply(region.clamp(MathArrays.ebeAdd(inside, MathArrays.scale(step, direction))));
      for (int function = 0; function < values.length; function++) {
        slopes[function] =
            MathArrays.ebeAdd(slopes[function], MathArrays.scale((moved[function] - base[function]) / step, direction));
      }
    }
    return Arrays.stream(slopes).allMatch(Tangent::isFinite)
        ? Optional.of(new Tangent(point, values, slopes)) : Optional.empty();
  }

  private static boolean isFinite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }

  /** By how much this tangent misses a function at another one's point. */
  double error(int function, Tangent other) {
    return Math.abs(values[function] + Region.dot(slopes[function], MathArrays.ebeSubtract(other.point, point))
        - other.values[function]);
  }

  double distance(Tangent other) {
    return MathArrays.distanceInf(point, other.point);
  }
}
