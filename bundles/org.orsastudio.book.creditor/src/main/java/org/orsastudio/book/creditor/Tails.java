package org.orsastudio.book.creditor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.math.Sample;

/**
 * Counts the simulated paths on which a margin falls to each level, with only some drivers at the path's values. Both
 * levels are counted on the same margins, so an alert is never more likely than its threshold.
 */
final class Tails {
  /** The counts for one margin. */
  private static final class Tally {
    final Perimeter.Period period;
    final int[] members;
    final double planned;
    /** By selection, then by level; the last selection is that of all the drivers. */
    final AtomicIntegerArray counts;
    /** With all the drivers, on each path. Not kept for a cell. */
    final double[] margins;

    Tally(Perimeter.Period period, int[] members, double planned, int counters, int paths) {
      this.period = period;
      this.members = members;
      this.planned = planned;
      counts = new AtomicIntegerArray(counters);
      margins = new double[paths];
    }
  }

  private record Key(Perimeter.Sort sort, String name, Perimeter.Period period) {
  }

  private final List<Member> members;
  private final List<Level> levels;
  private final Trial central;
  private final int horizon;
  private final int paths;
  /** Each a {@link MarginDriver} or a {@link Threat}. */
  private final List<Enum<?>> selections = new ArrayList<>();
  /** By member and selection: the indexes of the drivers that follow the path. */
  private final BitSet[][] selected;
  /** By member and selection: 1 once a path has moved one of those drivers. */
  private final AtomicIntegerArray[] varied;
  private final double[][] plannedMargins;
  private final Map<Key, Tally> tallies = new LinkedHashMap<>();

  Tails(AnalysisContext context, AnalysisRun run, Trial central, List<Member> members, List<Level> levels) {
    this.members = members;
    this.levels = levels;
    this.central = central;
    horizon = context.horizon();
    paths = run.paths();
    Arrays.stream(MarginDriver.values()).filter(driver -> driver.hasLimits).forEach(selections::add);
    selections.addAll(List.of(Threat.values()));
    selected = members.stream().map(member -> selections.stream().map(selection -> select(member, selection))
        .toArray(BitSet[]::new)).toArray(BitSet[][]::new);
    varied = members.stream().map(member -> new AtomicIntegerArray(selections.size()))
        .toArray(AtomicIntegerArray[]::new);
    plannedMargins = members.stream()
        .map(member -> member.margins(year -> driver -> central.get(driver, year), horizon))
        .toArray(double[][]::new);
    for (Perimeter perimeter : Perimeter.of(members)) {
      int[] places = perimeter.members().stream().mapToInt(members::indexOf).toArray();
      for (Perimeter.Period period : perimeter.periods(context)) {
        tallies.put(new Key(perimeter.sort(), perimeter.name(), period),
            new Tally(period, places, central.get(period.figure(), period.last()),
                (selections.size() + 1) * levels.size(), perimeter.sort() == Perimeter.Sort.BOOK ? 0 : paths));
      }
    }
    if (paths > 0) {
      run.simulate(List.of(), IntStream.rangeClosed(1, paths).toArray(), horizon, this::read);
    }
  }

  private static BitSet select(Member member, Enum<?> selection) {
    BitSet indexes = new BitSet();
    (selection instanceof Threat threat ? member.drivers(threat.parameters()).stream()
        : member.driver((MarginDriver) selection).stream()).forEach(driver -> indexes.set(driver.index()));
    return indexes;
  }

  private void read(int index, Trial path) {
    double[][] margins = new double[members.size()][];
    for (int selection = 0; selection < selections.size(); selection++) {
      for (int member = 0; member < margins.length; member++) {
        margins[member] = margins(member, selection, path);
      }
      for (Tally tally : tallies.values()) {
        double margin = 0;
        for (int member : tally.members) {
          for (int year = tally.period.first(); year <= tally.period.last(); year++) {
            margin += margins[member][year];
          }
        }
        count(tally, selection, margin);
      }
    }
    for (Tally tally : tallies.values()) {
      if (tally.margins.length > 0) {
        tally.margins[index] = path.get(tally.period.figure(), tally.period.last());
        count(tally, selections.size(), tally.margins[index]);
      }
    }
  }

  private double[] margins(int member, int selection, Trial path) {
    BitSet following = selected[member][selection];
    if (!departs(following, path)) {
      return plannedMargins[member];
    }
    if (varied[member].get(selection) == 0) {
      varied[member].set(selection, 1);
    }
    return members.get(member)
        .margins(year -> driver -> (following.get(driver.index()) ? path : central).get(driver, year), horizon);
  }

  private boolean departs(BitSet drivers, Trial path) {
    for (int index = drivers.nextSetBit(0); index >= 0; index = drivers.nextSetBit(index + 1)) {
      Driver driver = new Driver(index);
      for (int year = 1; year <= horizon; year++) {
        if (path.get(driver, year) != central.get(driver, year)) {
          return true;
        }
      }
    }
    return false;
  }

  private void count(Tally tally, int selection, double margin) {
    for (int level = 0; level < levels.size(); level++) {
      if (margin <= levels.get(level).target(tally.planned)) {
        tally.counts.incrementAndGet(selection * levels.size() + level);
      }
    }
  }

  private Tally tally(Perimeter perimeter, Perimeter.Period period) {
    return requireNonNull(tallies.get(new Key(perimeter.sort(), perimeter.name(), period)));
  }

  /** With one {@link MarginDriver} that has limits, or the drivers of one {@link Threat}, following the paths. */
  Tail of(Perimeter perimeter, Perimeter.Period period, Enum<?> selection, Level level) {
    Tally tally = tally(perimeter, period);
    int place = selections.indexOf(selection);
    return Arrays.stream(tally.members).allMatch(member -> varied[member].get(place) == 0) ? Tail.NOT_SIMULATED
        : new Tail(tally.counts.get(place * levels.size() + levels.indexOf(level)), paths);
  }

  /** With every driver following the paths. Not for a cell. */
  Tail ofAll(Perimeter perimeter, Perimeter.Period period, Level level) {
    return new Tail(
        tally(perimeter, period).counts.get(selections.size() * levels.size() + levels.indexOf(level)), paths);
  }

  /** The shortfalls from the planned margin, with every driver following the paths. Not for a cell. */
  Sample losses(Perimeter perimeter, Perimeter.Period period) {
    Tally tally = tally(perimeter, period);
    return Sample.sorting(Arrays.stream(tally.margins).map(margin -> tally.planned - margin).toArray());
  }
}
