package org.orsastudio.fitting.kind;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;

/** Builds the tables of a fit. */
final class Tables {

  private Tables() {
  }

  /** With the keys 1 to a count. */
  static EstimateTable numbered(
      String name, Unit unit, List<String> columns, int count, IntFunction<List<Double>> row, String help) {
    Map<String, List<Double>> rows = new LinkedHashMap<>();
    for (int key = 1; key <= count; key++) {
      rows.put(Integer.toString(key), row.apply(key));
    }
    return new EstimateTable(name, unit, columns, Collections.unmodifiableMap(rows), help);
  }
}
