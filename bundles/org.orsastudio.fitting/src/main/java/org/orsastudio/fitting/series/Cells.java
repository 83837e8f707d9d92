package org.orsastudio.fitting.series;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;

/** Ways to read a cell of a history. */
public final class Cells {

  /** A whole column of percentages this small is more likely to be decimals already. */
  private static final double SMALL_PERCENTAGE = 0.25;

  private Cells() {
  }

  /** Reads a number that may be quoted in percent. One that has its sign is never divided twice. */
  public static ToDoubleBiFunction<Row, Column> numbers(Arguments arguments) {
    boolean percent = isPercent(arguments);
    return (row, column) -> row.number(column) / (percent && !row.isPercentage(column) ? 100 : 1);
  }

  /** Reads a rate of interest, and refuses a bare number that may be a percentage unless the user says what it is. */
  public static ToDoubleBiFunction<Row, Column> rates(Arguments arguments) {
    ToDoubleBiFunction<Row, Column> numbers = numbers(arguments);
    boolean declared = arguments.has(SeriesParameters.QUOTED);
    return (row, column) -> {
      double rate = numbers.applyAsDouble(row, column);
      if (declared && Math.abs(rate) >= 1) {
        throw new InputException(row.location(column), "a rate of " + Words.percent(rate) + " is not credible");
      }
      try {
        return declared ? rate : row.rate(column);
      } catch (InputException doubtful) {
        throw new InputException(row.location(column),
            doubtful.diagnostics().get(0).message() + "; or set quoted to percent or decimal for the whole table");
      }
    };
  }

  /** Warns if rates that are said to be in percent look like decimals. */
  public static void checkPercentages(FitContext context, List<Column> columns, Diagnostics notes) {
    if (isPercent(context.arguments()) && columns.stream().allMatch(column -> context.data().rows().stream()
        .filter(row -> !row.isBlank(column))
        .allMatch(row -> !row.isPercentage(column) && Math.abs(row.number(column)) <= SMALL_PERCENTAGE))) {
      notes.warning(context.arguments().location(SeriesParameters.QUOTED), "read as percentages, no rate is above "
          + SMALL_PERCENTAGE + "%; if the table holds decimals, leave quoted out, as the rates are 100 times too low");
    }
  }

  private static boolean isPercent(Arguments arguments) {
    return SeriesParameters.written(arguments, SeriesParameters.QUOTED).filter("percent"::equals).isPresent();
  }
}
