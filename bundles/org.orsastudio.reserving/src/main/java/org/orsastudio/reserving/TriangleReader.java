package org.orsastudio.reserving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/**
 * Reads a triangle that is long ({@code origin}, {@code development}, {@code cumulative}) or wide (a row for each
 * origin, a column for each development period). Rows and columns may come in any order.
 */
public final class TriangleReader {

  // 1, 12m, dev 3, N+2, année 4. Other words do not count: "premium 2024" is no development period.
  private static final Pattern PERIOD_HEADER = Pattern.compile("(?iu)(?:(?:d[eé]v\\p{L}*|lag|age|year|ann[eé]e|an"
      + "|p[eé]riode?|month|mois|quarter|trimestre|dy|[dxymqt]|n\\h?\\+)[._\\h]{0,2}){0,2}"
      + "(?<period>\\d{1,4})(?:[.,]0+)?\\h?(?:[myq]|months?|mois|years?|ans?)?");
  private static final Pattern HAS_DIGIT = Pattern.compile("\\d");

  private final Table table;
  private final boolean incremental;
  private final List<Entry> entries = new ArrayList<>();
  private final Diagnostics problems = new Diagnostics();

  private TriangleReader(Table table, boolean incremental) {
    this.table = table;
    this.incremental = incremental;
  }

  /**
   * Reads the triangle, or throws an {@link InputException} with the table's problems.
   *
   * @param incremental whether each amount is that of one period rather than the total so far
   */
  public static Triangle read(Table table, boolean incremental) {
    TriangleColumns.checkRoles(table);
    TriangleReader reader = new TriangleReader(table, incremental);
    Optional<Column> development = TriangleColumns.development(table);
    return development.isPresent() ? reader.readLong(development.get()) : reader.readWide();
  }

  private Triangle readLong(Column development) {
    Column origin = TriangleColumns.origin(table).orElseThrow(() -> new InputException(development.location(),
        "there is a " + development + " but no column 'origin'; a triangle has the columns origin, development and"
            + " cumulative, or a row for each origin and a column for each development period"));
    Column amount = TriangleColumns.amount(table, incremental);
    for (Row row : table.rows()) {
      Optional<Origin> period = problems.attempt(() -> Origin.read(row, origin));
      Optional<Integer> lag = problems.attempt(() -> lag(row, development));
      add(period, lag, row, amount);
    }
    return assemble(origin.header(), development.header());
  }

  private Triangle readWide() {
    Column origin = TriangleColumns.origin(table).orElse(table.columns().get(0));
    Map<Column, Integer> periods = periodColumns(origin);
    TriangleColumns.checkKind(origin, incremental);
    for (Row row : table.rows()) {
      Optional<Origin> period = problems.attempt(() -> Origin.read(row, origin));
      periods.forEach((column, lag) -> add(period, Optional.of(lag), row, column));
    }
    // The corner often names both directions, as in "accident year / months".
    boolean cornerNamesBoth = TriangleColumns.origin(table).isEmpty();
    String unit = periods.keySet().iterator().next().header();
    return cornerNamesBoth && Periods.statedBy(unit) == Periods.UNSTATED
        ? assemble("", origin.header())
        : assemble(origin.header(), unit);
  }

  private Map<Column, Integer> periodColumns(Column origin) {
    Map<Column, Integer> periods = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      if (column.equals(origin)) {
        continue;
      }
      Matcher header = PERIOD_HEADER.matcher(column.header());
      if (header.matches()) {
        periods.put(column, Integer.parseInt(header.group("period")));
      } else if (column.header().equalsIgnoreCase("N")) {
        periods.put(column, 0);
      } else if (HAS_DIGIT.matcher(column.header()).find() || isShapedLikePeriod(column)) {
        // Passing over "10+" or "later" would cut the triangle short.
        problems.error(column.location(), column + " is not a development period; number it, or remove it");
      }
    }
    if (periods.isEmpty() || List.of("cumulative", "incremental", "amount").stream().anyMatch(table::isAssigned)) {
      // Not wide after all: this names the column that the long layout lacks, and the headers found.
      problems.check(() -> table.column("development"));
    }
    problems.throwIfErrors();
    return periods;
  }

  /** Numbers for some origins only, unlike a column of premiums or of remarks. */
  private boolean isShapedLikePeriod(Column column) {
    Diagnostics notNumbers = new Diagnostics();
    return table.rows().stream().anyMatch(row -> row.isBlank(column))
        && table.rows().stream().anyMatch(row -> notNumbers.attempt(() -> row.number(column)).isPresent());
  }

  private static int lag(Row row, Column development) {
    int lag = row.integer(development);
    if (Math.abs(lag) > 9999) {
      throw new InputException(row.location(development), lag + " is not a development period");
    }
    return lag;
  }

  private void add(Optional<Origin> origin, Optional<Integer> development, Row row, Column column) {
    Optional<OptionalDouble> amount = problems.attempt(() -> amount(row, column));
    if (origin.isPresent() && development.isPresent() && amount.isPresent()) {
      entries.add(new Entry(origin.get(), development.get(), amount.get(), row.location(column)));
    }
  }

  private static OptionalDouble amount(Row row, Column column) {
    if (row.isPercentage(column)) {
      throw new InputException(row.location(column), "a triangle holds amounts, and this is a percentage");
    }
    return row.isBlank(column) ? OptionalDouble.empty() : OptionalDouble.of(row.number(column));
  }

  private Triangle assemble(String originHeader, String developmentHeader) {
    problems.throwIfErrors();
    Optional<OriginAxis> origins = problems.attempt(() -> new OriginAxis(entries, originHeader));
    Optional<DevelopmentAxis> developments = problems.attempt(() -> DevelopmentAxis.of(entries, developmentHeader));
    problems.throwIfErrors();
    return new TriangleAssembler(table.location(), origins.orElseThrow(), developments.orElseThrow())
        .assemble(entries, incremental);
  }
}
