package org.orsastudio.birt.content;

import java.util.List;

/** Points against two axes of numbers, with a legend. A chart with nothing to draw fails the rendering. */
public record XyChart(String title, Axis x, Axis y, List<Series> series) implements Block {

  /** An axis, whose values may be decimals to be shown as percentages. */
  public record Axis(String title, boolean percent) {
  }

  /** Points that a line joins in the order given, or that stand alone as larger dots. */
  public record Series(String label, List<PlotRow.Point> points, boolean joined) {
  }
}
