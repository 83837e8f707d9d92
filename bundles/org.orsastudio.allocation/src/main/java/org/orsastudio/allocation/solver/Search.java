package org.orsastudio.allocation.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Successive linear programming in a trust region, with an exact penalty on the constraints. Each step maximises the
 * least of the tangents seen nearby, so that it follows curves and the kinks of a {@code max} alike. The maximum is
 * local; it is global for a ratio of linear profit to convex capital.
 */
public final class Search {

  /** A margin may fall this far under 0 and still count as met. */
  public static final double TOLERANCE = 1e-8;

  /**
   * Where a search ended.
   *
   * @param values the objective, then the margins
   * @param converged false if it ran out of steps
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
  public record Result(double[] point, double[] values, boolean converged) {

    /** The sum of what the margins lack. */
    public double violation() {
      return Arrays.stream(values).skip(1).map(margin -> margin < -TOLERANCE ? -margin : 0).sum();
    }

    public boolean isBetterThan(Result other) {
      return violation() == other.violation() ? values[0] > other.values[0] : violation() < other.violation();
    }
  }

  /** A move, with the gain in merit that the tangents promise. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
  private record Step(double[] move, double gain) {
  }

  /** Weak penalties first, since a strong one creeps along a curved constraint. */
  private static final double[] PENALTIES = {3, 100, 10_000};
  private static final int MOST_STEPS = 150;
  private static final double FIRST_RADIUS = 0.5;
  private static final double LAST_RADIUS = 1e-8;
  private static final double ROUGH_RADIUS = 5e-3;
  private static final double NO_GAIN = 1e-10;

  private final UnaryOperator<double[]> functions;
  private final Region region;
  private final int rough;
  /** What each function changes by across the region, which puts them all on one scale. */
  private final double[] scales;
  private Tangent best;

  private Search(UnaryOperator<double[]> functions, Region region, int rough, Tangent start) {
    this.functions = functions;
    this.region = region;
    this.rough = rough;
    best = start;
    scales = new double[start.values().length];
    Arrays.setAll(scales, function -> Math.max(MathArrays.safeNorm(start.slopes()[function]),
        1e-4 * (function == 0 && start.values()[0] != 0 ? Math.abs(start.values()[0]) : 1)));
  }

  /**
   * Maximises the first of some functions, keeping the others at or above 0; or comes as near to that as it can.
   *
   * @param functions NaN where they have no value; the margins are on a scale of about 1
   * @param rough how many of the last margins are noisy; with any, a point that meets the others is not refined far
   * @return empty if they have no value at the start
   */
  public static Optional<Result> maximise(
      UnaryOperator<double[]> functions, Region region, double[] start, int rough) {
    return Tangent.at(functions, region, start).map(tangent -> new Search(functions, region, rough, tangent).run());
  }

  private Result run() {
    Result result = new Result(best.point(), best.values(), true);
    // A noisy margin gains nothing from being approached from outside.
    double[] penalties = rough > 0 ? Arrays.copyOfRange(PENALTIES, 1, PENALTIES.length) : PENALTIES;
    for (double penalty : region.directions().isEmpty() ? new double[0] : penalties) {
      boolean converged = climb(penalty);
      result = new Result(best.point(), best.values(), converged);
      if (meetsExactMargins()) {
        break;
      }
    }
    return result;
  }

  private boolean meetsExactMargins() {
    return Arrays.stream(best.values(), 1, scales.length - rough).allMatch(margin -> margin >= -TOLERANCE);
  }

  private boolean climb(double penalty) {
    double radius = FIRST_RADIUS;
    List<Tangent> nearby = new ArrayList<>(List.of(best));
    for (int count = 0; count < MOST_STEPS; count++) {
      Optional<Step> planned = plan(nearby, radius, penalty);
      boolean enough = rough > 0 && meetsExactMargins();
      if (radius < (enough ? ROUGH_RADIUS : LAST_RADIUS)
          || planned.filter(step -> step.gain() < (enough ? ROUGH_RADIUS : NO_GAIN)).isPresent()) {
        return true;
      }
      Optional<Tangent> trial = planned.flatMap(
          step -> Tangent.at(functions, region, region.settle(MathArrays.ebeAdd(best.point(), step.move()))));
      if (trial.isEmpty()) {
        radius /= 2;
        nearby = new ArrayList<>(List.of(best));
        continue;
      }
      double length = trial.get().distance(best);
      double delivered = (merit(trial.get(), penalty) - merit(best, penalty)) / planned.get().gain();
      if (delivered > 0.01) {
        best = trial.get();
        radius = delivered > 0.7 ? Math.min(1, Math.max(radius, 2 * length)) : radius;
      } else {
        radius = Math.max(radius / 4, Math.min(radius, length) * 0.7);
      }
      nearby.add(trial.get());
      forget(nearby, radius);
    }
    return false;
  }

  /** Far tangents say little where a function is not concave, and each one lengthens the programme. */
  private void forget(List<Tangent> nearby, double radius) {
    nearby.sort(Comparator.comparingDouble(best::distance));
    nearby.removeIf(tangent -> tangent.distance(best) > 3 * radius);
    nearby.subList(Math.min(nearby.size(), 2 * region.directions().size() + 2), nearby.size()).clear();
  }

  private double merit(Tangent tangent, double penalty) {
    return tangent.values()[0] / scales[0] + penalty * IntStream.range(1, scales.length)
        .mapToDouble(function -> Math.min(0, tangent.values()[function]) / scales[function]).sum();
  }

  /**
   * The variables, in units of the radius, are each coordinate's rise above its lowest allowed value; the objective's
   * gain above a floor; and what each margin that may bind then lacks.
   */
  private Optional<Step> plan(List<Tangent> nearby, double radius, double penalty) {
    int size = region.size();
    double[] from = best.point();
    double[] least = IntStream.range(0, size)
        .mapToDouble(index -> Math.max(-1, (region.lowest(index) - from[index]) / radius)).toArray();
    int[] active = IntStream.range(0, scales.length).filter(function -> function == 0
        || nearby.stream().anyMatch(tangent -> best.values()[function] < radius * reach(tangent, function))).toArray();
    double floor = -nearby.stream().mapToDouble(tangent -> reach(tangent, 0) / scales[0]).max().orElseThrow();
    LinearProgram program = new LinearProgram(size + active.length);
    IntStream.range(0, size).forEach(index ->
        program.atMost(index, Math.min(1, (region.highest(index) - from[index]) / radius) - least[index]));
    region.totals().forEach(total -> program.equalTo(total.coefficients(), -Region.dot(total.coefficients(), least)));
    double[] objective = new double[size + active.length];
    double lacking = 0;
    for (int place = 0; place < active.length; place++) {
      int function = active[place];
      double now = best.values()[function] / scales[function] / radius;
      // What no step within the radius can make up is left out, so that the programme's numbers stay near 1.
      double level = function == 0 ? -floor : Math.max(now,
          -nearby.stream().mapToDouble(tangent -> reach(tangent, function)).max().orElseThrow() / scales[function]);
      lacking += function == 0 ? 0 : Math.max(0, -level);
      objective[size + place] = function == 0 ? 1 : -penalty;
      for (Tangent tangent : nearby) {
        double[] slope = MathArrays.scale(1 / scales[function], tangent.slopes()[function]);
        double[] row = Arrays.copyOf(MathArrays.scale(-1, slope), objective.length);
        row[size + place] = function == 0 ? 1 : -1;
        program.atMost(
            row, level + tangent.error(function, best) / scales[function] / radius + Region.dot(slope, least));
      }
    }
    double before = -floor - penalty * lacking;
    return program.maximise(objective).map(solution -> new Step(
        MathArrays.scale(radius, MathArrays.ebeAdd(Arrays.copyOf(solution, size), least)),
        radius * (Region.dot(objective, solution) - before)));
  }

  /** The most that a tangent changes within a radius of 1. */
  private static double reach(Tangent tangent, int function) {
    return Arrays.stream(tangent.slopes()[function]).map(Math::abs).sum();
  }
}
