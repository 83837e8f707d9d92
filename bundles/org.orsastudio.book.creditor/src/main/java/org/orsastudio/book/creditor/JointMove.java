package org.orsastudio.book.creditor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Change;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.Results;

/** The same move of one driver in several cells, over a period. */
final class JointMove implements DoubleFunction<List<Change>> {
  private static final double PROBE = -1e-3;

  private final List<Driver> drivers;
  private final Perimeter.Period period;
  private final boolean byPoints;
  private final Trial plan;
  /** Those that refer to another of the drivers. Moving both would move them twice, so they are set outright. */
  private final Set<Driver> following = new HashSet<>();

  JointMove(AnalysisRun run, Trial plan, List<Driver> drivers, Perimeter.Period period, boolean byPoints) {
    this.drivers = drivers;
    this.period = period;
    this.byPoints = byPoints;
    this.plan = plan;
    if (drivers.size() > 1) {
      Trial probed = run.drivers(Results.CENTRAL, apply(PROBE));
      drivers.stream()
          .filter(driver -> years().anyMatch(year -> probed.get(driver, year) != moved(driver, year, PROBE)))
          .forEach(following::add);
    }
  }

  private IntStream years() {
    return IntStream.rangeClosed(period.first(), period.last());
  }

  private double moved(Driver driver, int year, double amount) {
    return byPoints ? plan.get(driver, year) + amount : plan.get(driver, year) * (1 + amount);
  }

  @Override
  public List<Change> apply(double amount) {
    List<Change> changes = new ArrayList<>();
    for (Driver driver : drivers) {
      if (following.contains(driver)) {
        years().forEach(year ->
            changes.add(new Change(driver, year, year, Change.Operation.REPLACE, moved(driver, year, amount))));
      } else {
        changes.add(new Change(driver, period.first(), period.last(),
            byPoints ? Change.Operation.ADD : Change.Operation.INCREASE_BY_SHARE, amount));
      }
    }
    return changes;
  }
}
