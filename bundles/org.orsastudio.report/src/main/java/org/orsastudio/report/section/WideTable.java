package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;

/** Cuts a table of labelled rows into as many tables as its columns need, so that no number wraps. */
final class WideTable {

  // in millimetres of an A4 page, for bold table type
  private static final double PAGE = 174;
  private static final double CHARACTER = 1.8;
  private static final double PADDING = 2.4;
  private static final double NARROWEST_COLUMN = 10;
  private static final double COMFORTABLE_COLUMN = 19;

  private WideTable() {
  }

  /** A row has a label and a cell for each head, or is one remark that spans them all. */
  static List<Table> split(String corner, double labelWidth, List<String> heads, List<Row> rows) {
    int longest = rows.stream().filter(row -> row.cells().size() > heads.size())
        .flatMap(row -> row.cells().stream().skip(1))
        .mapToInt(cell -> Math.max(cell.text().length(), cell.detail().length())).max().orElse(0);
    longest = Math.max(longest, heads.stream().mapToInt(WideTable::longestWord).max().orElse(0));
    double room = PAGE - labelWidth;
    double needed = Math.min(room, Math.max(NARROWEST_COLUMN, longest * CHARACTER + PADDING));
    int parts = divideRoundingUp(heads.size(), (int) (room / needed));
    int most = divideRoundingUp(heads.size(), parts);
    // short labels, such as maturities, would otherwise stand far from their numbers
    boolean shortLabels = corner.isEmpty() && rows.stream().allMatch(row -> row.cells().get(0).text().length() < 4);
    boolean longHeads = heads.stream().anyMatch(head -> head.length() * CHARACTER > COMFORTABLE_COLUMN);
    double width = Math.max(needed, Math.min(COMFORTABLE_COLUMN * (shortLabels || longHeads ? 2 : 1), room / most));
    List<Table> tables = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int from = divideRoundingUp(part * heads.size(), parts);
      int to = divideRoundingUp((part + 1) * heads.size(), parts);
      List<Column> columns = new ArrayList<>(List.of(Column.text(corner, PAGE - width * (to - from))));
      heads.subList(from, to).forEach(head -> columns.add(Column.number(head, width)));
      tables.add(new Table(columns,
          rows.stream().map(row -> row.cells().size() > heads.size() ? slice(row, from, to) : row).toList()));
    }
    return tables;
  }

  static Row row(String label, Emphasis emphasis, Stream<Cell> cells) {
    return new Row(emphasis, 0, Stream.concat(Stream.of(Cell.of(label)), cells).toList());
  }

  private static Row slice(Row row, int from, int to) {
    List<Cell> cells = new ArrayList<>(List.of(row.cells().get(0)));
    cells.addAll(row.cells().subList(from + 1, to + 1));
    return new Row(row.emphasis(), row.depth(), cells);
  }

  static int longestWord(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToInt(String::length).max().orElse(0);
  }

  private static int divideRoundingUp(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
