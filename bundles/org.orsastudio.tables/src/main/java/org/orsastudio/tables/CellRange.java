package org.orsastudio.tables;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A rectangle of a sheet, written as in a spreadsheet: {@code B3:H20}, {@code B:H} or {@code 'My sheet'!$B$3:$H$20}.
 * Rows and columns count from 1.
 */
record CellRange(Optional<String> sheet, int firstRow, int lastRow, int firstColumn, int lastColumn) {

  private static final Pattern WRITTEN = Pattern.compile("(?:(?:'(?<quoted>(?:[^']|'')++)'|(?<bare>[^'!]++))!)?"
      + "\\$?(?<left>[A-Za-z]{1,3})\\$?(?<top>\\d{1,7})?:\\$?(?<right>[A-Za-z]{1,3})\\$?(?<bottom>\\d{1,7})?");

  /** Empty unless the whole text is one rectangle. */
  static Optional<CellRange> parse(String text) {
    Matcher parts = WRITTEN.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    Optional<String> sheet = Optional.ofNullable(parts.group("quoted")).map(name -> name.replace("''", "'"))
        .or(() -> Optional.ofNullable(parts.group("bare")));
    int top = parts.group("top") == null ? 1 : Integer.parseInt(parts.group("top"));
    int bottom = parts.group("bottom") == null ? Integer.MAX_VALUE : Integer.parseInt(parts.group("bottom"));
    int left = column(parts.group("left"));
    int right = column(parts.group("right"));
    return Optional.of(new CellRange(
        sheet, Math.min(top, bottom), Math.max(top, bottom), Math.min(left, right), Math.max(left, right)));
  }

  /** A is 1 and AA is 27. */
  static int column(String letters) {
    return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
  }

  CellRange on(String name) {
    return new CellRange(Optional.of(name), firstRow, lastRow, firstColumn, lastColumn);
  }

  /** Cells outside become blank, so that those inside keep their place in messages. */
  Grid crop(Grid whole) {
    Grid part = new Grid(whole.location().file(), whole.source());
    whole.lines().stream().filter(line -> line.number() >= firstRow && line.number() <= lastRow)
        .forEach(line -> part.add(new Line(line.number(), IntStream.range(0, Math.min(line.extent(), lastColumn))
            .mapToObj(index -> index + 1 < firstColumn ? Cell.BLANK : line.cell(index)).toList())));
    return part;
  }
}
