package org.orsastudio.birt.isolated;

import static org.orsastudio.birt.isolated.WordXml.BOLD;
import static org.orsastudio.birt.isolated.WordXml.KEEP_WITH_NEXT;
import static org.orsastudio.birt.isolated.WordXml.colour;
import static org.orsastudio.birt.isolated.WordXml.paragraph;
import static org.orsastudio.birt.isolated.WordXml.run;
import static org.orsastudio.birt.isolated.WordXml.shading;
import static org.orsastudio.birt.isolated.WordXml.size;
import static org.orsastudio.birt.isolated.WordXml.value;
import static org.orsastudio.birt.isolated.WordXml.wrap;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.birt.content.HeatMap;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Tone;

/** Writes the blocks that are made of rows and columns as Word tables. */
final class WordTables {

  private static final String TEXT = "TableText";
  private static final String CENTRED = value("jc", "center");
  private static final String MIDDLE = value("vAlign", "center");

  private final Theme theme;

  WordTables(Theme theme) {
    this.theme = theme;
  }

  String table(Table table) {
    List<Table.Column> columns = table.columns();
    StringBuilder rows = new StringBuilder();
    if (columns.stream().anyMatch(column -> !column.head().isEmpty())) {
      rows.append(row("<w:tblHeader/>", columns.stream().map(column ->
          cell(shading(theme.headFill()), paragraph("TableHead", side(column), run(column.head()))))));
    }
    boolean whole = GridLayout.staysWhole(table);
    for (int place = 0; place < table.rows().size(); place++) {
      Table.Row row = table.rows().get(place);
      String keep = GridLayout.staysWithNext(table, place) || (whole && place < table.rows().size() - 1)
          ? KEEP_WITH_NEXT : "";
      rows.append(row("", IntStream.range(0, row.cells().size()).mapToObj(index -> cell(row, index, columns, keep))));
    }
    return frame("Figures", columns.stream().map(Table.Column::width).toList(), rows.toString());
  }

  private static String cell(Table.Row row, int index, List<Table.Column> columns, String keep) {
    Table.Cell cell = row.cells().get(index);
    int span = index == row.cells().size() - 1 ? columns.size() - index : 1;
    boolean judged = Theme.isFilled(cell.tone());
    String layout = keep + (index == 0 ? WordXml.indent(180 * row.depth()) : "")
        + (span > 1 && index > 0 ? CENTRED : side(columns.get(index)));
    String type = (judged || row.emphasis() != Table.Emphasis.NONE ? BOLD : "")
        + (cell.tone() == Tone.PLAIN ? "" : colour(Theme.ink(cell.tone())));
    return cell((span > 1 ? value("gridSpan", span) : "")
        + (judged || row.emphasis() == Table.Emphasis.TOTAL ? shading(Theme.fill(cell.tone())) : ""),
        paragraph(TEXT, layout, run(cell.text(), type))
        + (cell.detail().isEmpty() ? "" : paragraph(TEXT, layout, run(cell.detail(), colour(Theme.GREY) + size(7.5)))));
  }

  String keyFigures(KeyFigures block) {
    return frame("Tiles", Collections.nCopies(block.figures().size(), 1.0), row("", block.figures().stream().map(
        figure -> cell(shading(Theme.fill(figure.tone())),
            paragraph(TEXT, CENTRED, run(figure.value(),
                BOLD + colour(figure.tone() == Tone.PLAIN ? theme.heading() : Theme.ink(figure.tone())) + size(16)))
            + paragraph(TEXT, CENTRED, run(figure.label(), colour(Theme.GREY)))))));
  }

  String heatMap(HeatMap map) {
    int width = map.columns().size();
    String axis = BOLD + colour(theme.heading());
    String across = value("gridSpan", width);
    StringBuilder rows = new StringBuilder(
        row("", Stream.of(label("", map.rowAxis(), "right", axis), label(across, "", "center", ""))));
    for (int row = 0; row < map.rows().size(); row++) {
      rows.append(row(value("trHeight", WordXml.twips(12)), Stream.concat(
          Stream.of(label(MIDDLE, map.rows().get(row), "right", colour(Theme.GREY))), map.cells().get(row).stream()
              .map(cell -> label(shading(Theme.fill(cell.tone())) + MIDDLE, cell.text(), "center", BOLD)))));
    }
    rows.append(row("", Stream.concat(Stream.of(""), map.columns().stream())
        .map(column -> label("", column, "center", colour(Theme.GREY)))));
    rows.append(row("", Stream.of(label("", "", "right", ""), label(across, map.columnAxis(), "center", axis))));
    return frame("Tiles", Collections.nCopies(width + 1, 1.0), rows.toString());
  }

  /** The titles of a row of plots, each over its own. */
  String titles(PlotRow plots) {
    return frame("Tiles", Collections.nCopies(PlotRow.MOST_PANELS, 1.0), row("", IntStream.range(0, PlotRow.MOST_PANELS)
        .mapToObj(index -> label(value("vAlign", "bottom"),
            index < plots.panels().size() ? plots.panels().get(index).title() : "", "center",
                colour(theme.heading())))));
  }

  private static String label(String cell, String text, String side, String type) {
    return cell(cell, paragraph(TEXT, KEEP_WITH_NEXT + value("jc", side), run(text, type)));
  }

  private static String side(Table.Column column) {
    return column.numeric() ? value("jc", "right") : "";
  }

  private static String cell(String properties, String paragraphs) {
    return wrap("tc", wrap("tcPr", properties) + paragraphs);
  }

  private static String row(String properties, Stream<String> cells) {
    return wrap("tr", wrap("trPr", "<w:cantSplit/>" + properties) + cells.collect(Collectors.joining()));
  }

  /** A paragraph follows, since Word would join two tables that touch. */
  private static String frame(String style, List<Double> widths, String rows) {
    double total = widths.stream().mapToDouble(Double::doubleValue).sum();
    return rows.isEmpty() ? "" : wrap("tbl", wrap("tblPr", value("tblStyle", style) + "<w:tblW w:w=\""
        + WordXml.TEXT_WIDTH + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/>")
        + wrap("tblGrid", widths.stream().map(width -> "<w:gridCol w:w=\""
            + Math.round(WordXml.TEXT_WIDTH * width / total) + "\"/>").collect(Collectors.joining()))
        + rows) + paragraph("AfterTable", "", "");
  }
}
