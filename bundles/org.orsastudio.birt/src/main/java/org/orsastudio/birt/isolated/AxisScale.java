package org.orsastudio.birt.isolated;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.orsastudio.birt.content.Chart;

/** A value axis with round steps. It always includes zero, so that heights compare truly. */
record AxisScale(double minimum, double maximum, double step) {

  private static final int MOST_STEPS = 7;

  static AxisScale of(Chart chart) {
    DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
    reach.accept(0);
    chart.threshold().ifPresent(reach);
    chart.alsoSpans().forEach(reach::accept);
    for (int category = 0; category < chart.categories().size(); category++) {
      double above = 0;
      double below = 0;
      for (Chart.Series series : chart.series()) {
        double value = series.values().get(category).orElse(0);
        reach.accept(value);
        if (series.shape() == Chart.Shape.BAR) {
          above += Math.max(value, 0);
          below += Math.min(value, 0);
        }
      }
      reach.accept(above);
      reach.accept(below);
    }
    // a margin keeps the extreme points off the frame
    double low = reach.getMin() * 1.02;
    double high = reach.getMax() > reach.getMin() ? reach.getMax() * 1.02 : 1;
    double least = (high - low) / MOST_STEPS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step = power * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
    return new AxisScale(Math.floor(low / step) * step, Math.ceil(high / step) * step, step);
  }
}
