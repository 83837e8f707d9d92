package org.orsastudio.allocation.optimisation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.allocation.Cells;
import org.orsastudio.allocation.solver.Region;
import org.orsastudio.api.analysis.Lever;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;

/** Series of optima: the sweeps, which pin one lever at a time, and the frontier, which caps the capital. */
record Trails(Problem problem, Objective objective) {

  static final int MOST_STEPS = 200;

  /** Mixes whose figures differ by a smaller share are one point of the frontier. */
  private static final double SAME = 1e-5;
  /** What a search among tied mixes may give up, since it cannot hold a figure exactly. */
  private static final double TIE = 5e-8;

  /** The values at which a lever is pinned, from its lower bound up; its upper bound is the last. */
  static double[] steps(Lever lever) {
    BigDecimal step = BigDecimal.valueOf(lever.step().orElseThrow());
    return DoubleStream.concat(
        Stream.iterate(BigDecimal.valueOf(lever.lowest()), value -> value.add(step)).limit(MOST_STEPS + 1)
            .mapToDouble(BigDecimal::doubleValue)
            .takeWhile(value -> value < lever.highest() - step.doubleValue() / 1000),
        DoubleStream.of(lever.highest())).toArray();
  }

  /** A pinned value at which the constraints cannot be met has no result, so that no chart draws one. */
  FindingTable sweep(int index, double[] optimum) {
    Levers levers = problem.levers();
    Lever lever = levers.all().get(index);
    List<List<Cell>> rows = Arrays.stream(steps(lever)).mapToObj(value -> Stream.concat(
        Stream.of(Amount.of(value, lever.unit())),
        cells(problem.region(index, value).flatMap(region ->
            best(Problem.Goal.of(objective::score), region, List.of(optimum)))))
        .toList()).toList();
    return new FindingTable("sweep." + levers.name(index), "Sweep of " + levers.word(index).label(), true,
        Stream.concat(Stream.of(new Word("pinned", levers.word(index).label())), columns()).toList(), rows);
  }

  /** The most profit at evenly spaced amounts of capital, from the least to that of the most profitable mix. */
  FindingTable frontier(int points, Region region, double[] optimum) {
    List<double[]> starts = List.of(optimum, region.centre());
    // Several mixes may tie at either end, and only the best of them on the other measure is efficient.
    Optional<Problem.Mix> safest = best(Problem.Goal.of(trial -> -objective.capital(trial)), region, starts)
        .map(mix -> richestWithin(objective.capital(mix.trial()) * (1 + TIE), region, mix)
            .filter(other -> differ(objective::profit, mix, other)).orElse(mix));
    Optional<Problem.Mix> richest = best(Problem.Goal.of(objective::profit), region, starts)
        .map(mix -> safestEarningAsMuch(region, mix).filter(other -> differ(objective::capital, mix, other))
            .orElse(mix));
    List<Problem.Mix> mixes = new ArrayList<>();
    if (safest.isPresent() && richest.isPresent()) {
      double least = objective.capital(safest.get().trial());
      double most = objective.capital(richest.get().trial());
      if (differ(objective::capital, richest.get(), safest.get())) {
        mixes.add(safest.get());
        for (int point = 1; point < points - 1; point++) {
          richestWithin(least + (most - least) * point / (points - 1), region, mixes.get(mixes.size() - 1))
              .ifPresent(mixes::add);
        }
      }
      mixes.add(richest.get());
    }
    return new FindingTable("frontier", "Frontier", true, columns().toList(),
        mixes.stream().map(mix -> cells(Optional.of(mix)).toList()).toList());
  }

  private static boolean differ(ToDoubleFunction<Trial> figure, Problem.Mix first, Problem.Mix second) {
    double value = figure.applyAsDouble(first.trial());
    return Math.abs(figure.applyAsDouble(second.trial()) - value) > SAME * Math.abs(value);
  }

  private Optional<Problem.Mix> richestWithin(double capital, Region region, Problem.Mix start) {
    return capital <= 0 ? Optional.empty() : best(new Problem.Goal(objective::profit,
        List.of((trial, changes) -> 1 - objective.capital(trial) / capital), false),
        region, List.of(problem.levers().point(start.values())));
  }

  private Optional<Problem.Mix> safestEarningAsMuch(Region region, Problem.Mix start) {
    double profit = objective.profit(start.trial());
    return profit == 0 ? Optional.empty() : best(new Problem.Goal(trial -> -objective.capital(trial),
        List.of((trial, changes) -> TIE + (objective.profit(trial) - profit) / Math.abs(profit)), false),
        region, List.of(problem.levers().point(start.values())));
  }

  private Optional<Problem.Mix> best(Problem.Goal goal, Region region, List<double[]> starts) {
    return problem.solve(goal, region, starts).filter(Problem.Mix::feasible);
  }

  private Stream<Word> columns() {
    Levers levers = problem.levers();
    return Stream.concat(
        Stream.of(new Word("objective", objective.word().label()), new Word("capital", objective.capitalWord().label()),
            Objective.PROFIT, Objective.RARORAC),
        IntStream.range(0, levers.size())
            .mapToObj(index -> new Word("move." + levers.name(index), levers.word(index).label())));
  }

  private Stream<Cell> cells(Optional<Problem.Mix> found) {
    ToDoubleFunction<ToDoubleFunction<Trial>> read =
        figure -> found.map(mix -> figure.applyAsDouble(mix.trial())).orElse(Double.NaN);
    Levers levers = problem.levers();
    return Stream.concat(
        Stream.of(Amount.of(read.applyAsDouble(objective::value), objective.unit()),
            Cells.money(read.applyAsDouble(objective::capital)), Cells.money(read.applyAsDouble(objective::profit)),
            Cells.share(read.applyAsDouble(objective::rarorac))),
        IntStream.range(0, levers.size()).mapToObj(index ->
            Amount.of(found.map(mix -> mix.values()[index]).orElse(Double.NaN), levers.all().get(index).unit())));
  }
}
