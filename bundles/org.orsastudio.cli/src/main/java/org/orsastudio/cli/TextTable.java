package org.orsastudio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A table for the terminal: labels to the left, numbers to the right. */
final class TextTable {

  private static final String MISSING = "-";

  private final List<List<String>> rows = new ArrayList<>();

  static String amount(OptionalDouble value, int decimals) {
    return value.isPresent() ? String.format(Locale.ROOT, "%,." + decimals + "f", value.getAsDouble()) : MISSING;
  }

  static String amount(double value, int decimals) {
    return amount(OptionalDouble.of(value), decimals);
  }

  static String percent(OptionalDouble value, int decimals) {
    return value.isPresent() ? amount(100 * value.getAsDouble(), decimals) + "%" : MISSING;
  }

  TextTable row(String label, String... cells) {
    return row(label, List.of(cells));
  }

  TextTable row(String label, List<String> cells) {
    rows.add(Stream.concat(Stream.of(label), cells.stream()).toList());
    return this;
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append(column == 0 ? row.get(column) + padding : "  " + padding + row.get(column));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
