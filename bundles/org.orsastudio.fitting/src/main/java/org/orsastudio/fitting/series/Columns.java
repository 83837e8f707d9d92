package org.orsastudio.fitting.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;

/** Finds the columns of a history. */
public final class Columns {

  private Columns() {
  }

  /** The column of dates, else of months, quarters or years. */
  public static Optional<Column> time(Table table) {
    return table.optionalColumn("date", "dates", "séance", "observation date", "time period")
        .or(() -> table.optionalColumn("day", "jour", "period", "période"))
        .or(() -> table.optionalColumn("month", "mois"))
        .or(() -> table.optionalColumn("quarter", "trimestre"))
        .or(() -> table.optionalColumn("year", "année", "exercice", "accident year", "origin"));
  }

  /** Every named column but the time and a row number. */
  public static List<Column> values(Table table) {
    List<Column> others = new ArrayList<>(table.columns());
    time(table).ifPresent(others::remove);
    table.optionalColumn("observation").ifPresent(others::remove);
    others.removeIf(column -> column.header().isEmpty());
    return others;
  }

  /** The column that the user chose, else the one with the usual header, else the only one. */
  public static Column chosen(FitContext context, String role, String... aliases) {
    Table table = context.data();
    if (context.arguments().has(SeriesParameters.COLUMN)) {
      return named(table, context.arguments().text(SeriesParameters.COLUMN),
          context.arguments().location(SeriesParameters.COLUMN));
    }
    table.requireKnownRoles("date", "month", "quarter", "year", role);
    List<Column> candidates = values(table);
    return table.optionalColumn(role, aliases).or(() -> candidates.stream().filter(only -> candidates.size() == 1)
        .findFirst()).orElseThrow(() -> new InputException(table.location(), "no column '" + role + "'"
            + (candidates.isEmpty() ? "" : "; set column to one of " + Words.list(headers(candidates)))));
  }

  /** The column with a header that the user wrote at some place. */
  public static Column named(Table table, String header, Location location) {
    List<Column> candidates = values(table);
    return candidates.stream().filter(column -> column.header().equals(header)).findFirst()
        .or(() -> table.optionalColumn(header).filter(candidates::contains))
        .orElseThrow(() -> new InputException(location,
            table.location().file() + " has no column '" + header + "'" + Spelling.hint(header, headers(candidates))));
  }

  private static List<String> headers(List<Column> columns) {
    return columns.stream().map(Column::header).toList();
  }
}
