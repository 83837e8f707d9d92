package org.orsastudio.fitting.kind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Reads the make-up of a portfolio: {@code share} names a column of prices, and {@code weight} is in any unit. */
final class Weights {

  private Weights() {
  }

  /** The share of the portfolio in each column, in their order. Every column needs a weight, if only 0. */
  static double[] read(Table table, List<Column> shares) {
    table.requireKnownRoles("share", "weight");
    Column name = table.column("share", "name", "ticker", "titre", "action");
    Column weight = table.column("weight", "value", "market value", "poids", "valeur");
    List<String> headers = shares.stream().map(Column::header).toList();
    Map<String, Double> weights = new HashMap<>();
    Diagnostics problems = new Diagnostics();
    for (Row row : table.rows()) {
      problems.check(() -> {
        String header = row.text(name);
        if (!headers.contains(header)) {
          problems.error(row.location(name), "'" + header + "' has no prices" + Spelling.hint(header, headers));
        } else if (weights.put(header, row.number(weight)) != null) {
          problems.error(row.location(name), "'" + header + "' has a weight already");
        } else if (row.number(weight) < 0) {
          problems.error(row.location(weight), "a weight cannot be negative");
        }
      });
    }
    problems.throwIfErrors();
    List<String> missing = headers.stream().filter(header -> !weights.containsKey(header)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(table.location(), "no weight for " + Words.list(missing) + "; write 0 if not held");
    }
    double[] values = headers.stream().mapToDouble(header -> weights.getOrDefault(header, 0.0)).toArray();
    if (StatUtils.sum(values) == 0) {
      throw new InputException(weight.location(), "every weight is zero");
    }
    return MathArrays.normalizeArray(values, 1);
  }
}
