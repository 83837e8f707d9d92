package org.orsastudio.ui.page;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.orsastudio.birt.content.AxisScale;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.PlotRow.Panel;
import org.orsastudio.birt.content.PlotRow.Point;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;

/** Small plots, two to a line. */
record PlotDrawing(PlotRow plots) implements Drawing {

  private static final int HEIGHT = 130;
  private static final int STEPS = 5;
  private static final int GAP = 20;

  @Override
  public int draw(Pen pen, int width) {
    int room = plots.panels().size() == 1 ? width : width / 2;
    int top = 0;
    int bottom = 0;
    for (int index = 0; index < plots.panels().size(); index++) {
      top = index % 2 == 0 ? bottom : top;
      bottom = Math.max(bottom, draw(pen, plots.panels().get(index), index % 2 * room, top, room - GAP));
    }
    return bottom;
  }

  private static int draw(Pen pen, Panel panel, int x, int y, int width) {
    int top = y + 12 + pen.text(panel.title(), Palette.small(), Palette.NAVY, x, y, width, SWT.LEFT);
    DoubleStream marks = DoubleStream.concat(panel.band().stream().flatMap(band -> DoubleStream.of(-band, band)),
        panel.bars() ? DoubleStream.of(0) : DoubleStream.empty());
    Axis up = new Axis(AxisScale.spanning(
        DoubleStream.concat(panel.points().stream().mapToDouble(Point::y), marks), STEPS), false, top + HEIGHT, top);
    int left = x + Axis.labelWidth(pen, up.scale(), false);
    Axis across =
        new Axis(AxisScale.spanning(panel.points().stream().mapToDouble(Point::x), STEPS), false, left, x + width);
    up.drawUpwards(pen, left, x + width);
    across.drawAcross(pen, top, top + HEIGHT);
    for (Point point : panel.points()) {
      if (panel.bars()) {
        pen.line(
            Palette.BLUE, 4, SWT.LINE_SOLID, across.at(point.x()), up.at(0), across.at(point.x()), up.at(point.y()));
      } else {
        pen.dot(Palette.BLUE, across.at(point.x()), up.at(point.y()), 2);
      }
    }
    panel.band().stream().flatMap(band -> DoubleStream.of(-band, band))
        .forEach(level -> pen.line(Palette.GREY, 1, SWT.LINE_DASH, left, up.at(level), x + width, up.at(level)));
    panel.slope().ifPresent(slope -> pen.line(Palette.GREY, 1, SWT.LINE_SOLID, IntStream.rangeClosed(0, 100)
        .mapToDouble(
            step -> across.scale().minimum() + (across.scale().maximum() - across.scale().minimum()) * step / 100)
        .filter(value -> up.scale().contains(slope * value)).boxed()
        .flatMapToInt(value -> IntStream.of(across.at(value), up.at(slope * value))).toArray()));
    return top + HEIGHT + GAP + 10;
  }

  @Override
  public String text() {
    return plots.panels().stream().map(panel -> Clipboards.row(Stream.of(panel.title())) + panel.points().stream()
        .map(point -> String.format(Words.locale(), "%n%.6g\t%.6g", point.x(), point.y()))
            .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }
}
