package org.orsastudio.birt.content;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Bars, lines and bands over the same categories, with a legend. A chart with nothing to draw fails the rendering.
 *
 * @param bands from the widest to the narrowest, each darker than the one before
 * @param percent whether the values are decimals to be shown as percentages
 * @param threshold a level marked by a dashed line
 * @param alsoSpans values that the axis must reach besides the chart's own, so that charts can share a scale
 */
public record Chart(
    String title, Layout layout, List<String> categories, List<Series> series, List<Band> bands, boolean percent,
    OptionalDouble threshold, List<Double> alsoSpans) implements Block {

  /** Whether the categories run across the page or down it, and how the bars of one category are set. */
  public enum Layout { STACKED_COLUMNS, STACKED_ROWS, PAIRED_ROWS }

  /** How a series is drawn. A gap is an unseen bar that lifts the next; the main line is the darkest and thickest. */
  public enum Shape { GAP, BAR, LINE, MAIN_LINE }

  /** One value for each category; a missing one is not drawn. */
  public record Series(String label, Shape shape, List<OptionalDouble> values) {
  }

  /** The area between two series. */
  public record Band(String label, List<OptionalDouble> lower, List<OptionalDouble> upper) {
  }

  /** Stacked bars and lines, with the categories across the page. */
  public Chart(String title, List<String> categories, List<Series> series, boolean percent, OptionalDouble threshold,
      List<Double> alsoSpans) {
    this(title, Layout.STACKED_COLUMNS, categories, series, List.of(), percent, threshold, alsoSpans);
  }

  /** Bars alone, of plain numbers. */
  public static Chart bars(String title, Layout layout, List<String> categories, List<Series> series) {
    return new Chart(title, layout, categories, series, List.of(), false, OptionalDouble.empty(), List.of());
  }
}
