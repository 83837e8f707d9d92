package org.orsastudio.allocation.tail;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.allocation.Modules;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Segment;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/**
 * Joint outcomes of some risks. A loss is positive.
 *
 * @param values by risk, then outcome
 * @param probabilities of each outcome, if they are exact; empty for a sample of equally likely draws
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
record Losses(List<Word> risks, double[][] values, Optional<double[]> probabilities) {

  /** Fewer outcomes than this beyond the value at risk say little about who causes them. */
  static final int THIN_TAIL = 20;

  private static final double ROUNDING = 1e-9;

  int size() {
    return values[0].length;
  }

  /** A column for each risk, beside any that numbers the rows, gives their probability or adds them up. */
  static Losses read(Table table) {
    table.requireKnownRoles("scenario", "probability", "total");
    Optional<Column> probability = table.optionalColumn("probability", "probabilite");
    Optional<Column> total = table.optionalColumn("total");
    List<Column> others = Stream.of(table.optionalColumn("scenario", "path", "simulation", "run", "id"), probability,
        total)
        .flatMap(Optional::stream).toList();
    List<Column> risks = table.columns().stream().filter(column -> !others.contains(column)).toList();
    if (risks.isEmpty()) {
      throw new InputException(table.location(), "the table needs a column of losses for each risk");
    }
    risks.stream().filter(column -> !column.header().matches("[\\p{L}_][\\p{L}\\d_ ]*")).findFirst()
        .ifPresent(column -> {
          throw new InputException(column.location(),
              column + " must be headed by its risk's name, in letters, digits, spaces and underscores");
        });
    total.ifPresent(column -> table.rows().forEach(row -> requireSum(row, risks, column)));
    return new Losses(
        risks.stream().map(column -> new Word(column.header().replace(' ', '_'), column.header())).toList(),
        risks.stream().map(column -> table.rows().stream().mapToDouble(row -> row.number(column)).toArray())
            .toArray(double[][]::new),
        probability.map(column -> probabilities(table, column)));
  }

  private static void requireSum(Row row, List<Column> risks, Column total) {
    double sum = risks.stream().mapToDouble(row::number).sum();
    // Printed figures are rounded.
    if (Math.abs(sum - row.number(total)) > 0.01 * risks.stream().mapToDouble(row::number).map(Math::abs).sum()) {
      throw new InputException(row.location(total), "the risks add up to " + Unit.MONEY.format(sum) + ", not to this");
    }
  }

  private static double[] probabilities(Table table, Column column) {
    for (Row row : table.rows()) {
      if (!Range.ZERO_TO_ONE.contains(row.number(column))) {
        throw new InputException(row.location(column), "a probability lies between 0% and 100%");
      }
    }
    double[] probabilities = table.rows().stream().mapToDouble(row -> row.number(column)).toArray();
    double sum = Arrays.stream(probabilities).sum();
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new InputException(column.location(),
          "the probabilities add up to " + Unit.SHARE.format(sum) + "; they must add up to 100%");
    }
    return probabilities;
  }

  /** By how much each holding's and book's result falls short of the plan in a year, on each of the study's paths. */
  static Losses ofPaths(AnalysisContext context, AnalysisRun run, int year) {
    List<Segment> segments = context.segments();
    Figure result = StandardFigure.RESULT_BEFORE_TAX.figure();
    Trial plan = run.project(Results.CENTRAL, List.of(), year);
    double planned = plan.get(result, year);
    double[] plannedParts = IntStream.range(0, segments.size()).mapToDouble(plan::result).toArray();
    double[][] values = new double[segments.size() + 1][run.paths()];
    run.simulate(List.of(), IntStream.rangeClosed(1, run.paths()).toArray(), year, (index, path) -> {
      double left = planned - path.get(result, year);
      for (int segment = 0; segment < plannedParts.length; segment++) {
        values[segment][index] = plannedParts[segment] - path.result(segment);
        left -= values[segment][index];
      }
      values[plannedParts.length][index] = left;
    });
    return new Losses(Stream.concat(
        segments.stream().map(segment -> new Word(Modules.name(segment), segment.title())),
        Stream.of(Modules.UNASSIGNED)).toList(), values, Optional.empty());
  }
}
