package org.orsastudio.ui.page;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.eclipse.swt.SWT;
import org.orsastudio.birt.content.AxisScale;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;

/** Places the values of a scale between two pixels, and writes them. */
record Axis(AxisScale scale, boolean percent, int from, int to) {

  int at(double value) {
    return from + (int) Math.round((value - scale.minimum()) / (scale.maximum() - scale.minimum()) * (to - from));
  }

  static double[] ticks(AxisScale scale) {
    return LongStream.rangeClosed(
        Math.round(scale.minimum() / scale.step()), Math.round(scale.maximum() / scale.step()))
        .mapToDouble(step -> step * scale.step()).toArray();
  }

  /** With the decimals that the step needs, and so many more. */
  static String write(AxisScale scale, boolean percent, double value, int more) {
    double factor = percent ? 100 : 1;
    int decimals = (int) Math.max(0, Math.ceil(more - Math.log10(scale.step() * factor) - 1e-9));
    String number = Words.number(value * factor, decimals);
    return percent ? Words.get("percent", number) : number;
  }

  /** The room that the labels of a vertical axis take. */
  static int labelWidth(Pen pen, AxisScale scale, boolean percent) {
    return 8 + DoubleStream.of(ticks(scale))
        .mapToInt(tick -> pen.width(write(scale, percent, tick, 0), Palette.small())).max().orElse(0);
  }

  /** Rules across the plot, labelled at their left. */
  void drawUpwards(Pen pen, int left, int right) {
    int room = labelWidth(pen, scale, percent);
    int half = pen.height("0", Palette.small(), room) / 2;
    for (double tick : ticks(scale)) {
      pen.box(tick == 0 ? Palette.GREY : Palette.RULE, left, at(tick), right - left, 1);
      pen.text(write(scale, percent, tick, 0), Palette.small(), Palette.GREY, left - room, at(tick) - half, room - 5,
          SWT.RIGHT);
    }
  }

  /** Rules down the plot, labelled below it where the labels fit. */
  void drawAcross(Pen pen, int top, int bottom) {
    double[] ticks = ticks(scale);
    int room = labelWidth(pen, scale, percent);
    int every = 1 + room * (ticks.length - 1) / Math.max(1, to - from);
    for (int tick = 0; tick < ticks.length; tick++) {
      pen.box(ticks[tick] == 0 ? Palette.GREY : Palette.RULE, at(ticks[tick]), top, 1, bottom - top);
      if (tick % every == 0) {
        pen.text(write(scale, percent, ticks[tick], 0), Palette.small(), Palette.GREY, at(ticks[tick]) - room / 2,
            bottom + 3, room, SWT.CENTER);
      }
    }
  }
}
