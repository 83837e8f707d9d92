package org.orsastudio.allocation.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * The points that meet some bounds and totals. A search never leaves it, not even to take a derivative, since a study
 * refuses a negative weight or weights that miss 100%. Coordinates are scaled to lie within 0 and 1. Immutable.
 */
public final class Region {

  /** A linear equality, scaled so that its largest coefficient is about 1. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
  public record Total(double[] coefficients, double value) {

    double gap(double[] point) {
      return value - dot(coefficients, point);
    }
  }

  /** A coordinate with less room than this is fixed. */
  private static final double NO_ROOM = 1e-8;

  private final double[] lowest;
  private final double[] highest;
  private final List<Total> totals;
  private final double[] centre;
  private final List<double[]> directions;

  private Region(double[] lowest, double[] highest, List<Total> totals, double[] centre) {
    this.lowest = lowest;
    this.highest = highest;
    this.totals = totals;
    this.centre = settle(centre);
    directions = freeDirections();
  }

  /** Empty if no point meets both the bounds and the totals. */
  public static Optional<Region> of(double[] lowest, double[] highest, List<Total> totals) {
    int size = lowest.length;
    LinearProgram program = new LinearProgram(size);
    IntStream.range(0, size).forEach(index -> program.atMost(index, highest[index] - lowest[index]));
    List<Total> distinct = independent(totals);
    distinct.forEach(total -> program.equalTo(total.coefficients(), total.gap(lowest)));
    // The mean of the points that push each coordinate to either end is inside every bound that leaves room.
    double[][] ends = {lowest.clone(), highest.clone()};
    double[] centre = lowest.clone();
    for (int index = 0; index < 2 * size; index++) {
      double[] objective = new double[size];
      objective[index / 2] = index % 2 == 0 ? -1 : 1;
      Optional<double[]> vertex = program.maximise(objective);
      if (vertex.isEmpty()) {
        return Optional.empty();
      }
      ends[index % 2][index / 2] = lowest[index / 2] + vertex.get()[index / 2];
      Arrays.setAll(centre, other -> centre[other] + vertex.get()[other] / (2 * size));
    }
    double[] low = lowest.clone();
    double[] high = highest.clone();
    IntStream.range(0, size).filter(index -> ends[1][index] - ends[0][index] < NO_ROOM).forEach(index -> {
      low[index] = Math.max(lowest[index], Math.min(highest[index], centre[index]));
      high[index] = low[index];
    });
    return Optional.of(new Region(low, high, distinct, centre))
        .filter(region -> totals.stream().allMatch(total -> Math.abs(total.gap(region.centre)) < NO_ROOM));
  }

  /** The same total comes once for each year, and repeated rows trouble the simplex method. */
  private static List<Total> independent(List<Total> totals) {
    List<Total> kept = new ArrayList<>();
    for (Total total : totals) {
      kept.add(total);
      if (rank(decompose(kept.stream().map(Total::coefficients).toList())) < kept.size()) {
        kept.remove(kept.size() - 1);
      }
    }
    return kept;
  }

  private static SingularValueDecomposition decompose(List<double[]> rows) {
    return new SingularValueDecomposition(new Array2DRowRealMatrix(rows.toArray(double[][]::new)));
  }

  private static int rank(SingularValueDecomposition matrix) {
    return (int) Arrays.stream(matrix.getSingularValues()).filter(value -> value > NO_ROOM).count();
  }

  /** An orthonormal basis of the moves that keep the totals and the fixed coordinates. */
  private List<double[]> freeDirections() {
    List<double[]> rows = new ArrayList<>(totals.stream().map(Total::coefficients).toList());
    for (int index = 0; index < size(); index++) {
      double[] row = new double[size()];
      row[index] = lowest[index] == highest[index] ? 1 : 0;
      rows.add(row);
    }
    SingularValueDecomposition matrix = decompose(rows);
    return IntStream.range(rank(matrix), size()).mapToObj(matrix.getV()::getColumn).toList();
  }

  static double dot(double[] left, double[] right) {
    return MathArrays.linearCombination(left, right);
  }

  /** Takes off what rounding leaves: a coordinate at a bound is put on it, and the others make up the totals. */
  double[] settle(double[] rough) {
    double[] point = new double[size()];
    Arrays.setAll(point, index -> rough[index] < lowest[index] + NO_ROOM ? lowest[index]
        : rough[index] > highest[index] - NO_ROOM ? highest[index] : rough[index]);
    int[] inside = IntStream.range(0, size()).filter(index -> point[index] > lowest[index]
        && point[index] < highest[index]).toArray();
    if (inside.length > 0 && !totals.isEmpty()) {
      RealVector correction = decompose(totals.stream()
          .map(total -> Arrays.stream(inside).mapToDouble(index -> total.coefficients()[index]).toArray()).toList())
          .getSolver().solve(new ArrayRealVector(totals.stream().mapToDouble(total -> total.gap(point)).toArray()));
      for (int place = 0; place < inside.length; place++) {
        point[inside[place]] += correction.getEntry(place);
      }
    }
    return clamp(point);
  }

  double[] clamp(double[] point) {
    return IntStream.range(0, size())
        .mapToDouble(index -> Math.max(lowest[index], Math.min(highest[index], point[index]))).toArray();
  }

  /** The point itself if it is in the region; otherwise the furthest that the centre can move towards it. */
  public double[] towards(double[] target) {
    double[] gap = MathArrays.ebeSubtract(target, centre);
    double[] move = new double[size()];
    for (double[] direction : directions) {
      double length = dot(direction, gap);
      Arrays.setAll(move, index -> move[index] + length * direction[index]);
    }
    double share = IntStream.range(0, size()).filter(index -> Math.abs(move[index]) > NO_ROOM)
        .mapToDouble(index -> ((move[index] > 0 ? highest[index] : lowest[index]) - centre[index]) / move[index])
        .reduce(1, Math::min);
    return settle(MathArrays.ebeAdd(centre, MathArrays.scale(share, move)));
  }

  /** How far the centre is from the nearest bound of a coordinate that can move. */
  double room() {
    return IntStream.range(0, size()).filter(index -> lowest[index] < highest[index])
        .mapToDouble(index -> Math.min(centre[index] - lowest[index], highest[index] - centre[index]))
        .reduce(1, Math::min);
  }

  public double[] centre() {
    return centre.clone();
  }

  int size() {
    return lowest.length;
  }

  double lowest(int index) {
    return lowest[index];
  }

  double highest(int index) {
    return highest[index];
  }

  List<Total> totals() {
    return totals;
  }

  List<double[]> directions() {
    return directions;
  }
}
