package org.orsastudio.book.creditor.estimate;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** The rows of a yearly history, from its first year to its last with none missing. */
record YearRows(int firstYear, List<Row> rows) {
  static final Parameter FIRST_YEAR = Estimator.whole("first_year", "The first year used.", 1900, 2200).optional();
  static final Parameter LAST_YEAR = Estimator.whole("last_year", "The last year used.", 1900, 2200).optional();

  static YearRows of(FitContext context) {
    Table table = context.data();
    Column years = table.column("year", "année", "exercice");
    NavigableMap<Integer, Row> rows = new TreeMap<>();
    for (Row row : Estimator.each(table, Function.identity())) {
      if (rows.put(row.integer(years), row) != null) {
        throw new InputException(row.location(years),
            "the year " + row.integer(years) + " is given twice; keep one series with 'where'");
      }
    }
    Arguments given = context.arguments();
    int first = given.has(FIRST_YEAR) ? (int) given.number(FIRST_YEAR) : rows.firstKey();
    int last = given.has(LAST_YEAR) ? (int) given.number(LAST_YEAR) : rows.lastKey();
    if (last < first) {
      throw new InputException(given.location(given.has(LAST_YEAR) ? LAST_YEAR : FIRST_YEAR),
          "there is no year from " + first + " to " + last);
    }
    return new YearRows(first, IntStream.rangeClosed(first, last).mapToObj(year -> Optional.ofNullable(rows.get(year))
        .orElseThrow(() -> new InputException(table.location(), "there is no row for the year " + year))).toList());
  }

  int lastYear() {
    return firstYear + rows.size() - 1;
  }

  double[] values(Column column) {
    return rows.stream().mapToDouble(row -> Estimator.notNegative(row, column)).toArray();
  }

  String describe() {
    return rows.size() + " years, " + firstYear + " to " + lastYear();
  }
}
