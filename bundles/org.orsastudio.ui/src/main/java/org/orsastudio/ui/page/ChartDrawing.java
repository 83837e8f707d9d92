package org.orsastudio.ui.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.orsastudio.birt.content.AxisScale;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Series;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;

/** Bands, bars and lines over categories. The pointer reads the values of a category. */
final class ChartDrawing implements Drawing {

  private static final int PLOT_HEIGHT = 160;
  private static final int LEAST_ROW = 22;
  private static final int[] BANDS = {0xDCEAF6, 0xB3D1EB, 0x7FB2DD};

  private final Chart chart;
  private final AxisScale scale;
  private final boolean inRows;
  private final int count;
  private final List<Color> colours = new ArrayList<>();
  private final Legend legend = new Legend();
  // Where the categories were last laid out, along their axis.
  private int start;
  private double pitch = 1;

  ChartDrawing(Chart chart) {
    this.chart = chart;
    scale = AxisScale.of(chart);
    inRows = chart.layout() != Chart.Layout.STACKED_COLUMNS;
    count = chart.categories().size();
    // the first colour would be lost among bands
    int next = chart.bands().isEmpty() ? 0 : 1;
    for (Series series : chart.series()) {
      boolean own = series.shape() == Shape.BAR || series.shape() == Shape.LINE;
      Color colour = own ? Palette.series(next++) : Palette.NAVY;
      colours.add(colour);
      if (series.shape() != Shape.GAP) {
        legend.add(series.label(), colour, isLine(series));
      }
    }
    IntStream.range(0, chart.bands().size())
        .forEach(band -> legend.add(chart.bands().get(band).label(), bandColour(band), false));
  }

  @Override
  public int draw(Pen pen, int width) {
    int top = pen.text(chart.title(), Palette.bold(), Palette.NAVY, 0, 4, width, SWT.LEFT) + 16;
    return legend.draw(pen, (inRows ? drawRows(pen, top, width) : drawColumns(pen, top, width)) + 6, width);
  }

  private int drawColumns(Pen pen, int top, int width) {
    start = Axis.labelWidth(pen, scale, chart.percent());
    pitch = (width - start) / (double) Math.max(1, count);
    int bottom = top + PLOT_HEIGHT;
    Axis axis = new Axis(scale, chart.percent(), bottom, top);
    drawBands(pen, axis);
    axis.drawUpwards(pen, start, width);
    drawSeries(pen, axis, start, width);
    int longest = chart.categories().stream().flatMap(label -> Stream.of(label.split(" ", -1)))
        .mapToInt(word -> pen.width(word, Palette.small()) + 4).max().orElse(1);
    int every = (int) Math.ceil(longest / pitch);
    int room = (int) (pitch * every);
    int labels = 0;
    for (int category = 0; category < count; category += Math.max(1, every)) {
      labels = Math.max(labels, pen.text(chart.categories().get(category), Palette.small(), Palette.GREY,
          centre(category) - room / 2, bottom + 3, room, SWT.CENTER));
    }
    return bottom + 3 + labels;
  }

  private int drawRows(Pen pen, int top, int width) {
    int room = Math.min(width * 2 / 5,
        2 + chart.categories().stream().mapToInt(label -> pen.width(label, Palette.small())).max().orElse(0));
    start = top;
    pitch = Math.max(LEAST_ROW,
        4 + chart.categories().stream().mapToInt(label -> pen.height(label, Palette.small(), room)).max().orElse(0));
    int bottom = top + (int) (pitch * count);
    Axis axis = new Axis(scale, chart.percent(), room + 10, width - Axis.labelWidth(pen, scale, chart.percent()) / 2);
    drawBands(pen, axis);
    axis.drawAcross(pen, top, bottom);
    drawSeries(pen, axis, top, bottom);
    for (int category = 0; category < count; category++) {
      String label = chart.categories().get(category);
      pen.text(label, Palette.small(), Palette.INK, 0, centre(category) - pen.height(label, Palette.small(), room) / 2,
          room, SWT.RIGHT);
    }
    return bottom + 3 + pen.height("0", Palette.small(), width);
  }

  private void drawBands(Pen pen, Axis axis) {
    for (int index = 0; index < chart.bands().size(); index++) {
      Chart.Band band = chart.bands().get(index);
      int[] known = IntStream.range(0, count)
          .filter(category -> band.lower().get(category).isPresent() && band.upper().get(category).isPresent())
          .toArray();
      IntStream out = IntStream.of(known).flatMap(category -> point(axis, band.upper(), category));
      IntStream back = IntStream.rangeClosed(1, known.length)
          .flatMap(step -> point(axis, band.lower(), known[known.length - step]));
      pen.area(bandColour(index), IntStream.concat(out, back).toArray());
    }
  }

  /** The threshold runs between the two pixels of the categories' axis. */
  private void drawSeries(Pen pen, Axis axis, int from, int to) {
    IntStream.range(0, count).forEach(category -> drawBars(pen, axis, category));
    chart.threshold().ifPresent(level -> pen.line(Palette.ink(Tone.BAD), 1, SWT.LINE_DASH,
        IntStream.concat(place(from, axis.at(level)), place(to, axis.at(level))).toArray()));
    // backwards, so that the main line lies on top
    for (int index = chart.series().size() - 1; index >= 0; index--) {
      Series series = chart.series().get(index);
      for (int category = 0; category < count && isLine(series); category++) {
        if (series.values().get(category).isPresent()) {
          int[] here = point(axis, series.values(), category).toArray();
          pen.dot(colours.get(index), here[0], here[1], 3);
          if (category > 0 && series.values().get(category - 1).isPresent()) {
            pen.line(colours.get(index), series.shape() == Shape.MAIN_LINE ? 3 : 2, SWT.LINE_SOLID,
                IntStream.concat(point(axis, series.values(), category - 1), IntStream.of(here)).toArray());
          }
        }
      }
    }
  }

  private void drawBars(Pen pen, Axis axis, int category) {
    int[] bars = IntStream.range(0, chart.series().size()).filter(index -> !isLine(chart.series().get(index)))
        .toArray();
    boolean paired = chart.layout() == Chart.Layout.PAIRED_ROWS;
    int breadth = Math.max(1, (int) (0.7 * pitch) / (paired ? Math.max(1, bars.length) : 1));
    int edge = centre(category) - (int) (0.35 * pitch);
    // the ends of the stacks above and below zero
    double[] reached = new double[2];
    for (int index : bars) {
      Series series = chart.series().get(index);
      double value = series.values().get(category).orElse(0);
      int side = value < 0 ? 1 : 0;
      int base = axis.at(reached[side]);
      int end = axis.at(reached[side] + value);
      if (series.shape() == Shape.BAR) {
        int[] corner = place(edge, Math.min(base, end)).toArray();
        int[] size = place(breadth, Math.max(value == 0 ? 0 : 1, Math.abs(end - base))).toArray();
        pen.box(colours.get(index), corner[0], corner[1], size[0], size[1]);
      }
      reached[side] += paired ? 0 : value;
      edge += paired ? breadth : 0;
    }
  }

  private IntStream point(Axis axis, List<OptionalDouble> values, int category) {
    return place(centre(category), axis.at(values.get(category).orElseThrow()));
  }

  /** The x and y of a place along the categories and along the values. */
  private IntStream place(int category, int value) {
    return inRows ? IntStream.of(value, category) : IntStream.of(category, value);
  }

  private int centre(int category) {
    return start + (int) ((category + 0.5) * pitch);
  }

  private static boolean isLine(Series series) {
    return series.shape() == Shape.LINE || series.shape() == Shape.MAIN_LINE;
  }

  private static Color bandColour(int band) {
    return Palette.of(BANDS[Math.min(band, BANDS.length - 1)]);
  }

  @Override
  public Optional<String> tip(int x, int y) {
    int category = (int) Math.floor(((inRows ? y : x) - start) / pitch);
    if (category < 0 || category >= count) {
      return Optional.empty();
    }
    return Optional.of(chart.categories().get(category) + readings().map(reading ->
        "\n" + Words.get("pair", reading.getKey(), reading.getValue().apply(category))).collect(Collectors.joining()));
  }

  @Override
  public String text() {
    return Clipboards.row(Stream.concat(Stream.of(chart.title()), chart.categories().stream()))
        + readings().map(reading -> "\n" + Clipboards.row(
            Stream.concat(Stream.of(reading.getKey()), IntStream.range(0, count).mapToObj(reading.getValue()))))
            .collect(Collectors.joining());
  }

  /** Each label of the legend, with its value in a category. */
  private Stream<Map.Entry<String, IntFunction<String>>> readings() {
    return Stream.concat(
        chart.series().stream().filter(series -> series.shape() != Shape.GAP)
            .map(series -> Map.entry(series.label(), category -> write(series.values().get(category)))),
        chart.bands().stream().map(band -> Map.entry(band.label(),
            category -> Words.get("range", write(band.lower().get(category)), write(band.upper().get(category))))));
  }

  private String write(OptionalDouble value) {
    return value.isPresent() ? Axis.write(scale, chart.percent(), value.getAsDouble(), 2) : "–";
  }
}
