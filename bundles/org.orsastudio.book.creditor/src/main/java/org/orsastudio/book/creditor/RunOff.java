package org.orsastudio.book.creditor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** A table of the share of claims that is unpaid as each development year starts. Immutable. */
public final class RunOff {
  /** One row. */
  record Unpaid(double share, Location location) {
  }

  private static final int LONGEST = 50;

  /** From development year 0 to the last in which something is unpaid. */
  final List<Unpaid> unpaid = new ArrayList<>();
  /** The share paid in each of those years. What is unpaid as the last one starts is paid in it. */
  final double[] shares;

  public RunOff(Table table) {
    table.requireKnownRoles("development_year", "unpaid");
    Column years = table.column("development_year", "development");
    Column values = table.column("unpaid", "unpaid_pct");
    NavigableMap<Integer, Row> rows = byYear(table, years);
    if (!rows.containsKey(0) || rows.get(0).number(values) != 1) {
      throw new InputException(table.location(), "a run-off starts with all the claims unpaid in development year 0");
    }
    double before = 1;
    for (Map.Entry<Integer, Row> entry : rows.entrySet()) {
      Row row = entry.getValue();
      double share = row.number(values);
      if (share < 0 || share > before) {
        throw new InputException(row.location(values), "the unpaid share cannot rise, or fall below 0");
      }
      if (before > 0 && entry.getKey() != unpaid.size()) {
        throw new InputException(row.location(years), "the development year " + unpaid.size() + " is missing");
      }
      if (share > 0) {
        unpaid.add(new Unpaid(share, row.location(values)));
      }
      before = share;
    }
    shares = IntStream.range(0, unpaid.size())
        .mapToDouble(year -> unpaid.get(year).share() - (year + 1 < unpaid.size() ? unpaid.get(year + 1).share() : 0))
        .toArray();
  }

  /** The sum of the unpaid shares. */
  public double years() {
    return unpaid.stream().mapToDouble(Unpaid::share).sum();
  }

  private static NavigableMap<Integer, Row> byYear(Table table, Column years) {
    NavigableMap<Integer, Row> rows = new TreeMap<>();
    for (Row row : table.rows()) {
      int year = row.integer(years);
      if (year < 0 || year > LONGEST) {
        throw new InputException(row.location(years), "a development year is from 0 to " + LONGEST);
      }
      if (rows.put(year, row) != null) {
        throw new InputException(row.location(years),
            "the development year " + year + " is given twice; keep one cover and one country with 'where'");
      }
    }
    return rows;
  }
}
