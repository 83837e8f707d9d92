package org.orsastudio.tables;

import java.util.List;

/** A record of a CSV file or a row of a sheet, with the physical line on which it starts. */
record Line(int number, List<Cell> cells) {

  /** Counted from 0; blank past the end of the line. */
  Cell cell(int index) {
    return index < cells.size() ? cells.get(index) : Cell.BLANK;
  }

  List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).toList();
  }

  /** The index of the first cell that is not blank. */
  int start() {
    int index = 0;
    while (index < cells.size() && cells.get(index).isBlank()) {
      index++;
    }
    return index;
  }

  /** The number of cells up to the last one that is not blank. */
  int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isBlank()) {
      extent--;
    }
    return extent;
  }
}
