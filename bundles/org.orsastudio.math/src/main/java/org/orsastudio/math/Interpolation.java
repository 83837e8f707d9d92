package org.orsastudio.math;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Straight lines between points, flat outside them: the rule of regulatory tables. Immutable. */
public final class Interpolation {

  private final double[] points;
  private final double[] values;

  private Interpolation(double[] points, double[] values) {
    this.points = points;
    this.values = values;
  }

  /** Through one point or more, given in any order. */
  public static Interpolation of(Map<Double, Double> valueByPoint) {
    if (valueByPoint.isEmpty()) {
      throw new IllegalArgumentException("interpolation needs at least one point");
    }
    Map<Double, Double> sorted = new TreeMap<>(valueByPoint);
    return new Interpolation(
        sorted.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        sorted.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Through the same points, with other values in their rising order. It takes over the array. */
  public Interpolation withValues(double[] others) {
    return new Interpolation(points, others);
  }

  public double at(double point) {
    int found = Arrays.binarySearch(points, point);
    if (found >= 0) {
      return values[found];
    }
    int above = -found - 1;
    if (above == 0 || above == points.length) {
      return values[Math.min(above, points.length - 1)];
    }
    double weight = (point - points[above - 1]) / (points[above] - points[above - 1]);
    return values[above - 1] + weight * (values[above] - values[above - 1]);
  }
}
