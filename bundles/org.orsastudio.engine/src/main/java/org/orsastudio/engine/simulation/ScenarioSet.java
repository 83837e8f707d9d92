package org.orsastudio.engine.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.checked.CheckedSimulation;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Paths read from a table: one row for each path and plan year. Paths are numbered in the order first met. */
final class ScenarioSet {

  private final int horizon;
  /** For each path, by column and then by year. */
  private final List<double[]> values = new ArrayList<>();

  ScenarioSet(Table table, List<CheckedSimulation.ImportedColumn> columns, Header header) {
    horizon = header.horizon();
    Column path = table.column("path", "scenario");
    Column year = table.column("year");
    Map<String, Integer> numbers = new LinkedHashMap<>();
    List<BitSet> years = new ArrayList<>();
    Diagnostics diagnostics = new Diagnostics();
    for (Row row : table.rows()) {
      diagnostics.check(() -> {
        // Years may be calendar years or be counted from the valuation date.
        int written = row.integer(year);
        int index = written >= header.calendarYear(0) ? written - header.calendarYear(0) : written;
        int number = numbers.computeIfAbsent(row.text(path), name -> {
          values.add(new double[columns.size() * horizon]);
          years.add(new BitSet());
          return values.size() - 1;
        });
        if (index < 0 || years.get(number).get(index)) {
          throw new InputException(
              row.location(year), index < 0 ? "a year cannot be negative" : "this path already has this year");
        }
        years.get(number).set(index);
        for (int column = 0; index >= 1 && index <= horizon && column < columns.size(); column++) {
          CheckedSimulation.ImportedColumn given = columns.get(column);
          values.get(number)[column * horizon + index - 1] =
              given.driver().isPresent() ? row.number(given.column()) : row.rate(given.column());
        }
      });
      // A fault of a whole column would otherwise be reported on each of its rows.
      diagnostics.throwIfErrors();
    }
    numbers.forEach((name, number) -> {
      int missing = years.get(number).nextClearBit(1);
      if (missing <= horizon) {
        throw new InputException(
            table.location(), "the path '" + name + "' has no row for " + header.calendarYear(missing));
      }
    });
    if (values.isEmpty() || columns.isEmpty()) {
      throw new InputException(table.location(), "the scenario set holds no path, or no driver");
    }
  }

  int size() {
    return values.size();
  }

  /** For a path and a year, both counted from 1. */
  double value(int path, int column, int year) {
    return values.get(path - 1)[column * horizon + year - 1];
  }
}
