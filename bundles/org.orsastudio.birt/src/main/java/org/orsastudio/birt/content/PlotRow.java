package org.orsastudio.birt.content;

import java.util.List;
import java.util.OptionalDouble;

/** Small plots side by side. One that has nothing to draw fails the rendering. */
public record PlotRow(List<Panel> panels) implements Block {

  /** The number of panels that fill the width of the page. */
  public static final int MOST_PANELS = 4;

  public PlotRow {
    if (panels.isEmpty() || panels.size() > MOST_PANELS) {
      throw new IllegalArgumentException("a row cannot hold " + panels.size() + " plots");
    }
  }

  /**
   * One plot.
   *
   * @param bars whether each point is a bar from zero, in the order given
   * @param band the half-width of a band around zero, marked by dashed lines
   * @param slope that of a line through the origin
   */
  public record Panel(String title, List<Point> points, boolean bars, OptionalDouble band, OptionalDouble slope) {
  }

  /** A place in a plot. */
  public record Point(double x, double y) {
  }
}
