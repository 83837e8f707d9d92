package org.orsastudio.diagnostics;

/**
 * A place in an input file.
 *
 * @param file the file as the user would name it, with the sheet in square brackets for a workbook
 * @param line counted from 1; 0 when the whole file is meant
 * @param column counted from 1, in characters in a study file and in cells in a table; 0 when the whole line is meant
 */
public record Location(String file, int line, int column) {

  /** The file as a whole. */
  public static Location of(String file) {
    return new Location(file, 0, 0);
  }

  /** {@code file:line:column}, the form that editors link to. A whole file or line points at its start. */
  @Override
  public String toString() {
    return file + ":" + Math.max(line, 1) + ":" + Math.max(column, 1);
  }
}
