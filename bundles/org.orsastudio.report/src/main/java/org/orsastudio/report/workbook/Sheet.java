package org.orsastudio.report.workbook;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** One sheet being filled. A cell takes a number, a date or text, and never a formula. */
final class Sheet {

  static final String AMOUNT = "#,##0";
  static final String RATIO = "0.0%";
  static final String NUMBER = "#,##0.00##";

  private static final int LONGEST_TEXT = 32_767;
  private static final String HEAD_FILL = "DDE4EE";

  private final Worksheet cells;

  Sheet(Worksheet cells, double... widths) {
    this.cells = cells;
    IntStream.range(0, widths.length).forEach(column -> cells.width(column, widths[column]));
    cells.pageOrientation("landscape");
  }

  Worksheet cells() {
    return cells;
  }

  /** Writes text, and returns its style to be set. */
  StyleSetter text(int row, int column, String text) {
    // A spreadsheet reads _x0041_ as the letter A, unless the underscore is itself escaped.
    String literal = text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    cells.value(row, column,
        literal.length() <= LONGEST_TEXT ? literal : literal.substring(0, LONGEST_TEXT - 1) + "…");
    return cells.style(row, column);
  }

  void texts(int row, String... texts) {
    IntStream.range(0, texts.length).forEach(column -> text(row, column, texts[column]));
  }

  void title(int row, String text) {
    text(row, 0, text).bold().fontSize(13).set();
  }

  void head(int row, int column, String text) {
    text(row, column, text).bold().fillColor(HEAD_FILL).wrapText(true).verticalAlignment("top").set();
  }

  void heads(int row, List<String> heads) {
    IntStream.range(0, heads.size()).forEach(column -> head(row, column, heads.get(column)));
  }

  /** Heads a column of numbers. */
  void head(int row, int column, int year) {
    cells.value(row, column, year);
    cells.style(row, column).bold().fillColor(HEAD_FILL).verticalAlignment("top").set();
    cells.width(column, 16);
  }

  /** A value that does not exist leaves its cell empty. */
  void number(int row, int column, OptionalDouble value, String format, boolean bold) {
    if (value.isPresent()) {
      if (!Double.isFinite(value.getAsDouble())) {
        throw new IllegalArgumentException("a cell cannot hold " + value.getAsDouble());
      }
      cells.value(row, column, value.getAsDouble() + 0.0);
      StyleSetter style = cells.style(row, column).format(format);
      (bold ? style.bold() : style).set();
    }
  }

  void date(int row, int column, LocalDate date) {
    cells.value(row, column, date);
    cells.style(row, column).format("yyyy-mm-dd").horizontalAlignment("left").set();
  }
}
