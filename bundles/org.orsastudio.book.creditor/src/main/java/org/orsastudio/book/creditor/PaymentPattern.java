package org.orsastudio.book.creditor;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** The shares of a year's claims that are paid in that year and in each later one. */
final class PaymentPattern {
  private static final double MONTHS_IN_YEAR = 12;
  private static final int LONGEST = 50;

  private PaymentPattern() {
  }

  /** Deaths are paid half in their year and half in the next. */
  static double[] ofDeaths() {
    return new double[] {0.5, 0.5};
  }

  /** A claim occurs at mid-year, so at most 6 instalments fall in its own year and 12 in each later one. */
  static double[] ofInstalments(double months) {
    double first = MONTHS_IN_YEAR / 2;
    if (months <= first) {
      return new double[] {1};
    }
    double[] shares = new double[1 + (int) Math.ceil((months - first) / MONTHS_IN_YEAR)];
    Arrays.setAll(shares, year -> year == 0 ? first / months
        : Math.min(MONTHS_IN_YEAR, months - first - MONTHS_IN_YEAR * (year - 1)) / months);
    return shares;
  }

  /** What is unpaid as the table's last year starts is paid in that year. */
  static double[] ofUnpaid(double[] unpaid) {
    return IntStream.range(0, unpaid.length)
        .mapToDouble(year -> unpaid[year] - (year + 1 < unpaid.length ? unpaid[year + 1] : 0)).toArray();
  }

  /** The share unpaid as each development year starts, up to the last that is above 0. */
  static double[] readUnpaid(Table table) {
    table.requireKnownRoles("development_year", "unpaid");
    Column years = table.column("development_year", "development");
    Column shares = table.column("unpaid", "unpaid_pct");
    NavigableMap<Integer, Row> rows = new TreeMap<>();
    for (Row row : table.rows()) {
      if (row.integer(years) < 0 || row.integer(years) > LONGEST) {
        throw new InputException(row.location(years), "a development year is from 0 to " + LONGEST);
      }
      if (rows.put(row.integer(years), row) != null) {
        throw new InputException(row.location(years), "the development year " + row.integer(years)
            + " is given twice; keep one cover and one country with 'where'");
      }
    }
    if (!rows.containsKey(0) || rows.get(0).number(shares) != 1) {
      throw new InputException(table.location(), "a run-off starts with 100% unpaid in development year 0");
    }
    DoubleStream.Builder unpaid = DoubleStream.builder();
    double before = 1;
    int expected = 0;
    for (Map.Entry<Integer, Row> entry : rows.entrySet()) {
      double share = entry.getValue().number(shares);
      if (share < 0 || share > before) {
        throw new InputException(entry.getValue().location(shares), "the unpaid share cannot rise, or fall below 0");
      }
      if (before > 0 && entry.getKey() != expected) {
        throw new InputException(entry.getValue().location(years), "the development year " + expected + " is missing");
      }
      if (share > 0) {
        unpaid.add(share);
      }
      before = share;
      expected++;
    }
    return unpaid.build().toArray();
  }
}
