package org.orsastudio.tables;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Tables from text, for tests. */
final class Csv {

  private Csv() {
  }

  static Table read(String text) {
    return read(text, TableOptions.DEFAULT);
  }

  static Table read(String text, TableOptions options) {
    return TableReader.read(text.getBytes(StandardCharsets.UTF_8), "t.csv", options);
  }

  static List<Double> numbers(Table table, String role) {
    return table.rows().stream().map(row -> row.number(table.column(role))).toList();
  }

  static List<String> texts(Table table, String role) {
    return table.rows().stream().map(row -> row.text(table.column(role))).toList();
  }
}
