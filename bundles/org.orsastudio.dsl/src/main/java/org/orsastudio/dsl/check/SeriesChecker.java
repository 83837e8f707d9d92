package org.orsastudio.dsl.check;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.ColumnLiteral;
import org.orsastudio.model.core.Series;
import org.orsastudio.model.core.SeriesEntry;
import org.orsastudio.tables.Table;

/** Checks the values that are given year by year: lists and table columns. */
final class SeriesChecker {

  private final ExpressionChecker expressions;
  private final Header header;
  private final Diagnostics diagnostics;

  SeriesChecker(ExpressionChecker expressions, Header header, Diagnostics diagnostics) {
    this.expressions = expressions;
    this.header = header;
    this.diagnostics = diagnostics;
  }

  Value.Numeric list(Series series) {
    Location location = Nodes.location(series);
    boolean dated = series.getEntries().get(0).getYear() != null;
    NavigableMap<Integer, Value.Numeric> entries = new TreeMap<>();
    for (SeriesEntry entry : series.getEntries()) {
      if (dated != (entry.getYear() != null)) {
        throw new InputException(Nodes.location(entry), "give a year to every value of the list, or to none");
      }
      int year = dated ? entry.getYear() : header.calendarYear(entries.size() + 1);
      if (!entries.isEmpty() && year <= entries.lastKey()) {
        throw new InputException(Nodes.location(entry), "the years of a list must rise");
      }
      entries.put(year, expressions.certain(entry.getValue()));
    }
    String count = "the list has " + entries.size() + " values, and the plan " + header.horizon() + " years";
    if (!dated && entries.size() < header.horizon()) {
      throw new InputException(location, count + "; give one value a year, or date them as in ["
          + header.calendarYear(1) + ": …]");
    }
    if (!dated && entries.size() > header.horizon()) {
      diagnostics.warning(location, count + "; the first value is that of " + header.calendarYear(1));
    }
    return stepped(entries, location);
  }

  /** Unlike a dated list, a table must hold every plan year: a gap there is more likely a slip than a choice. */
  Value.Numeric column(ColumnLiteral column) {
    Table table = TableSources.read(column.getSource());
    NavigableMap<Integer, Value.Numeric> cells = TableSources.byYear(table, column.getHeader());
    for (int year = 1; year <= header.horizon(); year++) {
      if (!cells.containsKey(header.calendarYear(year))) {
        throw new InputException(table.location(), "there is no row for the plan year " + header.calendarYear(year));
      }
    }
    return stepped(cells, Nodes.location(column));
  }

  /** Each value holds until the next. The valuation date takes the first plan year's unless it has its own. */
  private Value.Numeric stepped(NavigableMap<Integer, Value.Numeric> entries, Location location) {
    if (entries.firstKey() > header.calendarYear(1)) {
      throw new InputException(location, "the list has no value for " + header.calendarYear(1));
    }
    Dimension shared = entries.firstEntry().getValue().dimension().varying();
    for (Value.Numeric entry : entries.values()) {
      String mixture = shared.describe() + " with " + entry.describe();
      shared = UnitRules.common(shared, entry.dimension())
          .orElseThrow(() -> new InputException(location, "wrong unit: the yearly values mix " + mixture));
    }
    Term[] byYear = new Term[header.horizon() + 2];
    Arrays.setAll(byYear,
        year -> entries.floorEntry(Math.max(header.calendarYear(year), entries.firstKey())).getValue().term());
    return new Value.Numeric((frame, year) -> byYear[year].at(frame, year), shared);
  }
}
