package org.orsastudio.reserving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Puts cells in their places and refuses any shape but a triangle or a trapezoid. */
final class TriangleAssembler {

  // A file of many triangles read as one has little else than duplicates.
  private static final int MOST_DUPLICATES_NAMED = 20;

  private final Location location;
  private final OriginAxis origins;
  private final DevelopmentAxis developments;
  // For each origin, its cells by development index, blank ones included.
  private final List<NavigableMap<Integer, Entry>> rows = new ArrayList<>();
  private final Diagnostics problems = new Diagnostics();
  private int duplicates;

  TriangleAssembler(Location location, OriginAxis origins, DevelopmentAxis developments) {
    this.location = location;
    this.origins = origins;
    this.developments = developments;
    origins.labels().forEach(label -> rows.add(new TreeMap<>()));
  }

  Triangle assemble(List<Entry> entries, boolean incremental) {
    entries.forEach(this::place);
    if (duplicates > MOST_DUPLICATES_NAMED) {
      problems.error(location,
          duplicates + " cells in all are duplicates; if the file holds several triangles, select the rows of one");
    }
    problems.throwIfErrors();
    rows.forEach(this::checkHoles);
    problems.throwIfErrors();
    int stride = stride();
    checkDiagonal(stride);
    problems.throwIfErrors();
    checkFutureIsNotZeros(stride);
    double[][] cumulative = rows.stream().map(row -> amounts(row, incremental)).toArray(double[][]::new);
    Location[][] places = rows.stream()
        .map(row -> row.tailMap(0).values().stream().map(Entry::location).toArray(Location[]::new))
        .toArray(Location[][]::new);
    return new Triangle(location, origins.labels(), cumulative, places, origins.lastYear(), timing(stride));
  }

  /** An axis that is only numbered has the other's periods, or years if both are. */
  private Timing timing(int stride) {
    int stated = developments.months() == Periods.UNSTATED ? origins.months() : developments.months();
    int months = stated == Periods.UNSTATED ? Periods.YEAR : stated;
    return new Timing(
        months * stride, months, stated != Periods.UNSTATED, developments.hasWholePeriods(), origins.lastStart());
  }

  private void place(Entry entry) {
    int index = developments.index(entry);
    NavigableMap<Integer, Entry> row = rows.get(origins.index(entry.origin()));
    Entry earlier = row.putIfAbsent(index, entry);
    if (earlier != null) {
      duplicates++;
      if (duplicates <= MOST_DUPLICATES_NAMED) {
        problems.error(entry.location(), "duplicate: " + name(entry) + " is also on line " + earlier.location().line());
      }
    } else if (index < 0 && entry.amount().orElse(0) != 0) {
      problems.error(entry.location(), name(entry) + " has an amount before the origin begins");
    }
  }

  private void checkHoles(NavigableMap<Integer, Entry> row) {
    int expected = 0;
    for (Map.Entry<Integer, Entry> cell : row.tailMap(0).entrySet()) {
      if (cell.getValue().amount().isEmpty()) {
        continue;
      }
      if (cell.getKey() > expected) {
        Origin origin = cell.getValue().origin();
        String until = cell.getKey() > expected + 1 ? " to " + developments.label(origin, cell.getKey() - 1) : "";
        problems.error(row.getOrDefault(expected, cell.getValue()).location(), "hole in the triangle: origin "
            + origin.label() + " has no amount at development " + developments.label(origin, expected) + until
            + "; a blank is not taken as zero");
      }
      expected = cell.getKey() + 1;
    }
    if (expected == 0) {
      Entry any = row.firstEntry().getValue();
      problems.error(any.location(), "origin " + any.origin().label() + " has no amount; a blank is not taken as zero");
    }
  }

  /** The development periods in one origin period: 4 for accident years followed quarter by quarter. */
  private int stride() {
    if (origins.months() == Periods.UNSTATED || developments.months() == Periods.UNSTATED) {
      return 1;
    }
    if (origins.months() % developments.months() != 0) {
      throw new InputException(location, "the development periods are longer than the origin periods");
    }
    return origins.months() / developments.months();
  }

  /** The last diagonal is where most origins stop, so that the odd one out is the one named. */
  private void checkDiagonal(int stride) {
    int width = rows.stream().mapToInt(TriangleAssembler::observed).max().orElseThrow();
    Map<Integer, Integer> votes = new TreeMap<>();
    for (int origin = 0; origin < rows.size(); origin++) {
      votes.merge(origin * stride + observed(rows.get(origin)), 1, Integer::sum);
    }
    // Complete origins of a trapezoid stop before the diagonal, each in a place of its own; so ties go to the latest.
    int diagonal = Collections.max(votes.entrySet(),
        Comparator.<Map.Entry<Integer, Integer>>comparingInt(Map.Entry::getValue).thenComparing(Map.Entry::getKey))
        .getKey();
    for (int origin = 0; origin < rows.size(); origin++) {
      NavigableMap<Integer, Entry> row = rows.get(origin);
      int due = diagonal - origin * stride;
      // A blank cell on the diagonal is missing data even in the last column, where it would pass for a trapezoid.
      int expected = Math.min(due, Math.max(width, row.lastKey() + 1));
      int observed = observed(row);
      if (observed != expected) {
        Entry last = row.floorEntry(observed - 1).getValue();
        problems.error(row.getOrDefault(Math.min(observed, expected), last).location(), "ragged last diagonal: origin "
            + last.origin().label() + " ends at development " + last.development() + ", but the other origins "
            + (expected < 1 ? "end before it begins"
                : "call for " + developments.label(last.origin(), expected - 1)));
      }
    }
  }

  /** Spreadsheets often fill the future with zeros, which would pass for known amounts and leave no reserve. */
  private void checkFutureIsNotZeros(int stride) {
    List<Entry> future = new ArrayList<>();
    for (int origin = 0; origin < rows.size(); origin++) {
      rows.get(origin).tailMap((rows.size() - origin) * stride).values().stream()
          .filter(entry -> entry.amount().isPresent()).forEach(future::add);
    }
    if (!future.isEmpty() && future.stream().allMatch(entry -> entry.amount().orElseThrow() == 0)) {
      throw new InputException(future.get(0).location(), "every cell below the diagonal is zero, from "
          + name(future.get(0)) + " on; leave cells that lie in the future blank");
    }
  }

  private static int observed(NavigableMap<Integer, Entry> row) {
    return (int) row.tailMap(0).values().stream().filter(entry -> entry.amount().isPresent()).count();
  }

  private static double[] amounts(NavigableMap<Integer, Entry> row, boolean incremental) {
    double[] amounts = row.tailMap(0).values().stream().flatMapToDouble(entry -> entry.amount().stream()).toArray();
    for (int development = 1; incremental && development < amounts.length; development++) {
      amounts[development] += amounts[development - 1];
    }
    return amounts;
  }

  private static String name(Entry entry) {
    return "origin " + entry.origin().label() + ", development " + entry.development();
  }
}
