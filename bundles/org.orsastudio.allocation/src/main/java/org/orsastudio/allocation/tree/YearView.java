package org.orsastudio.allocation.tree;

import java.util.List;
import java.util.Optional;
import org.orsastudio.allocation.Modules;
import org.orsastudio.api.Business;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.Capital;
import org.orsastudio.api.analysis.Segment;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.StandardFigure;

/**
 * One year end of a scenario, with the year that follows it.
 *
 * @param following projected one year further; empty at the horizon
 */
record YearView(AnalysisContext context, int year, Trial trial, Capital capital, Optional<Trial> following) {

  double now(Driver driver) {
    return trial.get(driver, year);
  }

  /** Beyond the horizon, a driver moves as the plan does. */
  double next(Driver driver) {
    double planned = context.planned(driver, year);
    return following.map(later -> later.get(driver, year + 1))
        .orElseGet(() -> planned == 0 ? now(driver) + context.planned(driver, year + 1)
            : context.planned(driver, year + 1) * (now(driver) / planned));
  }

  double nextPremium(int book) {
    return capital.exposure(book, Exposure.NEXT_EARNED_PREMIUM);
  }

  /** Before tax, over the coming year; NaN at the horizon. */
  double profit() {
    return following.map(later -> later.get(StandardFigure.RESULT_BEFORE_TAX.figure(), year + 1)).orElse(Double.NaN);
  }

  double profit(int segment) {
    return following.map(later -> later.result(segment)).orElse(Double.NaN);
  }

  /** A holding's value, or the larger of two years' premiums; for savings, the best estimate is larger still. */
  double exposure(int index, Segment segment) {
    if (segment.assetClass().isPresent()) {
      return trial.get(context.figure(Modules.name(segment) + ".value").orElseThrow(), year);
    }
    return measures(segment).stream().mapToDouble(measure -> capital.exposure(index, measure)).max()
        .orElseThrow();
  }

  /** Those of which a book's exposure is the largest. */
  static List<String> measures(Segment book) {
    boolean life = book.lines().stream().anyMatch(line -> line.business() == Business.LIFE);
    return life ? List.of(Exposure.EARNED_PREMIUM, Exposure.NEXT_EARNED_PREMIUM, Exposure.BEST_ESTIMATE)
        : List.of(Exposure.EARNED_PREMIUM, Exposure.NEXT_EARNED_PREMIUM);
  }
}
