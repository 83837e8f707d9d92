package org.orsastudio.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** The cells of a workbook's sheet by position. Rows and columns count from 1, as in a spreadsheet. */
public final class Worksheet {

  private final Grid grid;
  private final Map<Integer, Line> lines = new TreeMap<>();

  Worksheet(Grid grid) {
    this.grid = grid;
    grid.lines().forEach(line -> lines.put(line.number(), line));
  }

  /** Whether two names differ only in case, accents, spaces and punctuation, which is how headers are matched. */
  public static boolean sameName(String first, String second) {
    return Text.key(first).equals(Text.key(second));
  }

  /** The rows that are not blank, from the top. */
  public List<Integer> rows() {
    return List.copyOf(lines.keySet());
  }

  /** The last column of a row that is not blank; 0 for a blank row. */
  public int lastColumn(int row) {
    Line line = lines.get(row);
    return line == null ? 0 : line.extent();
  }

  /** Empty for a blank cell. */
  public String text(int row, int column) {
    return cell(row, column).text();
  }

  /** The number that the cell stores. Anything else, a number typed as text included, is refused. */
  public BigDecimal number(int row, int column) {
    Cell cell = cell(row, column);
    if (!cell.isStoredNumber()) {
      throw new InputException(location(row, column), cell.isBlank() ? "the cell is blank, and a number is needed"
          : Text.quote(cell.text()) + (cell.kind() == Cell.Kind.FAULT
              ? " has no value; mend or recalculate the workbook, then save it" : " is not stored as a number"));
    }
    return new BigDecimal(cell.text());
  }

  /** Whether the cell stores a fraction and shows it as a percentage. */
  public boolean isPercentage(int row, int column) {
    return cell(row, column).kind() == Cell.Kind.PERCENTAGE;
  }

  public Location location() {
    return grid.location();
  }

  public Location location(int row, int column) {
    return grid.location(row, column);
  }

  private Cell cell(int row, int column) {
    Line line = lines.get(row);
    return line == null || column < 1 ? Cell.BLANK : line.cell(column - 1);
  }
}
