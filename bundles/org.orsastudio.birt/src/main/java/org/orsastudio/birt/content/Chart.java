package org.orsastudio.birt.content;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Stacked bars and lines over the same categories, with a legend. A chart with nothing to draw fails the rendering.
 *
 * @param percent whether the values are decimals to be shown as percentages
 * @param threshold a level marked by a dashed line
 * @param alsoSpans values that the axis must reach besides the chart's own, so that charts can share a scale
 */
public record Chart(
    String title, List<String> categories, List<Series> series, boolean percent, OptionalDouble threshold,
    List<Double> alsoSpans) implements Block {

  /** How a series is drawn. The main line is darker and thicker than the others. */
  public enum Shape { BAR, LINE, MAIN_LINE }

  /** One value for each category; a missing one leaves a gap. */
  public record Series(String label, Shape shape, List<OptionalDouble> values) {
  }
}
