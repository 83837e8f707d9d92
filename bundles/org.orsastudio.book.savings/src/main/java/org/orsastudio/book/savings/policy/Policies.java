package org.orsastudio.book.savings.policy;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A book's policies, gathered without approximation, and the tables by which they leave.
 *
 * @param guarantees the distinct guaranteed rates of the rows
 * @param cohorts in the order of their guarantees
 * @param lastAge the highest at which any policy starts a year
 */
public record Policies(
    List<Double> guarantees, List<Cohort> cohorts, int pointCount, int youngest, int oldest, int longestTerm,
    int lastAge, LifeTable lives, SurrenderRates surrenders) {

  /** Gathers at least one row, whose account is multiplied by the scale. */
  public static Policies of(List<Policy> rows, double scale, LifeTable lives, SurrenderRates surrenders) {
    Map<Double, Map<Integer, Map<Integer, List<Policy>>>> sorted = new TreeMap<>();
    for (Policy row : rows) {
      sorted.computeIfAbsent(row.guarantee(), unused -> new TreeMap<>())
          .computeIfAbsent(Math.min(row.duration(), surrenders.lastDuration()), unused -> new TreeMap<>())
          .computeIfAbsent(row.age() << Short.SIZE | row.term(), unused -> new ArrayList<>()).add(row);
    }
    List<Cohort> cohorts = new ArrayList<>();
    int points = 0;
    int guarantee = 0;
    for (Map<Integer, Map<Integer, List<Policy>>> byDuration : sorted.values()) {
      for (Map.Entry<Integer, Map<Integer, List<Policy>>> cohort : byDuration.entrySet()) {
        cohorts.add(new Cohort(guarantee, cohort.getKey(), points,
            cohort.getValue().values().stream().map(alike -> new ModelPoint(alike, scale)).toList()));
        points += cohort.getValue().size();
      }
      guarantee++;
    }
    IntSummaryStatistics ages = rows.stream().mapToInt(Policy::age).summaryStatistics();
    return new Policies(List.copyOf(sorted.keySet()), List.copyOf(cohorts), points, ages.getMin(), ages.getMax(),
        rows.stream().mapToInt(Policy::term).max().orElseThrow(),
        rows.stream().mapToInt(row -> row.age() + row.term() - 1).max().orElseThrow(), lives, surrenders);
  }
}
