package org.orsastudio.dsl.check;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.math.CorrelationMatrix;
import org.orsastudio.model.scenario.Correlation;

/** Builds a matrix from the pairs that a block lists. Other pairs are uncorrelated. */
final class Correlations {

  private static final Parameter CELL =
      Parameter.constant("correlation", Unit.NUMBER, "Between two of the names.").in(Range.between(-1, 1));

  private Correlations() {
  }

  static CorrelationMatrix of(List<String> names, List<Correlation> pairs, Assumptions assumptions) {
    double[][] cells = new double[names.size()][names.size()];
    Arrays.setAll(
        cells, row -> IntStream.range(0, names.size()).mapToDouble(column -> row == column ? 1 : 0).toArray());
    Set<Set<Integer>> given = new HashSet<>();
    for (Correlation pair : pairs) {
      Location location = Nodes.location(pair);
      int first = index(names, pair.getFirst(), location);
      int second = index(names, pair.getSecond(), location);
      if (first == second || !given.add(Set.of(first, second))) {
        throw new InputException(location, first == second ? "a correlation is between two different names"
            : "this pair's correlation is given twice");
      }
      cells[first][second] = assumptions.constant("the correlation", CELL, pair.getValue()).quantity().central().in(0);
      cells[second][first] = cells[first][second];
    }
    try {
      return CorrelationMatrix.of(names, cells);
    } catch (IllegalArgumentException invalid) {
      throw new InputException(
          Nodes.location(pairs.get(0)), "these correlations form no matrix: " + invalid.getMessage());
    }
  }

  private static int index(List<String> names, String name, Location location) {
    if (!names.contains(name)) {
      throw new InputException(location, "this block has no '" + name + "'" + Spelling.hint(name, names));
    }
    return names.indexOf(name);
  }
}
