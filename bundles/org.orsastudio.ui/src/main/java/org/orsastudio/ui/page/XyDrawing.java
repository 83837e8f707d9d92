package org.orsastudio.ui.page;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.orsastudio.birt.content.AxisScale;
import org.orsastudio.birt.content.PlotRow.Point;
import org.orsastudio.birt.content.XyChart;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;

/** Lines and points against two axes, such as a sweep or a frontier. The pointer reads the nearest point. */
final class XyDrawing implements Drawing {

  private static final int HEIGHT = 200;
  private static final int STEPS = 7;
  private static final int REACH = 24;

  private final XyChart chart;
  private final Legend legend = new Legend();
  private Axis across;
  private Axis up;

  XyDrawing(XyChart chart) {
    this.chart = chart;
    List<Point> points = chart.series().stream().flatMap(series -> series.points().stream()).toList();
    across = new Axis(AxisScale.spanning(points.stream().mapToDouble(Point::x), STEPS), chart.x().percent(), 0, 1);
    up = new Axis(AxisScale.spanning(points.stream().mapToDouble(Point::y), STEPS), chart.y().percent(), 0, 1);
    IntStream.range(0, chart.series().size()).forEach(index ->
        legend.add(chart.series().get(index).label(), Palette.series(index), chart.series().get(index).joined()));
  }

  @Override
  public int draw(Pen pen, int width) {
    int top = 6 + pen.text(chart.title(), Palette.bold(), Palette.NAVY, 0, 4, width, SWT.LEFT);
    top += 10 + pen.text(chart.y().title(), Palette.small(), Palette.GREY, 0, top, width, SWT.LEFT);
    int left = Axis.labelWidth(pen, up.scale(), up.percent());
    int right = width - Axis.labelWidth(pen, across.scale(), across.percent()) / 2;
    up = new Axis(up.scale(), up.percent(), top + HEIGHT, top);
    across = new Axis(across.scale(), across.percent(), left, right);
    up.drawUpwards(pen, left, right);
    across.drawAcross(pen, top, top + HEIGHT);
    for (int index = 0; index < chart.series().size(); index++) {
      XyChart.Series series = chart.series().get(index);
      Color colour = Palette.series(index);
      if (series.joined()) {
        pen.line(colour, 2, SWT.LINE_SOLID, series.points().stream()
            .flatMapToInt(point -> IntStream.of(across.at(point.x()), up.at(point.y()))).toArray());
      }
      series.points()
          .forEach(point -> pen.dot(colour, across.at(point.x()), up.at(point.y()), series.joined() ? 2 : 5));
    }
    int below = top + HEIGHT + 5 + pen.height("0", Palette.small(), width);
    below += pen.text(chart.x().title(), Palette.small(), Palette.GREY, left, below, right - left, SWT.CENTER);
    return legend.draw(pen, below + 4, width);
  }

  @Override
  public Optional<String> tip(int x, int y) {
    ToDoubleFunction<Point> distance = point -> Math.hypot(across.at(point.x()) - x, up.at(point.y()) - y);
    return chart.series().stream()
        .flatMap(series -> series.points().stream().map(point -> Map.entry(series.label(), point)))
        .filter(entry -> distance.applyAsDouble(entry.getValue()) <= REACH)
        .min(Map.Entry.comparingByValue(Comparator.comparingDouble(distance)))
        .map(entry -> String.join("\n", entry.getKey(),
            Words.get("pair", chart.x().title(), write(across, entry.getValue().x())),
            Words.get("pair", chart.y().title(), write(up, entry.getValue().y()))));
  }

  @Override
  public String text() {
    return Stream.concat(Stream.of(Stream.of(chart.title(), chart.x().title(), chart.y().title())),
        chart.series().stream().flatMap(series -> series.points().stream()
            .map(point -> Stream.of(series.label(), write(across, point.x()), write(up, point.y())))))
        .map(Clipboards::row).collect(Collectors.joining("\n"));
  }

  private static String write(Axis axis, double value) {
    return Axis.write(axis.scale(), axis.percent(), value, 2);
  }
}
