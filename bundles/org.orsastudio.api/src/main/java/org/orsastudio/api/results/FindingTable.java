package org.orsastudio.api.results;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.orsastudio.api.Unit;

/**
 * A table that an analysis found.
 *
 * @param name by which programs know it
 * @param title in English
 * @param detail whether it is too long for the terminal
 * @param rows each with a cell for each column
 */
public record FindingTable(String name, String title, boolean detail, List<Word> columns, List<List<Cell>> rows) {

  /** One value of a row. */
  public sealed interface Cell {
  }

  /** A heading or a text: programs read its name, and people its label. */
  public record Word(String name, String label) implements Cell {

    public static Word of(String text) {
      return new Word(text, text);
    }
  }

  /**
   * A number.
   *
   * @param value NaN if it does not exist
   * @param error its Monte Carlo standard error, if it is simulated
   */
  public record Amount(double value, Unit unit, OptionalDouble error) implements Cell {

    public static Amount of(double value, Unit unit) {
      return new Amount(value, unit, OptionalDouble.empty());
    }
  }

  /** Copies the lists, and refuses a row that does not fit the columns. */
  public FindingTable {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Cell> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(name + " has " + columns.size() + " columns but a row of " + row.size());
      }
    }
  }

  public Amount amount(List<Cell> row, String column) {
    return (Amount) cell(row, column);
  }

  public Word word(List<Cell> row, String column) {
    return (Word) cell(row, column);
  }

  private Cell cell(List<Cell> row, String column) {
    return row.get(IntStream.range(0, columns.size()).filter(index -> columns.get(index).name().equals(column))
        .findFirst().orElseThrow(() -> new IllegalArgumentException(name + " has no column " + column)));
  }
}
