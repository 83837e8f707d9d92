package org.orsastudio.book.creditor.estimate;

import java.util.Optional;
import java.util.stream.IntStream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.TestResult;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.statistics.Moments;
import org.orsastudio.statistics.Outcome;
import org.orsastudio.statistics.Regression;

/** How a yearly series varies. A trend is no volatility, so a simulation takes what is left about a straight line. */
final class Spread {
  private Spread() {
  }

  static void add(Fit.Builder fit, double[] values, Unit unit, Location location) {
    Moments moments = Moments.of(values);
    fit.estimate("sd", moments.deviation(), unit, "standard deviation of the years, with the divisor n");
    Optional<Regression> line =
        Regression.withIntercept(values, IntStream.range(0, values.length).asDoubleStream().toArray());
    if (line.isEmpty() || moments.mean() == 0) {
      fit.warn(location, "a deviation about the trend needs three years or more, and a mean above 0");
      return;
    }
    fit.estimate("variation", line.get().residualDeviation() / moments.mean(), Unit.SHARE,
        "deviation about a straight line, over the mean");
    if (!line.get().isExact()) {
      Outcome slope = line.get().significance(1);
      fit.test(new TestResult("Student", "no trend", slope.statistic(), slope.probability(), !slope.rejected()));
      if (slope.rejected()) {
        fit.warn(location, "the series has a trend, so its mean is a poor guide to the next years");
      }
    }
  }
}
