package org.orsastudio.reserving;

import java.nio.charset.StandardCharsets;
import java.util.Random;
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

  /** Cumulative amounts in the long layout, with numbered periods. */
  static String lines(double[][] rows) {
    StringBuilder lines = new StringBuilder("origin,development,cumulative");
    for (int origin = 0; origin < rows.length; origin++) {
      for (int period = 0; period < rows[origin].length; period++) {
        lines.append("/" + (origin + 1) + "," + (period + 1) + "," + rows[origin][period]);
      }
    }
    return lines.toString();
  }

  /** Draws a triangle, or a trapezoid if there are more origins than periods, from Mack's model with normal errors. */
  static double[][] simulated(int origins, double[] factors, double[] sigmas, Random random) {
    double[][] rows = new double[origins][];
    for (int origin = 0; origin < origins; origin++) {
      double[] row = new double[Math.min(factors.length + 1, origins - origin)];
      row[0] = 5000 + 10_000 * random.nextDouble();
      for (int from = 0; from + 1 < row.length; from++) {
        row[from + 1] = factors[from] * row[from] + sigmas[from] * Math.sqrt(row[from]) * random.nextGaussian();
      }
      rows[origin] = row;
    }
    return rows;
  }

  static Table table(String lines, TableOptions options) {
    return TableReader.read(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8), "t.csv", options);
  }
}
