package org.orsastudio.reserving;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Reads each origin's a priori claims cost, premium × loss ratio, from a table of premiums. */
final class PriorClaims {

  /** A loss ratio above this is a percentage that lacks its sign. */
  static final double HIGHEST_LOSS_RATIO = 5;

  private static final String[] PREMIUMS = {"premiums", "earned premium", "earned premiums", "prime", "primes",
      "prime acquise", "primes acquises"};
  private static final String[] LOSS_RATIOS = {"prior loss ratio", "expected loss ratio", "a priori loss ratio"};

  private PriorClaims() {
  }

  /**
   * An origin may be repeated with the same values, as it is in a long triangle that carries its premiums. Origins that
   * the triangle lacks are not used.
   *
   * @param lossRatio for all origins; empty if the table has a column of them
   */
  static double[] read(Table table, OptionalDouble lossRatio, Triangle triangle) {
    Column origin = TriangleColumns.origin(table).orElseGet(() -> table.column("origin"));
    Column premium = table.optionalColumn("premium", PREMIUMS).orElseThrow(() -> new InputException(table.location(),
        "there is no column 'premium'; give past_premiums, a table with the columns origin and premium"));
    Optional<Column> ratios = table.optionalColumn("prior_loss_ratio", LOSS_RATIOS);
    if (ratios.isPresent() == lossRatio.isPresent()) {
      throw new InputException(table.location(), "Bornhuetter-Ferguson needs either prior_loss_ratio or a column of"
          + " that name beside the premiums, and has " + (ratios.isPresent() ? "both" : "neither"));
    }
    Map<String, Double> costs = new HashMap<>();
    Diagnostics problems = new Diagnostics();
    for (Row row : table.rows()) {
      problems.check(() -> {
        String label = Origin.read(row, origin).label();
        double cost = premium(row, premium) * lossRatio.orElseGet(() -> lossRatio(row, ratios.orElseThrow()));
        Double earlier = costs.putIfAbsent(label, cost);
        if (earlier != null && earlier != cost) {
          problems.error(row.location(), "origin " + label + " has two different premiums or loss ratios");
        }
      });
    }
    problems.throwIfErrors();
    List<String> labels = IntStream.range(0, triangle.originCount()).mapToObj(triangle::origin).toList();
    List<String> missing = labels.stream().filter(label -> !costs.containsKey(label)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(table.location(), "there is no premium for origin " + String.join(", ", missing));
    }
    return labels.stream().mapToDouble(costs::get).toArray();
  }

  private static double premium(Row row, Column column) {
    double premium = row.number(column);
    if (premium < 0 || row.isPercentage(column)) {
      throw new InputException(row.location(column), "a premium must be an amount of at least zero");
    }
    return premium;
  }

  private static double lossRatio(Row row, Column column) {
    double ratio = row.number(column);
    if (ratio <= 0 || ratio > HIGHEST_LOSS_RATIO) {
      throw new InputException(row.location(column),
          "a loss ratio must be above 0 and at most 500%; write it as 0.75 or 75%");
    }
    return ratio;
  }
}
