package org.orsastudio.ui.page;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.orsastudio.birt.content.HeatMap;
import org.orsastudio.birt.content.Table;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;

/** A grid of coloured squares, with its grades at the left and below. */
record HeatMapDrawing(HeatMap map) implements Drawing {

  private static final int LEAST_HEIGHT = 40;
  private static final int GAP = 2;

  @Override
  public int draw(Pen pen, int width) {
    int left = 10 + Math.max(pen.width(map.rowAxis(), Palette.bold()),
        map.rows().stream().mapToInt(label -> pen.width(label, Palette.small())).max().orElse(0));
    int side = (width - left) / map.columns().size();
    int y = pen.text(map.rowAxis(), Palette.bold(), Palette.NAVY, 0, 0, left - 8, SWT.RIGHT) + GAP;
    for (int row = 0; row < map.rows().size(); row++) {
      List<Table.Cell> cells = map.cells().get(row);
      int height = Math.max(LEAST_HEIGHT,
          8 + cells.stream().mapToInt(cell -> pen.height(cell.text(), Palette.bold(), side - GAP)).max().orElse(0));
      String label = map.rows().get(row);
      pen.text(label, Palette.small(), Palette.GREY, 0, y + (height - pen.height(label, Palette.small(), left)) / 2,
          left - 8, SWT.RIGHT);
      int x = left;
      for (Table.Cell cell : cells) {
        pen.box(Palette.fill(cell.tone()).orElse(Palette.PANEL), x, y, side - GAP, height);
        pen.text(cell.text(), Palette.bold(), Palette.ink(cell.tone()), x,
            y + (height - pen.height(cell.text(), Palette.bold(), side - GAP)) / 2, side - GAP, SWT.CENTER);
        x += side;
      }
      y += height + GAP;
    }
    int labels = 0;
    for (int column = 0; column < map.columns().size(); column++) {
      labels = Math.max(labels,
          pen.text(
              map.columns().get(column), Palette.small(), Palette.GREY, left + column * side, y, side, SWT.CENTER));
    }
    y += labels + GAP;
    return y + pen.text(map.columnAxis(), Palette.bold(), Palette.NAVY, left, y, width - left, SWT.CENTER);
  }

  @Override
  public String text() {
    Stream<String> head = Stream.concat(Stream.of(map.rowAxis() + " / " + map.columnAxis()), map.columns().stream());
    return Stream.concat(Stream.of(head), IntStream.range(0, map.rows().size()).mapToObj(row ->
        Stream.concat(Stream.of(map.rows().get(row)), map.cells().get(row).stream().map(Table.Cell::text))))
        .map(Clipboards::row).collect(Collectors.joining("\n"));
  }
}
