package org.orsastudio.book.savings.policy;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Orders the rows of a table that has one for each age or duration. */
final class ByYear {

  private ByYear() {
  }

  /** Refuses a year that is repeated or missing. */
  static NavigableMap<Integer, Row> rows(Table table, Column years, String noun, int most) {
    Diagnostics faults = new Diagnostics();
    NavigableMap<Integer, Row> rows = new TreeMap<>();
    for (Row row : table.rows()) {
      faults.check(() -> {
        int year = row.integer(years);
        if (year < 0 || year > most) {
          throw new InputException(row.location(years), "the " + noun + " must be from 0 to " + most);
        }
        Row earlier = rows.putIfAbsent(year, row);
        if (earlier != null) {
          throw new InputException(
              row.location(years), noun + " " + year + " is already on line " + earlier.location().line());
        }
      });
    }
    faults.throwIfErrors();
    rows.forEach((year, row) -> {
      if (year > rows.firstKey() && !rows.containsKey(year - 1)) {
        faults.error(row.location(years), noun + " " + (year - 1) + " is missing");
      }
    });
    faults.throwIfErrors();
    return rows;
  }
}
