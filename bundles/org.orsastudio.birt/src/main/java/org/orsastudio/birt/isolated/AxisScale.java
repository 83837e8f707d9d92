package org.orsastudio.birt.isolated;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.orsastudio.birt.content.Chart;

/** A value axis with round steps. Under bars it includes zero, so that their heights compare truly. */
record AxisScale(double minimum, double maximum, double step) {

  private static final int MOST_STEPS = 8;

  static AxisScale of(Chart chart) {
    DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
    chart.threshold().ifPresent(reach);
    chart.alsoSpans().forEach(reach::accept);
    for (int category = 0; category < chart.categories().size(); category++) {
      double above = 0;
      double below = 0;
      for (Chart.Series series : chart.series()) {
        OptionalDouble value = series.values().get(category);
        value.ifPresent(reach);
        if (series.shape() == Chart.Shape.BAR) {
          above += Math.max(value.orElse(0), 0);
          below += Math.min(value.orElse(0), 0);
          reach.accept(above);
          reach.accept(below);
        }
      }
    }
    return spanning(reach);
  }

  private static AxisScale spanning(DoubleSummaryStatistics reach) {
    if (reach.getCount() == 0 || (reach.getMin() == 0 && reach.getMax() == 0)) {
      return new AxisScale(0, 1, 1);
    }
    // a margin keeps the extreme points off the frame, and gives a constant some room
    double margin = Math.max(0.02 * (reach.getMax() - reach.getMin()), 0.002 * Math.abs(reach.getMax()));
    double low = reach.getMin() == 0 ? 0 : reach.getMin() - margin;
    double high = reach.getMax() == 0 ? 0 : reach.getMax() + margin;
    double least = (high - low) / MOST_STEPS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step = power * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
    return new AxisScale(Math.floor(low / step) * step, Math.ceil(high / step) * step, step);
  }
}
