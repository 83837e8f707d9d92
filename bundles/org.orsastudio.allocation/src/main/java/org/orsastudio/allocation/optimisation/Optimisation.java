package org.orsastudio.allocation.optimisation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.allocation.Cells;
import org.orsastudio.allocation.Figures;
import org.orsastudio.allocation.Settings;
import org.orsastudio.allocation.solver.Region;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Analysis;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.analysis.Constraint;
import org.orsastudio.api.analysis.Lever;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Results;
import org.orsastudio.diagnostics.InputException;

/**
 * Seeks the optimum, then any sweeps and the frontier.
 *
 * @param appetite the statements that apply
 * @param frontier the number of its points; 0 for none
 */
record Optimisation(AnalysisContext context, Objective objective, List<Constraint> appetite, int frontier)
    implements Analysis {

  /** A score that falls short of the plan's by a smaller share differs by rounding alone. */
  private static final double WORSE = 1e-4;

  @Override
  public void run(AnalysisRun run) {
    Levers levers = new Levers(context.levers());
    // What must hold on most paths is asked of the central plan too, which brings the search near before any path.
    List<Constraint> constraints = Stream.concat(context.constraints().stream(),
        appetite.stream().filter(statement -> statement.probability().orElse(1) >= 0.5)).toList();
    Problem problem = new Problem(run, levers, constraints, Math.min(context.horizon(), objective.year() + 1));
    if (!Double.isFinite(objective.value(problem.plan()))) {
      throw new InputException(context.location(), objective.word().name() + " has no value in "
          + Settings.calendarYear(context, objective.year()) + " of the central plan");
    }
    run.note("It " + (objective.maximised() ? "maximises " : "minimises ") + objective.word().name() + " in "
        + Settings.calendarYear(context, objective.year()) + ".");
    Optional<Region> region = problem.region();
    List<Constraint> chances = appetite.stream().filter(statement -> statement.probability().isPresent()).toList();
    run.add(Cells.subject(Map.of("year", Cells.number(objective.year()), "objective", objective.word(),
        "direction", Word.of(objective.maximised() ? "maximise" : "minimise"), "capital", objective.capitalWord(),
        "paths", Amount.of(chances.isEmpty() ? Double.NaN : run.paths(), Unit.COUNT))));
    if (region.isEmpty()) {
      refuse(run, problem.totals().stream().map(Constraint::text).toList());
      return;
    }
    Problem.Mix central = problem.solve(Problem.Goal.of(objective::score), region.get(),
        List.of(levers.planned(), region.get().centre())).orElseThrow(() -> problem.refusal().orElseGet(
            () -> new InputException(context.location(), "some figure that it reads has no value within the bounds")));
    Chances.Outcome outcome = chances.isEmpty() || run.paths() == 0 ? new Chances.Outcome(central, List.of())
        : new Chances(run, problem, chances, context.horizon()).solve(objective::score, region.get(), central);
    if (!chances.isEmpty() && run.paths() == 0) {
      run.note("No path was simulated, so statements with a probability are tested on the central plan alone.");
    }
    record(run, problem, outcome);
    if (central.feasible()) {
      Trails trails = new Trails(problem, objective);
      double[] optimum = levers.point(central.values());
      IntStream.range(0, levers.size()).filter(index -> levers.all().get(index).step().isPresent())
          .forEach(index -> run.add(trails.sweep(index, optimum)));
      if (frontier > 0) {
        run.add(trails.frontier(frontier, region.get(), optimum));
      }
    }
  }

  private void record(AnalysisRun run, Problem problem, Chances.Outcome outcome) {
    Problem.Mix mix = outcome.mix();
    OptimumTables tables = new OptimumTables(context, problem, objective, mix);
    FindingTable constraints = tables.constraints(outcome.verdicts());
    run.add(tables.outcome());
    run.add(tables.levers());
    run.add(constraints);
    if (!mix.feasible()) {
      refuse(run, constraints.rows().stream().filter(row -> constraints.word(row, "status").name().equals("not_met"))
          .map(row -> constraints.word(row, "constraint").name()).toList());
      return;
    }
    if (!mix.converged()) {
      run.warn(
          context.location(), "the search of '" + context.name() + "' ran out of steps, so a better mix may exist");
    }
    double planned = objective.score(problem.plan());
    if (objective.score(mix.trial()) < planned - WORSE * Math.abs(planned)) {
      run.note(OptimisationKind.PLAN_IS_OUTSIDE);
    }
    run.propose(tables.scenario());
    setFigures(new Figures(context, run, Results.CENTRAL, objective.year()), problem.levers(), mix);
  }

  private void setFigures(Figures figures, Levers levers, Problem.Mix mix) {
    List<String> moves = IntStream.range(0, levers.size()).mapToObj(index -> "move." + levers.name(index)).toList();
    for (int index = 0; index < levers.size(); index++) {
      Lever lever = levers.all().get(index);
      figures.setComputed(define(moves.get(index), levers.word(index), lever.unit(),
          "the value within its bounds that gives the best " + objective.word().name() + " under the constraints"),
          mix.values()[index], workings -> List.of(
              workings.datum("Lower bound", lever.unit(), lever.lowest(), lever.location()),
              workings.datum("Upper bound", lever.unit(), lever.highest(), lever.location())));
    }
    String projected = "projected with each driver at its optimal value";
    Function<AnalysisWorkings, List<Formula>> optimal =
        workings -> moves.stream().map(move -> figures.formula(workings, move)).toList();
    figures.setComputed(
        define("optimum", objective.word(), objective.unit(), projected), objective.value(mix.trial()), optimal);
    figures.setComputed(
        define("profit", Objective.PROFIT, Unit.MONEY, projected), objective.profit(mix.trial()), optimal);
    figures.setComputed(
        define("capital", objective.capitalWord(), Unit.MONEY, projected), objective.capital(mix.trial()), optimal);
  }

  private static FigureDefinition define(String name, Word word, Unit unit, String formula) {
    Measure measure = unit == Unit.SHARE ? Measure.RATIO : unit == Unit.MONEY ? Measure.BALANCE : Measure.NUMBER;
    return new FigureDefinition(name, "At the optimum: " + word.label(), measure, formula);
  }

  private void refuse(AnalysisRun run, List<String> unmet) {
    String list = String.join("; ", unmet);
    run.add(new FindingTable("unmet", "Not met", true, Cells.columns("constraint", "Constraint"),
        unmet.stream().map(text -> List.<Cell>of(Word.of(text))).toList()));
    run.note("The constraints cannot be met: no values within the bounds were found that satisfy " + list + ".");
    run.warn(
        context.location(), "the constraints of '" + context.name() + "' cannot be met within its bounds: " + list);
  }
}
