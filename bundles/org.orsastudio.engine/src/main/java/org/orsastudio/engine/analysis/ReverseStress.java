package org.orsastudio.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.dsl.checked.CheckedAnalysis;

/**
 * Finds the move of least Mahalanobis distance that takes a figure to its target: the most likely one, if the drivers
 * are jointly normal. In independent coordinates that is the nearest point of the target's surface, where the figure's
 * gradient points back at the origin; each round turns the direction towards the gradient and solves along it again.
 */
final class ReverseStress {

  private static final int ROUNDS = 25;
  private static final double DIFFERENCE = 1e-4;
  private static final double SETTLED = 1e-7;
  private static final double LEAST_TURN = 1.0 / 8;

  private final Response response;
  private final CheckedAnalysis analysis;
  private final double target;
  private final double[][] factor;
  private final double[] sizes;
  private double[] direction;
  private Ray best;

  ReverseStress(Response response, CheckedAnalysis analysis) {
    this.response = response;
    this.analysis = analysis;
    target = analysis.target().orElseThrow();
    factor = analysis.correlation().lowerFactor();
    sizes = IntStream.range(0, factor.length).mapToDouble(response::size).toArray();
    direction = new double[factor.length];
    best = new Ray(Double.POSITIVE_INFINITY, response.central());
  }

  AnalysisResult.ReverseStress solve() {
    tryDirection(towardsTarget(new double[factor.length]));
    // The gradient can lead out of a driver's range before the target, where a single driver would reach it.
    for (int axis = 0; axis < factor.length && (!best.reaches() || factor.length == 1); axis++) {
      tryDirection(response.only(axis, 1));
      tryDirection(response.only(axis, -1));
    }
    double turn = 1;
    for (int round = 0; round < ROUNDS && factor.length > 1 && best.reaches() && turn >= LEAST_TURN; round++) {
      double before = best.distance();
      double[] aim = unit(towardsTarget(scaled(direction, before)));
      double share = turn;
      tryDirection(IntStream.range(0, aim.length).mapToDouble(axis -> share * aim[axis] + (1 - share) * direction[axis])
          .toArray());
      turn = before - best.distance() > SETTLED * before ? turn : turn / 2;
    }
    return result();
  }

  private AnalysisResult.ReverseStress result() {
    if (!best.reaches()) {
      return new AnalysisResult.ReverseStress(
          response.subject(), target, List.of(), OptionalDouble.empty(), best.reached(), Optional.empty());
    }
    // A hair beyond the point, so that rounding cannot fall back on the near side of a jump.
    double[] amounts = Arrays.stream(amounts(scaled(direction, best.distance() * (1 + Analyses.MARGIN))))
        .map(Response::printed).toArray();
    List<AnalysisResult.Move> moves = IntStream.range(0, amounts.length)
        .mapToObj(lever -> response.move(lever, amounts[lever])).toList();
    String scenario = moves.stream().map(move -> "  " + move.text() + "\n")
        .collect(Collectors.joining("", "scenario " + analysis.name() + " {\n", "}"));
    double reached = response.inRange(amounts);
    return new AnalysisResult.ReverseStress(response.subject(), target, moves,
        analysis.levers().get(0).size().isPresent() ? OptionalDouble.of(best.distance()) : OptionalDouble.empty(),
        Double.isNaN(reached) ? best.reached() : reached, Optional.of(scenario));
  }

  private void tryDirection(double[] candidate) {
    double[] normalised = unit(candidate);
    if (Arrays.stream(normalised).anyMatch(part -> part != 0)) {
      Ray ray = Ray.search(response, target, amounts(normalised));
      if (ray.isBetterThan(best, target)) {
        best = ray;
        direction = normalised;
      }
    }
  }

  /** The gradient at a point, signed to lead to the target. A driver at the edge of its range gives nothing. */
  private double[] towardsTarget(double[] point) {
    double sign = Math.signum(target - response.central());
    return IntStream.range(0, point.length).mapToDouble(axis -> {
      double[] above = point.clone();
      double[] below = point.clone();
      above[axis] += DIFFERENCE;
      below[axis] -= DIFFERENCE;
      double change = response.inRange(amounts(above)) - response.inRange(amounts(below));
      return Double.isNaN(change) ? 0 : sign * change;
    }).toArray();
  }

  /** The levers' amounts at a point of the independent coordinates. */
  private double[] amounts(double[] point) {
    return IntStream.range(0, point.length).mapToDouble(lever ->
        sizes[lever] * IntStream.rangeClosed(0, lever).mapToDouble(axis -> factor[lever][axis] * point[axis]).sum())
            .toArray();
  }

  private static double[] unit(double[] vector) {
    double length = Math.sqrt(Arrays.stream(vector).map(part -> part * part).sum());
    return length == 0 ? vector : scaled(vector, 1 / length);
  }

  private static double[] scaled(double[] vector, double multiple) {
    return Arrays.stream(vector).map(part -> part * multiple).toArray();
  }
}
