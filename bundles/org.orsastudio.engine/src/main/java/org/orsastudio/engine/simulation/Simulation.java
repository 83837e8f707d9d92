package org.orsastudio.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Figure;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.SimulationParameters;
import org.orsastudio.dsl.checked.CheckedStatement;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.Projection;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.state.Heap;
import org.orsastudio.math.Sample;

/** The simulated paths of one run. Of each it keeps a few figures a year; any path can be drawn again. */
public final class Simulation {

  private static final String RATIO = "solvency_ratio";
  private static final List<String> ALWAYS_KEPT = List.of("own_funds", "result", "scr", RATIO);
  private static final double WORST_SHARE = 0.05;
  private static final int WORST_PATHS_LISTED = 5;

  private final SimulationPlan plan;
  private final RunOptions options;
  private final Model model;
  private final PathRunner runner;
  private final int paths;
  /** By figure, then year, then path. */
  private final Map<String, double[][]> values = new LinkedHashMap<>();

  /** Projects every path. */
  public Simulation(SimulationPlan plan, RunOptions options) {
    this.plan = plan;
    this.options = options;
    model = plan.model();
    runner = new PathRunner(plan, options);
    paths = plan.paths(options);
    int horizon = model.horizon();
    List<String> names = Stream.concat(
        ALWAYS_KEPT.stream(), model.study().explorations().appetite().stream().map(CheckedStatement::figure))
        .distinct().toList();
    Heap.requireForPaths(paths, names.size(), horizon + 1, model.study().header().location());
    names.forEach(figure -> values.put(figure, new double[horizon + 1][paths]));
    Figure[] figures = values.keySet().stream().map(model.figures()::get).toArray(Figure[]::new);
    double[][][] kept = values.values().toArray(double[][][]::new);
    runner.run(RunOptions.Progress.SIMULATING, model.central(), paths, (worker, item) -> {
      Projection projection = worker.project(item + 1, PathDraws.ALL_RISKS, horizon);
      for (int figure = 0; figure < figures.length; figure++) {
        for (int year = 0; year <= horizon; year++) {
          kept[figure][year][item] = projection.value(figures[figure], year);
        }
      }
    });
  }

  int paths() {
    return paths;
  }

  SimulationPlan plan() {
    return plan;
  }

  PathRunner runner() {
    return runner;
  }

  /** A kept figure in a year, on the path of an index from 0. */
  double value(String figure, int year, int item) {
    return requireNonNull(values.get(figure))[year][item];
  }

  public SimulationResult summarise(Diagnostics diagnostics) {
    List<SimulationResult.Distribution> distributions = new ArrayList<>();
    values.forEach((figure, years) -> IntStream.range(0, years.length)
        .filter(year -> Arrays.stream(years[year]).allMatch(Double::isFinite))
        .forEach(year ->
            distributions.add(new SimulationResult.Distribution(figure, year, statistics(Sample.of(years[year]))))));
    List<SimulationResult.Check> checks = GeneratorChecks.run(plan, plan.seed(options), paths);
    Location location = plan.checked().settings().location();
    checks.stream().filter(check -> !check.passed()).forEach(check -> diagnostics.warning(location,
        "the paths of '" + check.risk()
            + "' miss a theoretical value by more than four standard errors; see the checks"));
    if (paths < 1000) {
      diagnostics.warning(location, paths + " paths are too few for a 0.5% quantile or its Monte Carlo error");
    }
    int[] worstYears = IntStream.range(0, paths).map(this::worstYear).toArray();
    int[] worst = lowest(item -> value(RATIO, worstYears[item], item), WORST_SHARE);
    return new SimulationResult(paths, plan.seed(options), plan.isRiskNeutral(),
        plan.checked().settings().text(SimulationParameters.COPULA), List.copyOf(distributions),
        breaches(0, model.horizon(), (year, item) -> value(RATIO, year, item) < 1),
        Arrays.stream(worst).limit(WORST_PATHS_LISTED)
            .mapToObj(item -> new SimulationResult.WorstPath(
                item + 1, worstYears[item], value(RATIO, worstYears[item], item))).toList(),
        WORST_SHARE, Attribution.of(this, RATIO, worst, item -> worstYears[item]), checks);
  }

  /** The plan year of a path's lowest solvency ratio. */
  private int worstYear(int item) {
    double[][] ratios = requireNonNull(values.get(RATIO));
    int worst = 1;
    for (int year = 2; year < ratios.length; year++) {
      worst = ratios[year][item] < ratios[worst][item] ? year : worst;
    }
    return worst;
  }

  /** The indexes of a share of the paths, those with the lowest values first. A path without a value is left out. */
  int[] lowest(IntToDoubleFunction value, double share) {
    double[] all = IntStream.range(0, paths).mapToDouble(value).toArray();
    double[] finite = Arrays.stream(all).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return new int[0];
    }
    double threshold = Sample.sorting(finite).quantile(share);
    return IntStream.range(0, paths).filter(item -> all[item] <= threshold).boxed()
        .sorted(Comparator.comparingDouble(item -> all[item])).limit(Math.max(1, Math.round(share * finite.length)))
        .mapToInt(Integer::intValue).toArray();
  }

  private static Map<String, Estimated> statistics(Sample sample) {
    Map<String, Estimated> statistics = new LinkedHashMap<>();
    for (String name : SimulationResult.STATISTICS) {
      statistics.put(name, switch (name) {
        case "mean" -> new Estimated(sample.mean(), sample.meanError());
        case "sd" -> new Estimated(sample.standardDeviation(), sample.standardDeviationError());
        default -> {
          double level = Integer.parseInt(name.substring(1)) / 1000.0;
          yield new Estimated(sample.quantile(level), sample.quantileError(level));
        }
      });
    }
    return Collections.unmodifiableMap(statistics);
  }

  /** Whether the path of an index breaches a bound in a year. */
  @FunctionalInterface
  interface Breach {

    boolean occurs(int year, int item);
  }

  SimulationResult.Breaches breaches(int firstYear, int lastYear, Breach breach) {
    Map<Integer, Estimated> byYear = new TreeMap<>();
    BitSet ever = new BitSet(paths);
    for (int year = firstYear; year <= lastYear; year++) {
      int count = 0;
      for (int item = 0; item < paths; item++) {
        if (breach.occurs(year, item)) {
          count++;
          ever.set(item);
        }
      }
      // The valuation date is not random.
      byYear.put(year, year == 0 ? new Estimated((double) count / paths, 0) : probability(count));
    }
    return new SimulationResult.Breaches(Collections.unmodifiableMap(byYear), probability(ever.cardinality()));
  }

  /** The error counts one more path each way, so that seeing no breach does not read as being sure of none. */
  private Estimated probability(int count) {
    double cautious = (count + 1.0) / (paths + 2);
    return new Estimated((double) count / paths, Math.sqrt(cautious * (1 - cautious) / paths));
  }
}
