package org.orsastudio.reserving.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.orsastudio.api.fit.Plot;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.Residual;
import org.orsastudio.reserving.Triangle;

/** The diagnostic charts of a chain ladder. Periods are counted from 1. */
public final class Plots {

  /** About 95% of standardised residuals lie within it. */
  private static final double BAND = 2;

  private Plots() {
  }

  /** The first two columns against each other and, if there are any, the residuals in four ways. */
  public static List<Plot> of(ChainLadder chainLadder, List<Residual> residuals) {
    Triangle triangle = chainLadder.triangle();
    List<Plot> plots = new ArrayList<>();
    plots.add(new Plot(Plot.Type.SUCCESSIVE_COLUMNS, chainLadder.links(0)
        .mapToObj(origin -> new Plot.Point(triangle.cumulative(origin, 0), triangle.cumulative(origin, 1))).toList(),
        OptionalDouble.empty()));
    if (!residuals.isEmpty()) {
      plots.add(against(Plot.Type.RESIDUALS_BY_ORIGIN, residuals, Residual::origin));
      plots.add(against(Plot.Type.RESIDUALS_BY_DEVELOPMENT, residuals, Residual::development));
      plots.add(against(Plot.Type.RESIDUALS_BY_CALENDAR_PERIOD, residuals,
          residual -> triangle.diagonal(residual.origin(), residual.development())));
      plots.add(quantiles(residuals));
    }
    return List.copyOf(plots);
  }

  private static Plot against(Plot.Type type, List<Residual> residuals, ToIntFunction<Residual> period) {
    return new Plot(type,
        residuals.stream().map(residual -> new Plot.Point(period.applyAsInt(residual) + 1, residual.value())).toList(),
        OptionalDouble.of(BAND));
  }

  private static Plot quantiles(List<Residual> residuals) {
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    double[] sorted = residuals.stream().mapToDouble(Residual::value).sorted().toArray();
    return new Plot(Plot.Type.QUANTILES, IntStream.range(0, sorted.length)
        .mapToObj(rank -> new Plot.Point(normal.inverseCumulativeProbability((rank + 0.5) / sorted.length),
            sorted[rank])).toList(), OptionalDouble.empty());
  }
}
