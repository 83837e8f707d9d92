package org.orsastudio.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.orsastudio.api.results.Results;

/** Sets a template's tables down a sheet, with their columns repeated for each year of the central plan. */
final class TemplateSheet {

  private static final int FIRST_VALUE_COLUMN = 2;

  private final Sheet sheet;
  private final Results results;
  private final Wording words;
  /** Those of the table being written. */
  private final List<Wording.Line> columns = new ArrayList<>();
  private boolean headed;
  private int row;

  TemplateSheet(Sheet sheet, Results results, Wording words) {
    this.sheet = sheet;
    this.results = results;
    this.words = words;
  }

  void fill(Template template) {
    List<Cells> years = IntStream.rangeClosed(0, results.horizon()).mapToObj(year -> new Cells(results, year)).toList();
    years.forEach(template::fill);
    List<Wording.Line> lines = words.lines(template.code());
    int stride = widestTable(lines);
    for (Wording.Line line : lines) {
      String code = line.fields().get(0);
      if (code.equals("title")) {
        sheet.title(row++, template.code() + " " + line.text());
        sheet.texts(row++, results.title());
        sheet.texts(row++, words.get("basis").replace("{0}", results.currency()));
      } else if (code.equals("note")) {
        sheet.text(++row, 0, line.text()).italic().set();
      } else if (isColumn(line)) {
        if (headed) {
          columns.clear();
          headed = false;
        }
        columns.add(line);
      } else {
        if (!headed) {
          head(stride);
        }
        row(line, years, stride);
      }
    }
    sheet.cells().freezePane(FIRST_VALUE_COLUMN, 0);
  }

  private static boolean isColumn(Wording.Line line) {
    return line.fields().get(0).startsWith("C");
  }

  private static int widestTable(List<Wording.Line> lines) {
    int widest = 0;
    int width = 0;
    for (Wording.Line line : lines) {
      width = isColumn(line) ? width + 1 : 0;
      widest = Math.max(widest, width);
    }
    return widest;
  }

  /** Three rows: the year, the column's name and its code. */
  private void head(int stride) {
    for (int year = 0; year <= results.horizon(); year++) {
      for (int index = 0; index < columns.size(); index++) {
        int column = FIRST_VALUE_COLUMN + year * stride + index;
        sheet.head(row + 1, column, results.valuationDate().getYear() + year);
        sheet.head(row + 2, column, columns.get(index).text());
        sheet.head(row + 3, column, columns.get(index).fields().get(0));
      }
    }
    row += 4;
    headed = true;
  }

  /** A row's second field is its depth, or says that it is a total, a ratio or a heading. One with no code is ours. */
  private void row(Wording.Line line, List<Cells> years, int stride) {
    String code = line.fields().get(0);
    String look = line.fields().get(1);
    boolean official = code.startsWith("R");
    if (!official && !look.equals("heading") && years.stream().noneMatch(
        cells -> columns.stream().anyMatch(column -> cells.get(code, column.fields().get(0)).isPresent()))) {
      return;
    }
    boolean bold = !Character.isDigit(look.charAt(0));
    StyleSetter label = sheet.text(row, 0, line.text()).wrapText(true);
    (bold ? label.bold() : label.horizontalAlignment("left").indent(Integer.parseInt(look))).set();
    if (official) {
      sheet.text(row, 1, code);
    }
    for (int year = 0; year < years.size(); year++) {
      for (int index = 0; index < columns.size(); index++) {
        sheet.number(row, FIRST_VALUE_COLUMN + year * stride + index,
            years.get(year).get(code, columns.get(index).fields().get(0)),
            look.equals("ratio") ? Sheet.RATIO : Sheet.AMOUNT, bold);
      }
    }
    row++;
  }
}
