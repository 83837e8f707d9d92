package org.orsastudio.fitting.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Reads a history: sorts it, applies the window and the sampling, finds the step, and names all that it leaves out. */
public final class HistoryReader {

  private static final int MOST_ERRORS = 5;
  /** A period's last observation stands for its end if it is at most this many days early. */
  private static final int DAYS_EARLY = 7;

  private final Table table;
  private final Arguments arguments;
  private final List<Column> columns;
  private final ToDoubleBiFunction<Row, Column> cells;
  private final int fewestFilled;
  private final Diagnostics notes = new Diagnostics();

  private HistoryReader(FitContext context, List<Column> columns, ToDoubleBiFunction<Row, Column> cells, int filled) {
    this.table = context.data();
    this.arguments = context.arguments();
    this.columns = columns;
    this.cells = cells;
    this.fewestFilled = filled;
  }

  /** Keeps the rows in which every column has a value. */
  public static History read(FitContext context, List<Column> columns, ToDoubleBiFunction<Row, Column> cells) {
    return read(context, columns, cells, columns.size());
  }

  /** Keeps the rows in which at least some number of the columns have a value; their blanks are NaN. */
  public static History read(
      FitContext context, List<Column> columns, ToDoubleBiFunction<Row, Column> cells, int fewestFilled) {
    HistoryReader reader = new HistoryReader(context, columns, cells, fewestFilled);
    return Columns.time(context.data()).map(reader::dated).orElseGet(() -> reader.undated(reader.givenStep()));
  }

  /** Reads one row a year, for a model whose years are independent, so that a missing year does not matter. */
  public static History years(FitContext context, List<Column> columns, ToDoubleBiFunction<Row, Column> cells) {
    HistoryReader reader = new HistoryReader(context, columns, cells, columns.size());
    return Columns.time(context.data()).map(reader::yearly).orElseGet(() -> reader.undated(Cadence.YEAR));
  }

  /** The label and the values of the last date in the window. Its blanks are NaN. */
  public static Map.Entry<String, double[]> last(
      FitContext context, List<Column> columns, ToDoubleBiFunction<Row, Column> cells) {
    Table table = context.data();
    NavigableMap<LocalDate, Observation> byDate =
        new HistoryReader(context, columns, cells, 0).byDate(Columns.time(table).orElseGet(() -> table.column("date")));
    if (byDate.isEmpty()) {
      throw new InputException(table.location(), "every date is after end");
    }
    return Map.entry(byDate.lastEntry().getValue().label, byDate.lastEntry().getValue().values);
  }

  private History yearly(Column time) {
    NavigableMap<LocalDate, Observation> byDate = byDate(time);
    if (byDate.keySet().stream().map(LocalDate::getYear).distinct().count() < byDate.size()) {
      throw new InputException(time.location(), "some years have several rows, and this model needs one a year");
    }
    dropBlanks(byDate);
    return new History(columns, new Spacing(Cadence.YEAR, 1), List.copyOf(byDate.values()), notes.all());
  }

  private Cadence givenStep() {
    return SeriesParameters.written(arguments, SeriesParameters.STEP).map(Cadence::named)
        .orElseThrow(() -> new InputException(table.location(), "no column 'date', 'month' or 'year' gives the time"
            + " between the rows; add one, or set step to " + String.join(", ", SeriesParameters.STEP.choices())));
  }

  private History undated(Cadence cadence) {
    for (Parameter parameter : List.of(SeriesParameters.SAMPLE, SeriesParameters.START, SeriesParameters.END)) {
      if (SeriesParameters.written(arguments, parameter).filter(text -> !text.equals("as_given")).isPresent()) {
        throw new InputException(arguments.location(parameter), parameter.name() + " needs a column of dates");
      }
    }
    List<Observation> observations = new ArrayList<>();
    forEachRow(row -> observations.add(new Observation("line " + row.location().line(),
        columns.stream().mapToDouble(column -> cells.applyAsDouble(row, column)).toArray(), true)));
    return new History(columns, new Spacing(cadence, cadence.perYear), observations, List.of());
  }

  private History dated(Column time) {
    NavigableMap<LocalDate, Observation> byDate = byDate(time);
    dropBlanks(byDate);
    requireTwo(byDate);
    String sample = arguments.text(SeriesParameters.SAMPLE);
    if (!sample.equals("as_given")) {
      keepPeriodEnds(byDate, sample.equals("yearly") ? 12 : 1, time);
      requireTwo(byDate);
    }
    Spacing spacing = Spacing.of(List.copyOf(byDate.keySet()), time.location());
    String found = spacing.cadence().word();
    if (!sample.equals("as_given") && !sample.equals(spacing.cadence().adjective)) {
      throw new InputException(arguments.location(SeriesParameters.SAMPLE),
          "a " + sample + " sample cannot be taken from observations that are a " + found + " apart");
    }
    if (!SeriesParameters.written(arguments, SeriesParameters.STEP).map(Cadence::named)
        .map(given -> given == spacing.cadence()).orElse(true)) {
      throw new InputException(arguments.location(SeriesParameters.STEP),
          "the dates show a step of one " + found + "; leave step out, as it serves only for a table without dates");
    }
    List<Observation> linked = link(byDate, spacing.cadence(), time);
    return new History(columns, spacing, linked, notes.all());
  }

  /** Reads every row, and keeps those in the window. */
  private NavigableMap<LocalDate, Observation> byDate(Column time) {
    NavigableMap<LocalDate, Observation> byDate = new TreeMap<>();
    Map<LocalDate, Integer> lines = new HashMap<>();
    forEachRow(row -> {
      Optional<Period> period = Period.parse(row.text(time))
          .or(() -> row.namedMonth(time).map(month -> Period.months(month.getYear(), month.getMonthValue(), 1)));
      LocalDate date = period.map(Period::last).orElseGet(() -> row.date(time));
      String label = period.isPresent() ? row.text(time) : date.toString();
      Integer earlier = lines.putIfAbsent(date, row.location().line());
      if (earlier != null) {
        throw new InputException(row.location(time), "duplicate date " + label + ": line " + earlier + " has it too");
      }
      double[] values = columns.stream()
          .mapToDouble(column -> row.isBlank(column) ? Double.NaN : cells.applyAsDouble(row, column)).toArray();
      byDate.put(date, new Observation(label, values, false));
    });
    Period.of(arguments, SeriesParameters.START).ifPresent(start -> byDate.headMap(start.first(), false).clear());
    Period.of(arguments, SeriesParameters.END).ifPresent(end -> byDate.tailMap(end.last(), false).clear());
    return byDate;
  }

  /** A wrong unit spoils every row, so the first few faults stand for the rest. */
  private void forEachRow(Consumer<Row> action) {
    Diagnostics problems = new Diagnostics();
    for (Row row : table.rows()) {
      if (problems.all().size() < MOST_ERRORS) {
        problems.check(() -> action.accept(row));
      }
    }
    problems.throwIfErrors();
  }

  private void dropBlanks(NavigableMap<LocalDate, Observation> byDate) {
    List<String> dropped = new ArrayList<>();
    new TreeMap<>(byDate).forEach((date, observation) -> {
      if (Arrays.stream(observation.values).filter(Double::isFinite).count() < fewestFilled) {
        dropped.add(observation.label);
        byDate.remove(date);
      }
    });
    if (!dropped.isEmpty()) {
      notes.warning(columns.get(0).location(), "left out " + Words.count(dropped.size(), "date")
          + (fewestFilled == columns.size() ? " with a blank value: " : " with under " + fewestFilled + " values: ")
          + Words.list(dropped));
    }
  }

  private void requireTwo(NavigableMap<LocalDate, Observation> byDate) {
    if (byDate.size() < 2) {
      boolean windowed = arguments.has(SeriesParameters.START) || arguments.has(SeriesParameters.END);
      throw new InputException(table.location(), "the history is too short: it has "
          + Words.count(byDate.size(), "date") + " with a value" + (windowed ? " between start and end" : ""));
    }
  }

  private void keepPeriodEnds(NavigableMap<LocalDate, Observation> byDate, int months, Column time) {
    // Monthly data that is dated on the first of each month still reaches the end of the year.
    long usualGap = Spacing.usualGap(List.copyOf(byDate.keySet()));
    long monthsCovered = usualGap < 28 ? 0 : Math.round(usualGap * 12 / Cadence.DAYS_PER_YEAR);
    List<String> unfinished = new ArrayList<>();
    for (Map.Entry<LocalDate, Observation> entry : new TreeMap<>(byDate).entrySet()) {
      LocalDate date = entry.getKey();
      LocalDate end = Period.months(date.getYear(), months == 1 ? date.getMonthValue() : 1, months).last();
      boolean isLast = byDate.subMap(date, false, end, true).isEmpty();
      boolean reachesEnd = !date.plusDays(DAYS_EARLY).isBefore(end) || date.plusMonths(monthsCovered).isAfter(end);
      if (!isLast || !reachesEnd) {
        byDate.remove(date);
      }
      if (isLast && !reachesEnd) {
        unfinished.add(entry.getValue().label);
      }
    }
    if (!unfinished.isEmpty()) {
      notes.warning(time.location(), "left out " + Words.count(unfinished.size(), months == 1 ? "month" : "year")
          + " whose last observation is more than a week before its end: " + Words.list(unfinished));
    }
  }

  private List<Observation> link(NavigableMap<LocalDate, Observation> byDate, Cadence cadence, Column time) {
    List<Observation> linked = new ArrayList<>();
    List<String> gaps = new ArrayList<>();
    byDate.forEach((date, observation) -> {
      Map.Entry<LocalDate, Observation> before = byDate.lowerEntry(date);
      boolean follows = before != null && cadence.isOneStep(ChronoUnit.DAYS.between(before.getKey(), date));
      if (before != null && !follows) {
        gaps.add(before.getValue().label + " to " + observation.label);
      }
      linked.add(observation.following(follows));
    });
    if (!gaps.isEmpty()) {
      notes.warning(time.location(), "left out " + Words.count(gaps.size(), "move") + " across a gap that is not one "
          + cadence.word() + ": " + Words.list(gaps));
    }
    return linked;
  }
}
