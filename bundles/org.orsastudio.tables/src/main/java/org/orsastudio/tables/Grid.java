package org.orsastudio.tables;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** The lines of a file that are not blank, before any of them is known to be the header. */
final class Grid {

  /** What the form of the file says about its cells. */
  enum Source { COMMA_SEPARATED, OTHERWISE_SEPARATED, WORKBOOK, WORKBOOK_FROM_1904 }

  private final String file;
  private final Source source;
  private final List<Line> lines = new ArrayList<>();
  private int cellCount;

  Grid(String file, Source source) {
    this.file = file;
    this.source = source;
  }

  void add(Line line) {
    if (line.extent() == 0) {
      return;
    }
    cellCount += line.cells().size();
    require(line.extent() <= Limits.COLUMNS, line, Limits.COLUMNS + " columns");
    require(lines.size() <= Limits.ROWS, line, Limits.ROWS + " rows");
    require(cellCount <= Limits.CELLS, line, Limits.CELLS + " cells");
    lines.add(line);
  }

  List<Line> lines() {
    return lines;
  }

  Source source() {
    return source;
  }

  boolean isWorkbook() {
    return source == Source.WORKBOOK || source == Source.WORKBOOK_FROM_1904;
  }

  Location location() {
    return Location.of(file);
  }

  Location location(int line, int column) {
    return new Location(file, line, column);
  }

  private void require(boolean withinLimit, Line line, String limit) {
    if (!withinLimit) {
      throw new InputException(location(line.number(), 0), "the table is above the limit of " + limit);
    }
  }
}
