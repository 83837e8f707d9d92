package org.orsastudio.book.creditor;

import java.util.List;
import java.util.OptionalDouble;
import org.orsastudio.api.Driver;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Reaction;
import org.orsastudio.api.analysis.Trial;

/**
 * One driver's hold on one margin, from the product's general sensitivity and limit search.
 *
 * @param margin in the central plan
 * @param elasticity NaN if the margin is not positive
 * @param shocks for each level, the move that reaches it; empty if none within the driver's range does
 */
record DriverLimits(
    Perimeter perimeter, Perimeter.Period period, MarginDriver driver, double margin, double elasticity, JointMove move,
    List<OptionalDouble> shocks) {

  /** The plan is that of the drivers alone, before any action. */
  static DriverLimits solve(AnalysisRun run, Trial plan, Perimeter perimeter, Perimeter.Period period,
      MarginDriver driver, double margin, List<Level> levels) {
    List<Driver> drivers = perimeter.drivers(driver);
    JointMove relative = new JointMove(run, plan, drivers, period, false);
    if (!(margin > 0)) {
      return new DriverLimits(perimeter, period, driver, margin, Double.NaN, relative, List.of());
    }
    Reaction toShare = run.reaction(period.figure(), period.last(), relative);
    JointMove move = driver.movesByPoints() ? new JointMove(run, plan, drivers, period, true) : relative;
    Reaction reaction = driver.movesByPoints() ? run.reaction(period.figure(), period.last(), move) : toShare;
    return new DriverLimits(perimeter, period, driver, margin, toShare.slope() / margin, move, !driver.hasLimits
        ? List.of() : levels.stream().map(level -> reaction.limit(level.target(margin))).toList());
  }
}
