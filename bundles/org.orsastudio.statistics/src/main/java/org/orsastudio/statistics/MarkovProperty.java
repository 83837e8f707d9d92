package org.orsastudio.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The likelihood-ratio test that, given a chain's present state, its next one does not depend on the previous one. */
public final class MarkovProperty {

  private MarkovProperty() {
  }

  /**
   * Sums, over the present states, the G statistic of the table of previous against next states. Only the rows and
   * columns that were seen give degrees of freedom; with none, there is no test.
   *
   * @param counts of the runs of three states, by present, previous and next state
   */
  public static Optional<Outcome> test(int[][][] counts) {
    double statistic = 0;
    int freedom = 0;
    for (int[][] table : counts) {
      int[] rows = Arrays.stream(table).mapToInt(row -> Arrays.stream(row).sum()).toArray();
      int[] columns = IntStream.range(0, table.length)
          .map(next -> Arrays.stream(table).mapToInt(row -> row[next]).sum()).toArray();
      double total = Arrays.stream(rows).sum();
      for (int previous = 0; previous < table.length; previous++) {
        for (int next = 0; next < table.length; next++) {
          int seen = table[previous][next];
          statistic += seen == 0 ? 0 : 2 * seen * Math.log(seen * total / rows[previous] / columns[next]);
        }
      }
      freedom += freedom(rows) * freedom(columns);
    }
    return freedom == 0 ? Optional.empty() : Optional.of(Outcome.ofChiSquared(statistic, freedom));
  }

  private static int freedom(int[] totals) {
    return (int) Math.max(0, Arrays.stream(totals).filter(total -> total > 0).count() - 1);
  }
}
