package org.orsastudio.allocation.optimisation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.allocation.Cells;
import org.orsastudio.allocation.Settings;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.Constraint;
import org.orsastudio.api.analysis.Lever;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;

/** Lays out an optimum, or the mix that comes nearest to meeting the constraints. */
record OptimumTables(AnalysisContext context, Problem problem, Objective objective, Problem.Mix mix) {

  /** Where a lever ends. */
  private enum Place { FIXED, LOWER_BOUND, UPPER_BOUND, BETWEEN }

  /** How a constraint ends. */
  private enum Status { BINDING, MET, NOT_MET }

  /** A margin under this share of the constraint's size holds the optimum back. */
  private static final double BINDING = 1e-5;

  private String heading() {
    return mix.feasible() ? "Optimum" : "Nearest";
  }

  FindingTable outcome() {
    Map<String, List<Cell>> rows = new LinkedHashMap<>();
    addOutcome(rows, objective.word(), objective.unit(), objective::value);
    addOutcome(rows, Objective.PROFIT, Unit.MONEY, objective::profit);
    addOutcome(rows, objective.capitalWord(), Unit.MONEY, objective::capital);
    addOutcome(rows, Objective.RARORAC, Unit.SHARE, objective::rarorac);
    return new FindingTable("outcome", "Outcome", false,
        Cells.columns("figure", "Figure", "plan", "Plan", "optimum", heading()), List.copyOf(rows.values()));
  }

  private void addOutcome(Map<String, List<Cell>> rows, Word word, Unit unit, ToDoubleFunction<Trial> figure) {
    double reached = figure.applyAsDouble(mix.trial());
    if (Double.isFinite(reached)) {
      rows.putIfAbsent(
          word.name(), List.of(word, Amount.of(figure.applyAsDouble(problem.plan()), unit), Amount.of(reached, unit)));
    }
  }

  FindingTable levers() {
    Levers levers = problem.levers();
    return new FindingTable("moves", "Drivers", false,
        Cells.columns("driver", "Driver", "plan", "Plan", "optimum", heading(), "lowest", "Lowest",
            "highest", "Highest", "status", "At"),
        IntStream.range(0, levers.size()).mapToObj(index -> {
          Lever lever = levers.all().get(index);
          double value = mix.values()[index];
          Place place = lever.lowest() == lever.highest() ? Place.FIXED : value == lever.lowest() ? Place.LOWER_BOUND
              : value == lever.highest() ? Place.UPPER_BOUND : Place.BETWEEN;
          return List.<Cell>of(levers.word(index), Amount.of(lever.planned(), lever.unit()),
              Amount.of(value, lever.unit()), Amount.of(lever.lowest(), lever.unit()),
              Amount.of(lever.highest(), lever.unit()), Cells.word(place));
        }).toList());
  }

  /** Each constraint in its tightest year; one that was simulated shows the share of the paths that meet it. */
  FindingTable constraints(List<Chances.Verdict> verdicts) {
    Stream<List<Cell>> central = problem.bounds().stream()
        .filter(bound -> verdicts.stream().noneMatch(verdict -> verdict.statement().equals(bound.constraint())))
        .filter(bound -> !isIdle(bound))
        .collect(Collectors.groupingBy(Bound::constraint, LinkedHashMap::new, Collectors.toList())).values().stream()
        .map(this::tightest);
    Stream<List<Cell>> simulated = verdicts.stream().map(verdict -> List.of(word(verdict.statement()),
        Word.of(years(verdict.statement())),
        new Amount(verdict.share().value(), Unit.SHARE, OptionalDouble.of(verdict.share().error())),
        Cells.share(verdict.statement().probability().orElseThrow()), status(verdict.met(), verdict.binding())));
    return new FindingTable("constraints", "Constraints", false,
        Cells.columns("constraint", "Constraint", "year", "Year", "value", "Value", "bound", "Bound",
            "status", "Status"), Stream.concat(central, simulated).toList());
  }

  /** The rule on target weights, which no line of the block states, is of no interest unless the weights move. */
  private boolean isIdle(Bound bound) {
    return bound.constraint().location().equals(context.location()) && bound.isMet(mix.trial())
        && !problem.totals().contains(bound.constraint());
  }

  private List<Cell> tightest(List<Bound> years) {
    Trial trial = mix.trial();
    Bound bound = years.stream().filter(year -> !year.isMet(trial) || !year.isEquality())
        .min(Comparator.comparingDouble(year -> year.slack(trial))).orElse(years.get(0));
    Constraint constraint = bound.constraint();
    return List.of(word(constraint), Word.of(year(bound.year())),
        Amount.of(constraint.value(trial, bound.year()), constraint.unit()),
        Amount.of(constraint.bound(trial, bound.year()), constraint.unit()),
        status(bound.isMet(trial), bound.slack(trial) < BINDING));
  }

  private static Word word(Constraint constraint) {
    return new Word(constraint.text(), constraint.title().orElse(constraint.text()));
  }

  private String year(int planYear) {
    return String.valueOf(Settings.calendarYear(context, planYear));
  }

  private String years(Constraint statement) {
    return year(statement.firstYear())
        + (statement.lastYear() > statement.firstYear() ? "-" + year(statement.lastYear()) : "");
  }

  private static Word status(boolean met, boolean binding) {
    return Cells.word(!met ? Status.NOT_MET : binding ? Status.BINDING : Status.MET);
  }

  String scenario() {
    Levers levers = problem.levers();
    return IntStream.range(0, levers.size())
        .mapToObj(index -> "  " + levers.all().get(index).stress(mix.values()[index]) + "\n")
        .collect(Collectors.joining("",
            "scenario " + context.name() + "_optimum \"" + context.title().replace("\"", "\"\"") + "\" {\n", "}\n"));
  }
}
