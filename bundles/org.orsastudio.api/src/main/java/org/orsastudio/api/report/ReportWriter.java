package org.orsastudio.api.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.ScenarioResult;

/**
 * What a {@link ReportSection} writes to. The product implements it, so it may gain methods.
 *
 * <p>Every string is shown as it is, never as markup, and is not translated: pass the section's own words through
 * {@link #text}, and the user's directly. Numbers are given as in the results, with amounts in whole currency units and
 * ratios as decimals.
 */
public interface ReportWriter {

  /** How a number is written. */
  enum Style {
    /** An amount in the report's {@link ReportWriter#unit}, for a table or a chart that states it: 12.5. */
    AMOUNT,
    /** An amount within a sentence: MAD 12.5 million. On a chart's axis it is an {@link #AMOUNT}. */
    MONEY,
    /** A decimal as a percentage with one decimal: 148.2%. */
    PERCENT,
    /** Four significant digits, and every digit before the decimal point. */
    NUMBER
  }

  /** A row of a table, with a cell for each head. A total stands out. */
  record Row(List<String> cells, boolean total) {

    public static Row of(String... cells) {
      return new Row(List.of(cells), false);
    }

    public static Row total(String... cells) {
      return new Row(List.of(cells), true);
    }
  }

  /** One value for each category of a chart; a missing one is not drawn. */
  record Series(String label, List<OptionalDouble> values) {

    public static Series of(String label, double... values) {
      return new Series(label, Arrays.stream(values).mapToObj(OptionalDouble::of).toList());
    }
  }

  /** An axis of an x-y chart. The writer adds the unit to the title of an axis of amounts. */
  record Axis(String title, Style style) {
  }

  /** A place in an x-y chart. */
  record Point(double x, double y) {
  }

  /** Points that share a label, joined by a line in the order given or drawn as markers. */
  record Curve(String label, List<Point> points, boolean joined) {
  }

  /** The section's English in the report's language, with {@code {0}}, {@code {1}}… replaced by the arguments. */
  String text(String english, Object... arguments);

  /** The label of a figure that the results define. */
  String label(String figure);

  /**
   * A driver's path or an expression of the study language, with titles for names and the language's own numbers:
   * "Listed equity (price)" for {@code listed.price}.
   */
  String inWords(String written);

  /** The user's title for a scenario, or the words for the central plan. */
  String title(ScenarioResult scenario);

  /** The calendar year in which a plan year ends. */
  String year(int planYear);

  /** The unit that all amounts share, such as "MAD millions". */
  String unit();

  /** A value that does not exist is a dash. */
  String format(OptionalDouble value, Style style);

  default String format(double value, Style style) {
    return format(OptionalDouble.of(value), style);
  }

  /** A parameter or a driver with its own unit, such as "3.5% per year" or "1,020 MAD". */
  String quantity(double value, Unit unit);

  /** A heading within the section. */
  void heading(String text);

  void paragraph(String text);

  /** Small print under a table or a chart. */
  void note(String text);

  /** The first column holds labels. The writer aligns numbers, and cuts a table that is too wide into several. */
  void table(List<String> heads, List<Row> rows);

  /** A table of figures by year, each under its label, with the unit stated. */
  void figures(ScenarioResult scenario, List<String> figures);

  /** A line for each series. The writer adds the unit of amounts to the title. A chart with no value is an error. */
  void lines(String title, Style style, List<String> categories, List<Series> series);

  /** As {@link #lines}, with the series stacked as bars. */
  void bars(String title, Style style, List<String> categories, List<Series> series);

  /** An x-y chart. */
  void plot(String title, Axis x, Axis y, List<Curve> curves);
}
