package org.orsastudio.ui.page;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;

/** A table whose text wraps in its cells. A number never breaks: its column takes room from the others. */
record TableDrawing(Table table) implements Drawing {

  private static final int ACROSS = 5;
  private static final int DOWN = 3;
  private static final int INDENT = 12;
  private static final int LONGEST_WORD = 150;
  private static final int SHORT_CELL = 9;

  @Override
  public int draw(Pen pen, int width) {
    int[] edges = edges(pen, width);
    int y = 0;
    if (hasHead()) {
      y = row(pen, head(), edges, y, true);
    }
    for (Row row : table.rows()) {
      y = row(pen, row, edges, y, false);
    }
    return y;
  }

  private boolean hasHead() {
    return table.columns().stream().anyMatch(column -> !column.head().isEmpty());
  }

  private Row head() {
    return new Row(Table.Emphasis.NONE, 0, table.columns().stream().map(column -> Cell.of(column.head())).toList());
  }

  /** Each column has its share of the width, and at least what its longest word needs. */
  private int[] edges(Pen pen, int width) {
    List<Column> columns = table.columns();
    double total = columns.stream().mapToDouble(Column::width).sum();
    int[] least = IntStream.range(0, columns.size()).map(column -> least(pen, column)).toArray();
    double[] spare = IntStream.range(0, columns.size())
        .mapToDouble(column -> Math.max(0, width * columns.get(column).width() / total - least[column])).toArray();
    int needed = IntStream.of(least).sum();
    double share = needed >= width ? 0 : (width - needed) / DoubleStream.of(spare).sum();
    int[] edges = new int[columns.size() + 1];
    for (int column = 0; column < columns.size(); column++) {
      edges[column + 1] = edges[column] + least[column] + (int) (spare[column] * share);
    }
    edges[columns.size()] = width;
    return edges;
  }

  @Override
  public int leastWidth(Pen pen) {
    return IntStream.range(0, table.columns().size()).map(column -> least(pen, column)).sum();
  }

  private int least(Pen pen, int column) {
    int widest = widest(pen, Stream.of(head()), column, Palette.bold());
    for (boolean plain : List.of(true, false)) {
      Stream<Row> rows = table.rows().stream().filter(row -> (row.emphasis() == Table.Emphasis.NONE) == plain);
      widest = Math.max(widest, widest(pen, rows, column, plain ? Palette.plain() : Palette.bold()));
    }
    return 2 * ACROSS + 2 + (table.columns().get(column).numeric() ? widest : Math.min(widest, LONGEST_WORD));
  }

  /** Only the few longest words are measured, since measuring is slow. A short cell counts as one word. */
  private int widest(Pen pen, Stream<Row> rows, int column, Font font) {
    return rows.filter(row -> row.cells().size() == table.columns().size()).map(row -> row.cells().get(column).text())
        .flatMap(text -> text.length() <= SHORT_CELL ? Stream.of(text) : Stream.of(text.split("[ \n]", -1)))
        .sorted(Comparator.comparingInt(String::length).reversed()).limit(3)
        .mapToInt(word -> pen.width(word, font)).max().orElse(0);
  }

  private int row(Pen pen, Row row, int[] edges, int top, boolean head) {
    Font font = head || row.emphasis() != Table.Emphasis.NONE ? Palette.bold() : Palette.plain();
    int count = row.cells().size();
    int width = edges[edges.length - 1];
    IntUnaryOperator left = column -> edges[column] + ACROSS + (column == 0 ? INDENT * row.depth() : 0);
    IntUnaryOperator right = column -> column == count - 1 ? width : edges[column + 1];
    int height = 0;
    for (int column = 0; column < count; column++) {
      Cell cell = row.cells().get(column);
      int room = right.applyAsInt(column) - ACROSS - left.applyAsInt(column);
      height = Math.max(height, 2 * DOWN + pen.height(cell.text(), font, room)
          + (cell.detail().isEmpty() ? 0 : pen.height(cell.detail(), Palette.small(), room)));
    }
    if (head || row.emphasis() == Table.Emphasis.TOTAL) {
      pen.box(head ? Palette.NAVY : Palette.PANEL, 0, top, width, height);
    }
    for (int column = 0; column < count && pen.draws(); column++) {
      Cell cell = row.cells().get(column);
      Optional<Color> fill = Palette.fill(cell.tone());
      if (fill.isPresent()) {
        pen.box(fill.get(), edges[column], top, right.applyAsInt(column) - edges[column], height);
      }
      int x = left.applyAsInt(column);
      int room = right.applyAsInt(column) - ACROSS - x;
      boolean spans = column == count - 1 && count < table.columns().size();
      int alignment = table.columns().get(column).numeric() && !spans ? SWT.RIGHT : SWT.LEFT;
      int below = top + DOWN
          + pen.text(
              cell.text(), font, head ? Palette.WHITE : Palette.ink(cell.tone()), x, top + DOWN, room, alignment);
      pen.text(cell.detail(), Palette.small(), Palette.GREY, x, below, room, alignment);
    }
    pen.box(Palette.RULE, 0, top + height, width, 1);
    return top + height + 1;
  }

  @Override
  public String text() {
    return Stream.concat(hasHead() ? Stream.of(head()) : Stream.empty(), table.rows().stream())
        .map(row -> Clipboards.row(row.cells().stream()
            .map(cell -> cell.detail().isEmpty() ? cell.text() : cell.text() + " (" + cell.detail() + ")")))
        .collect(Collectors.joining("\n"));
  }
}
