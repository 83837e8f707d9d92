package org.orsastudio.reserving;

import java.nio.charset.StandardCharsets;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

/** Triangles from text in which a slash ends a line, for tests. */
final class Triangles {

  private Triangles() {
  }

  static Triangle cumulative(String lines) {
    return TriangleReader.read(table(lines, TableOptions.DEFAULT), false);
  }

  static Table table(String lines, TableOptions options) {
    return TableReader.read(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8), "t.csv", options);
  }
}
