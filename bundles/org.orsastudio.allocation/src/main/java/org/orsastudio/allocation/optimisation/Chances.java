package org.orsastudio.allocation.optimisation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.allocation.solver.Region;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Change;
import org.orsastudio.api.analysis.Constraint;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.Results;

/**
 * Holds an optimum to the appetite's statements with a probability. All the paths are too slow for each step of a
 * search, so it follows the few around the required quantile; the paths are then projected at its result, which
 * corrects the quantile for the next search. The verdict always comes from all the paths.
 */
final class Chances {

  /** The first rounds only need to come near. */
  private static final int ROUGH_PATHS = 2000;
  private static final int ROUGH_ROUNDS = 2;
  private static final int MOST_ROUNDS = 8;
  private static final int PATHS_FOLLOWED = 16;
  /** A followed statement that holds by fewer standard errors than this is binding. */
  private static final double BINDING = 3;

  /** How one statement fares on all the paths. */
  record Verdict(Constraint statement, Estimated share, boolean met, boolean binding) {
  }

  /** An optimum, which is feasible only if every statement holds. */
  record Outcome(Problem.Mix mix, List<Verdict> verdicts) {
  }

  /** One statement's least margin over its years, on each of the first paths. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
  private record Tally(Constraint statement, double[] margins) {

    double required() {
      return statement.probability().orElseThrow();
    }

    double share() {
      return (double) Arrays.stream(margins).filter(margin -> margin >= 0).count() / margins.length;
    }

    double error() {
      return Math.sqrt(required() * (1 - required()) / margins.length);
    }

    boolean holds() {
      return share() >= required();
    }

    /** The places of the paths, worst first. */
    int[] order() {
      return IntStream.range(0, margins.length).boxed().sorted(Comparator.comparingDouble(path -> margins[path]))
          .mapToInt(Integer::intValue).toArray();
    }

    /** One standard error inside the statement, so that the next round is likely to hold. */
    int aim() {
      return (int) Math.max(0, (1 - required() - error()) * margins.length);
    }
  }

  /** The quantile of a statement's margin, as the mean margin of some paths plus what that missed when last seen. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
  private record Follower(Chances chances, Constraint statement, int[] paths, double offset) implements Problem.Margin {

    @Override
    public double at(Trial trial, List<Change> changes) {
      return offset + Arrays.stream(chances.simulate(List.of(statement), changes, paths)[0]).average().orElseThrow();
    }
  }

  private final AnalysisRun run;
  private final Problem problem;
  private final List<Constraint> statements;
  private final Map<Constraint, List<Bound>> bounds = new HashMap<>();
  /** Only for the statements that have failed at some point. */
  private final Map<Constraint, Follower> followers = new LinkedHashMap<>();

  Chances(AnalysisRun run, Problem problem, List<Constraint> statements, int horizon) {
    this.run = run;
    this.problem = problem;
    this.statements = statements;
    Trial plan = run.project(Results.CENTRAL, List.of(), horizon);
    statements.forEach(statement -> bounds.put(statement, Bound.of(statement, plan)));
  }

  /** Starts from the optimum of the central plan alone. */
  Outcome solve(ToDoubleFunction<Trial> score, Region region, Problem.Mix start) {
    Problem.Mix mix = start;
    Optional<Outcome> safe = Optional.empty();
    boolean moved = true;
    int rough = run.paths() > 2 * ROUGH_PATHS ? ROUGH_ROUNDS : 0;
    for (int round = 0; ; round++) {
      List<Change> changes = problem.levers().changes(mix.values());
      List<Tally> tallies = tally(changes, round < rough ? ROUGH_PATHS : run.paths());
      boolean holds = tallies.stream().allMatch(Tally::holds);
      if (round >= rough) {
        Outcome outcome = outcome(mix, tallies);
        safe = outcome.mix().feasible() ? Optional.of(outcome) : safe;
        // If they held the search back and yet none binds, they were followed badly, which costs return.
        boolean loose = !followers.isEmpty() && outcome.verdicts().stream().noneMatch(Verdict::binding);
        if ((holds && !loose) || !moved || round == MOST_ROUNDS || (!mix.onTarget() && round > rough)) {
          return safe.orElse(outcome);
        }
      }
      if (holds && followers.isEmpty()) {
        rough = 0;
        continue;
      }
      for (Tally tally : tallies) {
        if (!tally.holds() || followers.containsKey(tally.statement())) {
          follow(tally, changes, round < ROUGH_ROUNDS);
        }
      }
      double[] earlier = mix.values();
      mix = problem.solve(new Problem.Goal(score, List.copyOf(followers.values()), true), region,
          List.of(problem.levers().point(earlier))).orElse(mix);
      moved = round < rough || !Arrays.equals(earlier, mix.values());
    }
  }

  /** Late rounds keep their paths, or each would tilt the constraint another way and never settle. */
  private void follow(Tally tally, List<Change> changes, boolean anew) {
    int[] order = tally.order();
    int first = Math.max(0, tally.aim() - PATHS_FOLLOWED / 2);
    Follower earlier = followers.get(tally.statement());
    int[] paths = earlier != null && !anew ? earlier.paths()
        : Arrays.stream(order, first, Math.min(order.length, first + PATHS_FOLLOWED)).map(place -> place + 1).toArray();
    double mean = Arrays.stream(simulate(List.of(tally.statement()), changes, paths)[0]).average().orElseThrow();
    followers.put(tally.statement(),
        new Follower(this, tally.statement(), paths, tally.margins()[order[tally.aim()]] - mean));
  }

  private Outcome outcome(Problem.Mix mix, List<Tally> tallies) {
    List<Verdict> verdicts = tallies.stream().map(tally -> new Verdict(tally.statement(),
        new Estimated(tally.share(), tally.error()), tally.holds(), followers.containsKey(tally.statement())
            && tally.share() < tally.required() + BINDING * tally.error())).toList();
    boolean feasible = mix.feasible() && verdicts.stream().allMatch(Verdict::met);
    return new Outcome(new Problem.Mix(mix.values(), mix.trial(), feasible, mix.onTarget(), mix.converged()), verdicts);
  }

  private List<Tally> tally(List<Change> changes, int count) {
    double[][] margins = simulate(statements, changes, IntStream.rangeClosed(1, count).toArray());
    return IntStream.range(0, statements.size()).mapToObj(index -> new Tally(statements.get(index), margins[index]))
        .toList();
  }

  /** By statement, then path. A year without a value breaches nothing. */
  private double[][] simulate(List<Constraint> tested, List<Change> changes, int[] paths) {
    double[][] margins = new double[tested.size()][paths.length];
    List<List<Bound>> years = tested.stream().<List<Bound>>map(one -> requireNonNull(bounds.get(one))).toList();
    run.simulate(changes, paths, tested.stream().mapToInt(Constraint::lastYear).max().orElseThrow(), (index, path) -> {
      for (int statement = 0; statement < margins.length; statement++) {
        margins[statement][index] = years.get(statement).stream().mapToDouble(bound -> bound.margin(path))
            .filter(Double::isFinite).min().orElse(1);
      }
    });
    return margins;
  }
}
