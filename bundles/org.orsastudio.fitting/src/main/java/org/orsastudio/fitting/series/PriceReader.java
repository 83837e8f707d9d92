package org.orsastudio.fitting.series;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Reads prices or returns as a history of log prices, whose changes are log returns. */
public final class PriceReader {

  private static final List<String> OTHER_HEADERS =
      List.of("price", "last", "clôture", "cours", "dernier", "return", "log return", "simple return", "rendement");
  private static final Pattern INTEREST = Pattern.compile("(?i)rate|taux|yield");
  private static final Pattern RETURN = Pattern.compile("(?i)(?<!total.?)(return|rendement)(?!s?.?index)");
  /** Returns with a yearly volatility above this are far more likely to be percentages without their sign. */
  private static final double HIGHEST_BARE_VOLATILITY = 1.5;
  /** A price that is multiplied or divided by more than this in one step, within a month, may be a split or a slip. */
  private static final double SUSPECT_FACTOR = 1.8;

  private PriceReader() {
  }

  /** The column of prices or returns. */
  public static Column column(FitContext context) {
    return Columns.chosen(context, "close", OTHER_HEADERS.toArray(String[]::new));
  }

  /** Whether the header itself says that the column holds prices or returns. */
  public static boolean isKnownHeader(Table table, Column column) {
    return RETURN.matcher(column.header()).find() || Stream.concat(Stream.of("close"), OTHER_HEADERS.stream())
        .flatMap(header -> table.optionalColumn(header).stream()).anyMatch(column::equals);
  }

  public static History read(FitContext context, List<Column> columns) {
    Diagnostics notes = new Diagnostics();
    String values = SeriesParameters.written(context.arguments(), SeriesParameters.VALUES)
        .orElseGet(() -> valuesByHeader(columns.get(0), notes));
    History history = values.equals("prices")
        ? HistoryReader.read(context, columns, PriceReader::logPrice)
        : returns(context, columns, values.equals("simple_returns"));
    int[] moves = history.moves();
    for (int column = 0; column < columns.size() && history.spacing().perYear() >= 12; column++) {
      double[] changes = history.changes(column);
      List<String> suspect = IntStream.range(0, moves.length)
          .filter(move -> Math.abs(changes[move]) > Math.log(SUSPECT_FACTOR))
          .mapToObj(move -> history.label(moves[move]) + " (" + Unit.SHARE.format(Math.expm1(changes[move])) + ")")
          .toList();
      if (!suspect.isEmpty()) {
        notes.warning(columns.get(column).location(), columns.get(column) + " has moves that may be a share split or"
            + " a slip in the data, and the fit uses them: " + Words.list(suspect));
      }
    }
    return history.noting(notes);
  }

  private static String valuesByHeader(Column column, Diagnostics notes) {
    String header = column.header().toLowerCase(Locale.ROOT);
    if (!RETURN.matcher(header).find()) {
      if (INTEREST.matcher(header).matches() || RateReader.isMaturity(column)) {
        throw new InputException(column.location(), column + " looks like rates of interest, and this model is for"
            + " prices; fit vasicek or cir, or set values to prices if that is what they are");
      }
      return "prices";
    }
    if (header.contains("simple")) {
      return "simple_returns";
    }
    if (!header.contains("log")) {
      notes.warning(column.location(), column + " is taken as log returns; set values to log_returns to confirm it,"
          + " or to simple_returns if they are plain changes in price");
    }
    return "log_returns";
  }

  private static double logPrice(Row row, Column column) {
    double price = row.number(column);
    if (price <= 0 || row.isPercentage(column)) {
      throw new InputException(row.location(column), "'" + row.text(column) + "' in " + column + " is not a price"
          + " above zero; leave a missing price blank, or set values if the column holds returns");
    }
    return Math.log(price);
  }

  private static History returns(FitContext context, List<Column> columns, boolean simple) {
    Arguments arguments = context.arguments();
    if (!arguments.text(SeriesParameters.SAMPLE).equals("as_given")) {
      throw new InputException(arguments.location(SeriesParameters.SAMPLE),
          "sample needs prices: a missing row of returns would spoil its period unseen");
    }
    ToDoubleBiFunction<Row, Column> numbers = Cells.numbers(arguments);
    History history = HistoryReader.read(context, columns, (row, column) -> {
      double value = numbers.applyAsDouble(row, column);
      if (simple && value <= -1) {
        throw new InputException(row.location(column), "a simple return of " + Words.percent(value)
            + " leaves no price; if the column is in percent, set quoted to percent");
      }
      return simple ? Math.log1p(value) : value;
    }).accumulated();
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      double[] changes = history.changes(index);
      double volatility = Math.sqrt(StatUtils.sumSq(changes) / changes.length * history.spacing().perYear());
      if (volatility > HIGHEST_BARE_VOLATILITY && !arguments.has(SeriesParameters.QUOTED)
          && context.data().rows().stream().noneMatch(row -> row.isPercentage(column))) {
        throw new InputException(column.location(), "as decimal returns, " + column + " has a volatility of "
            + Words.percent(volatility) + " a year; set quoted to percent, or to decimal if that is meant");
      }
    }
    return history;
  }
}
