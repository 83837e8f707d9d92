package org.orsastudio.birt.isolated;

import java.util.Arrays;
import java.util.List;
import org.orsastudio.birt.content.HeatMap;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Tone;

/** Lays out the blocks that are made of rows and columns. */
final class GridLayout {

  private static final double TABLE_TYPE = 8;
  private static final double CELL_PADDING = 3;
  private static final double INDENT = 9;
  private static final int CHARACTERS_PER_LINE = 45;

  private final Design design;
  private final Theme theme;

  GridLayout(Design design, Theme theme) {
    this.theme = theme;
    this.design = design;
  }

  void table(Table table) {
    List<Table.Column> columns = table.columns();
    boolean headed = columns.stream().anyMatch(column -> !column.head().isEmpty());
    Style style = headed ? Style.NONE.margin(2, 7) : Style.NONE.margin(2, 7).keptWithNext();
    design.openColumns("table", staysWhole(table) ? style.unbroken() : style,
        columns.stream().mapToDouble(Table.Column::width).toArray());
    if (headed) {
      design.open("header").open("row", Style.NONE.keptWithNext());
      Style head = Style.text(TABLE_TYPE, theme.headInk()).bold().fill(theme.headFill()).padding(3.5, CELL_PADDING);
      columns.forEach(column -> design.cell(column.head(), head.align(column.numeric() ? "right" : "left")));
      design.close("row", "header");
    }
    // a table with no data set shows only its header and footer bands, and a grid cannot repeat its head
    design.open("footer");
    for (int place = 0; place < table.rows().size(); place++) {
      Table.Row row = table.rows().get(place);
      design.open("row", staysWithNext(table, place) ? Style.NONE.unbroken().keptWithNext() : Style.NONE.unbroken());
      for (int index = 0; index < row.cells().size(); index++) {
        cell(row, index, columns);
      }
      design.close("row");
    }
    design.close("footer", "table");
  }

  /** A table moves whole to the next page only if that leaves two fifths of a page empty at most, or less for prose. */
  static boolean staysWhole(Table table) {
    int lines = table.rows().stream().mapToInt(row -> 1 + row.cells().stream()
        .mapToInt(cell -> cell.text().length() + cell.detail().length()).max().orElse(0) / CHARACTERS_PER_LINE).sum();
    return lines <= (table.columns().stream().anyMatch(Table.Column::numeric) ? 18 : 8);
  }

  /** No page ends on a row that heads others, and none holds a table's first or last row alone. */
  static boolean staysWithNext(Table table, int place) {
    Table.Row row = table.rows().get(place);
    int after = table.rows().size() - 1 - place;
    return after > 0 && (place == 0 || after == 1
        || (row.cells().size() == 1 && row.emphasis() == Table.Emphasis.TOTAL));
  }

  private void cell(Table.Row row, int index, List<Table.Column> columns) {
    Table.Cell cell = row.cells().get(index);
    int span = index == row.cells().size() - 1 ? columns.size() - index : 1;
    String side = columns.get(index).numeric() ? "right" : "left";
    Style style = Style.text(TABLE_TYPE, Theme.ink(cell.tone())).padding(2.3, CELL_PADDING)
        .border("Bottom", 0.5, Theme.RULE).align(span > 1 && index > 0 ? "center" : side);
    style = switch (row.emphasis()) {
      case NONE -> style;
      case SUBTOTAL -> style.bold();
      case TOTAL -> style.bold().fill(Theme.PANEL);
    };
    if (Theme.isFilled(cell.tone())) {
      style = style.fill(Theme.fill(cell.tone())).bold();
    }
    if (index == 0) {
      style = style.with("paddingLeft", (CELL_PADDING + INDENT * row.depth()) + "pt");
    }
    design.open("cell", style.with("verticalAlign", "top")).property("colSpan", span)
        .label(cell.text(), Style.NONE.padding(0, 0));
    if (!cell.detail().isEmpty()) {
      design.label(cell.detail(), Style.text(7.5, Theme.GREY).padding(1, 0));
    }
    design.close("cell");
  }

  void keyFigures(KeyFigures block) {
    design.openColumns("grid", Style.NONE.margin(2, 6), equalWidths(block.figures().size()))
        .open("row", Style.NONE.unbroken());
    for (KeyFigures.Figure figure : block.figures()) {
      String ink = figure.tone() == Tone.PLAIN ? theme.heading() : Theme.ink(figure.tone());
      design.open("cell", tile(figure.tone()).padding(6, 4))
          .label(figure.value(), Style.text(16, ink).bold()).label(figure.label(), Style.text(8, Theme.GREY))
          .close("cell");
    }
    design.close("row", "grid");
  }

  void heatMap(HeatMap map) {
    int width = map.columns().size();
    Style label = Style.text(TABLE_TYPE, Theme.GREY).padding(3, 5).with("verticalAlign", "middle");
    Style axis = label.with("color", theme.heading()).bold();
    design.openColumns("grid", Style.NONE.margin(2, 6).unbroken(), equalWidths(width + 1));
    design.open("row").cell(map.rowAxis(), axis.align("right")).close("row");
    for (int row = 0; row < map.rows().size(); row++) {
      design.open("row").property("height", "12mm").cell(map.rows().get(row), label.align("right"));
      for (Table.Cell cell : map.cells().get(row)) {
        design.cell(cell.text(), tile(cell.tone()).bold().padding(3, 3).with("verticalAlign", "middle"));
      }
      design.close("row");
    }
    design.open("row").cell("", label);
    map.columns().forEach(column -> design.cell(column, label.align("center")));
    design.close("row").open("row").cell("", label).open("cell", axis.align("center")).property("colSpan", width)
        .label(map.columnAxis(), Style.NONE).close("cell", "row", "grid");
  }

  private static Style tile(Tone tone) {
    Style style = Style.NONE.fill(Theme.fill(tone)).align("center");
    for (String side : List.of("Top", "Bottom", "Left", "Right")) {
      style = style.border(side, 2, Theme.WHITE);
    }
    return style;
  }

  private static double[] equalWidths(int count) {
    double[] widths = new double[count];
    Arrays.fill(widths, 1);
    return widths;
  }
}
