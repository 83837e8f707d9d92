package org.orsastudio.birt.content;

import java.util.List;

/**
 * Rows of text under column heads, which repeat on each page. If every head is empty there is no head row, and
 * the table stays with the block that it introduces.
 */
public record Table(List<Column> columns, List<Row> rows) implements Block {

  /**
   * A column.
   *
   * @param width relative to the other columns
   * @param numeric whether it is aligned to the right
   */
  public record Column(String head, double width, boolean numeric) {

    public static Column text(String head, double width) {
      return new Column(head, width, false);
    }

    public static Column number(String head, double width) {
      return new Column(head, width, true);
    }
  }

  /** How much a row stands out. */
  public enum Emphasis { NONE, SUBTOTAL, TOTAL }

  /**
   * A row. With fewer cells than columns, its last cell spans the rest.
   *
   * @param depth how many steps its first cell is indented
   */
  public record Row(Emphasis emphasis, int depth, List<Cell> cells) {

    public static Row of(Cell... cells) {
      return new Row(Emphasis.NONE, 0, List.of(cells));
    }
  }

  /**
   * A cell.
   *
   * @param detail a second line in smaller type, or empty
   */
  public record Cell(String text, String detail, Tone tone) {

    public static Cell of(String text) {
      return of(text, Tone.PLAIN);
    }

    public static Cell of(String text, Tone tone) {
      return new Cell(text, "", tone);
    }
  }
}
