package org.orsastudio.birt.isolated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.birt.chart.model.ChartWithAxes;
import org.eclipse.birt.chart.model.component.Axis;
import org.eclipse.birt.chart.model.component.Series;
import org.eclipse.birt.chart.model.component.impl.SeriesImpl;
import org.eclipse.birt.chart.model.data.impl.NumberDataSetImpl;
import org.eclipse.birt.chart.model.type.impl.ScatterSeriesImpl;
import org.orsastudio.birt.content.AxisScale;
import org.orsastudio.birt.content.PlotRow;

/** Describes a small plot in BIRT's chart model. */
final class PlotModel {

  private static final int MOST_STEPS = 5;
  /** Points that share a square of this grid would print as one dot, and each costs time. */
  private static final int GRID = 90;

  private PlotModel() {
  }

  static ChartWithAxes of(PlotRow.Panel panel) {
    ChartWithAxes model = ChartParts.frame();
    model.getBlock().getInsets().set(0, 0, 0, 2);
    model.getPlot().getInsets().set(2, 0, 0, 2);
    model.setUnitSpacing(40);
    Axis across = model.getPrimaryBaseAxes()[0];
    Axis upward = model.getPrimaryOrthogonalAxis(across);
    List<PlotRow.Point> line = line(panel);
    DoubleStream.Builder reach = DoubleStream.builder();
    Stream.concat(panel.points().stream(), line.stream()).forEach(point -> reach.add(point.y()));
    panel.band().ifPresent(band -> reach.add(band).add(-band));
    if (panel.bars()) {
      reach.add(0);
    }
    AxisScale height = AxisScale.spanning(reach.build(), MOST_STEPS);
    ChartParts.valueAxis(upward, height, "");
    panel.band().ifPresent(band -> DoubleStream.of(band, -band).forEach(level -> ChartParts.threshold(upward, level)));
    if (panel.bars()) {
      ChartParts.categoryAxis(
          across, panel.points().stream().map(point -> Long.toString(Math.round(point.x()))).toList(), MOST_STEPS);
      ChartParts.add(upward, ChartParts.bars(false), heights(panel.points(), 0, 0), ChartParts.colour(Theme.POINT));
    } else {
      AxisScale width = AxisScale.spanning(panel.points().stream().mapToDouble(PlotRow.Point::x), MOST_STEPS - 1);
      ChartParts.numberAxis(across, width, "");
      scatter(across, upward, distinguishable(panel.points(), width, height), line);
    }
    return model;
  }

  private static List<PlotRow.Point> line(PlotRow.Panel panel) {
    DoubleSummaryStatistics reach = panel.points().stream().mapToDouble(PlotRow.Point::x).summaryStatistics();
    return panel.slope().isEmpty() || reach.getCount() == 0 ? List.of() : Stream.of(reach.getMin(), reach.getMax())
        .map(end -> new PlotRow.Point(end, end * panel.slope().getAsDouble())).toList();
  }

  private static List<PlotRow.Point> distinguishable(List<PlotRow.Point> points, AxisScale width, AxisScale height) {
    Set<List<Long>> taken = new HashSet<>();
    return points.stream().filter(point -> taken.add(List.of(square(point.x(), width), square(point.y(), height))))
        .toList();
  }

  private static long square(double value, AxisScale scale) {
    return Math.round(GRID * (value - scale.minimum()) / (scale.maximum() - scale.minimum()));
  }

  /** BIRT's series share their abscissas, so the line's ends follow the points and each series skips the other's. */
  private static void scatter(Axis across, Axis upward, List<PlotRow.Point> points, List<PlotRow.Point> line) {
    abscissas(across, Stream.concat(points.stream(), line.stream()).toList());
    if (!line.isEmpty()) {
      ChartParts.add(upward, ChartParts.stroked(ScatterSeriesImpl.create(), Theme.GREY, 1, 0),
          heights(line, points.size(), 0), ChartParts.colour(Theme.GREY));
    }
    ChartParts.add(upward, ChartParts.stroked(ScatterSeriesImpl.create(), Theme.POINT, 0, 1),
        heights(points, 0, line.size()), ChartParts.colour(Theme.POINT));
  }

  static void abscissas(Axis across, List<PlotRow.Point> points) {
    Series series = SeriesImpl.create();
    series.setDataSet(NumberDataSetImpl.create(points.stream().mapToDouble(PlotRow.Point::x).toArray()));
    across.setCategoryAxis(false);
    ChartParts.define(across, series);
  }

  static List<OptionalDouble> heights(List<PlotRow.Point> points, int skipBefore, int skipAfter) {
    List<OptionalDouble> heights = new ArrayList<>(Collections.nCopies(skipBefore, OptionalDouble.empty()));
    points.forEach(point -> heights.add(OptionalDouble.of(point.y())));
    heights.addAll(Collections.nCopies(skipAfter, OptionalDouble.empty()));
    return heights;
  }
}
