package org.orsastudio.allocation.optimisation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.orsastudio.allocation.solver.Region;
import org.orsastudio.allocation.solver.Search;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Change;
import org.orsastudio.api.analysis.Constraint;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.Results;
import org.orsastudio.diagnostics.InputException;

/** The central plan as a function of the levers, with the constraints that one projection can test. */
final class Problem {

  /** The fewest digits that lose nothing are printed; the last keep weights within 1e-9 of their total. */
  private static final int FEWEST_DIGITS = 4;
  private static final int MOST_DIGITS = 12;
  private static final double NO_LOSS = 1e-8;
  private static final double NO_ROUGH_LOSS = 1e-4;
  private static final double ROUGHLY_MET = 0.005;

  /**
   * What one search seeks: a score to maximise, and margins to keep beside the constraints'.
   *
   * @param rough whether those margins are estimates, which only guide the search
   */
  record Goal(ToDoubleFunction<Trial> score, List<Margin> margins, boolean rough) {

    static Goal of(ToDoubleFunction<Trial> score) {
      return new Goal(score, List.of(), false);
    }
  }

  /** Must stay at or above 0, on a scale of about 1. */
  @FunctionalInterface
  interface Margin {

    double at(Trial trial, List<Change> changes);
  }

  /**
   * The levers' values as they are printed, and the projection made from those.
   *
   * @param feasible whether it meets the constraints, and the goal's margins unless they are rough
   * @param onTarget whether the search came close to meeting all its margins
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
  record Mix(double[] values, Trial trial, boolean feasible, boolean onTarget, boolean converged) {
  }

  private final AnalysisRun run;
  private final Levers levers;
  private final int lastYear;
  private final Trial plan;
  private final List<Bound> bounds;
  private final Map<Bound, Region.Total> totals;
  private final List<Bound> others;
  private Optional<InputException> refusal = Optional.empty();

  /** The year is the last that the goals read. */
  Problem(AnalysisRun run, Levers levers, List<Constraint> constraints, int year) {
    this.run = run;
    this.levers = levers;
    lastYear = constraints.stream().mapToInt(Constraint::lastYear).reduce(year, Math::max);
    plan = run.project(Results.CENTRAL, List.of(), lastYear);
    bounds = constraints.stream().flatMap(constraint -> Bound.of(constraint, plan).stream()).toList();
    totals = Totals.among(bounds, levers, run);
    others = bounds.stream().filter(bound -> !totals.containsKey(bound)).toList();
  }

  Levers levers() {
    return levers;
  }

  Trial plan() {
    return plan;
  }

  List<Bound> bounds() {
    return bounds;
  }

  /** The constraints that are totals of the levers. */
  List<Constraint> totals() {
    return totals.keySet().stream().map(Bound::constraint).distinct().toList();
  }

  /** Why the study last refused a trial. */
  Optional<InputException> refusal() {
    return refusal;
  }

  /** Empty if the bounds and totals cannot be met together. */
  Optional<Region> region() {
    return Region.of(new double[levers.size()], levers.highest(), List.copyOf(totals.values()));
  }

  /** The same, with one lever pinned. */
  Optional<Region> region(int lever, double value) {
    double[] lowest = new double[levers.size()];
    double[] highest = levers.highest();
    lowest[lever] = levers.place(lever, value);
    highest[lever] = lowest[lever];
    return Region.of(lowest, highest, List.copyOf(totals.values()));
  }

  /** The best of the searches from some points; empty if the study gives no value at any of them. */
  Optional<Mix> solve(Goal goal, Region region, List<double[]> starts) {
    int rough = goal.rough() ? goal.margins().size() : 0;
    return starts.stream()
        .flatMap(start ->
            Search.maximise(point -> evaluate(goal, point), region, region.towards(start), rough).stream())
        .reduce((first, second) -> second.isBetterThan(first) ? second : first).map(result -> printed(goal, result));
  }

  private double[] evaluate(Goal goal, double[] point) {
    List<Change> changes = levers.changes(levers.values(point));
    try {
      Trial trial = run.project(Results.CENTRAL, changes, lastYear);
      return Stream.of(DoubleStream.of(goal.score().applyAsDouble(trial)),
          others.stream().flatMapToDouble(bound -> bound.margins(trial)),
          goal.margins().stream().mapToDouble(margin -> margin.at(trial, changes) - Search.TOLERANCE))
          .flatMapToDouble(values -> values).toArray();
    } catch (InputException outOfRange) {
      // A driver that follows a lever may leave its range, and the search must turn back there.
      refusal = Optional.of(outOfRange);
      long count = 1 + goal.margins().size() + others.stream().mapToLong(bound -> bound.isEquality() ? 2 : 1).sum();
      return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
    }
  }

  private Mix printed(Goal goal, Search.Result result) {
    double[] exact = levers.values(result.point());
    double least = result.values()[0] - (goal.rough() ? NO_ROUGH_LOSS : NO_LOSS) * Math.abs(result.values()[0]);
    Optional<Mix> mix = Optional.empty();
    for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS && mix.isEmpty(); digits++) {
      mix = attempt(goal, levers.rounded(exact, digits), result)
          .filter(rounded -> rounded.feasible() && goal.score().applyAsDouble(rounded.trial()) >= least);
    }
    return mix.or(() -> attempt(goal, exact, result)).orElseThrow();
  }

  private Optional<Mix> attempt(Goal goal, double[] values, Search.Result result) {
    List<Change> changes = levers.changes(values);
    try {
      Trial trial = run.project(Results.CENTRAL, changes, lastYear);
      return Optional.of(new Mix(values, trial, bounds.stream().allMatch(bound -> bound.isMet(trial))
          && (goal.rough() || goal.margins().stream().allMatch(margin -> margin.at(trial, changes) >= 0)),
          result.violation() < ROUGHLY_MET, result.converged()));
    } catch (InputException roundedOffATotal) {
      return Optional.empty();
    }
  }
}
