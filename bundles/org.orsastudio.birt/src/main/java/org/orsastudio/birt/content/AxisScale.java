package org.orsastudio.birt.content;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** An axis with round steps that fits its data. Under bars it includes zero, so that their lengths compare truly. */
public record AxisScale(double minimum, double maximum, double step) {

  private static final int MOST_STEPS = 8;

  public static AxisScale of(Chart chart) {
    DoubleStream.Builder reach = DoubleStream.builder();
    chart.threshold().ifPresent(reach);
    chart.alsoSpans().forEach(reach::accept);
    chart.bands().stream().flatMap(band -> Stream.concat(band.lower().stream(), band.upper().stream()))
        .forEach(value -> value.ifPresent(reach));
    for (int category = 0; category < chart.categories().size(); category++) {
      double above = 0;
      double below = 0;
      for (Chart.Series series : chart.series()) {
        OptionalDouble value = series.values().get(category);
        value.ifPresent(reach);
        if (series.shape() == Chart.Shape.BAR || series.shape() == Chart.Shape.GAP) {
          boolean stacked = chart.layout() != Chart.Layout.PAIRED_ROWS;
          above += stacked ? Math.max(value.orElse(0), 0) : 0;
          below += stacked ? Math.min(value.orElse(0), 0) : 0;
          reach.add(above).add(below);
        }
      }
    }
    return spanning(reach.build(), MOST_STEPS);
  }

  public static AxisScale spanning(DoubleStream values, int mostSteps) {
    DoubleSummaryStatistics reach = values.summaryStatistics();
    if (reach.getCount() == 0 || (reach.getMin() == 0 && reach.getMax() == 0)) {
      return new AxisScale(0, 1, 1);
    }
    // a margin keeps the extreme points off the frame, and gives a constant some room; it never crosses zero
    double margin = Math.max(0.02 * (reach.getMax() - reach.getMin()), 0.002 * Math.abs(reach.getMax()));
    double low = reach.getMin() >= 0 ? Math.max(0, reach.getMin() - margin) : reach.getMin() - margin;
    double high = reach.getMax() <= 0 ? Math.min(0, reach.getMax() + margin) : reach.getMax() + margin;
    double least = (high - low) / mostSteps;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step = power * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
    return new AxisScale(Math.floor(low / step) * step, Math.ceil(high / step) * step, step);
  }

  public boolean contains(double value) {
    return minimum <= value && value <= maximum;
  }
}
