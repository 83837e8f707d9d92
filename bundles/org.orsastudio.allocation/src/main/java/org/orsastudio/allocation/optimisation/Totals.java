package org.orsastudio.allocation.optimisation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orsastudio.allocation.solver.Region;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.Results;

/** Finds the equalities that are linear in the levers, which a search can keep exactly. */
final class Totals {

  private static final double STEP = 1.0 / 64;
  private static final double LINEAR = 1e-10;

  private Totals() {
  }

  /** The drivers are probed around the plan, since those that follow a lever may be out of range far from it. */
  static Map<Bound, Region.Total> among(List<Bound> bounds, Levers levers, AnalysisRun run) {
    List<Bound> candidates =
        bounds.stream().filter(bound -> bound.isEquality() && !bound.constraint().readsFigures()).toList();
    Function<double[], Trial> drivers = point -> run.drivers(Results.CENTRAL, levers.changes(levers.values(point)));
    Map<Bound, Region.Total> totals = new LinkedHashMap<>();
    if (candidates.isEmpty()) {
      return totals;
    }
    int size = levers.size();
    double[] base = levers.planned();
    double[] steps = Arrays.stream(base).map(place -> place < 0.5 ? STEP : -STEP).toArray();
    Trial atBase = drivers.apply(base);
    List<Trial> alone = IntStream.range(0, size).mapToObj(lever -> drivers.apply(IntStream.range(0, size)
        .mapToDouble(index -> base[index] + (index == lever ? steps[index] : 0)).toArray())).toList();
    // Uneven shares of the steps, so that a product or a square cannot pass for a sum.
    double[] shares = IntStream.range(0, size).mapToDouble(index -> (index + 1.0) / (size + 1)).toArray();
    Trial together = drivers.apply(
        IntStream.range(0, size).mapToDouble(index -> base[index] + shares[index] * steps[index]).toArray());
    for (Bound bound : candidates) {
      double margin = bound.margin(atBase);
      double[] slopes = IntStream.range(0, size)
          .mapToDouble(index -> (bound.margin(alone.get(index)) - margin) / steps[index]).toArray();
      double largest = Arrays.stream(slopes).map(Math::abs).max().orElseThrow();
      double expected =
          margin + IntStream.range(0, size).mapToDouble(index -> slopes[index] * shares[index] * steps[index]).sum();
      if (largest > LINEAR && Math.abs(bound.margin(together) - expected) < LINEAR) {
        double atPlan = IntStream.range(0, size).mapToDouble(index -> slopes[index] * base[index]).sum();
        totals.put(bound, new Region.Total(
            Arrays.stream(slopes).map(slope -> slope / largest).toArray(), (atPlan - margin) / largest));
      }
    }
    return totals;
  }
}
