package org.orsastudio.birt.isolated;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.eclipse.birt.chart.model.ChartWithAxes;
import org.eclipse.birt.chart.model.attribute.AxisType;
import org.eclipse.birt.chart.model.attribute.ColorDefinition;
import org.eclipse.birt.chart.model.attribute.IntersectionType;
import org.eclipse.birt.chart.model.attribute.LineAttributes;
import org.eclipse.birt.chart.model.attribute.LineStyle;
import org.eclipse.birt.chart.model.attribute.Marker;
import org.eclipse.birt.chart.model.attribute.MarkerType;
import org.eclipse.birt.chart.model.attribute.impl.ColorDefinitionImpl;
import org.eclipse.birt.chart.model.attribute.impl.JavaNumberFormatSpecifierImpl;
import org.eclipse.birt.chart.model.attribute.impl.LineAttributesImpl;
import org.eclipse.birt.chart.model.component.Axis;
import org.eclipse.birt.chart.model.component.MarkerLine;
import org.eclipse.birt.chart.model.component.Series;
import org.eclipse.birt.chart.model.component.impl.MarkerLineImpl;
import org.eclipse.birt.chart.model.component.impl.SeriesImpl;
import org.eclipse.birt.chart.model.data.SeriesDefinition;
import org.eclipse.birt.chart.model.data.impl.NumberDataElementImpl;
import org.eclipse.birt.chart.model.data.impl.NumberDataSetImpl;
import org.eclipse.birt.chart.model.data.impl.SeriesDefinitionImpl;
import org.eclipse.birt.chart.model.data.impl.TextDataSetImpl;
import org.eclipse.birt.chart.model.impl.ChartWithAxesImpl;
import org.eclipse.birt.chart.model.type.BarSeries;
import org.eclipse.birt.chart.model.type.LineSeries;
import org.eclipse.birt.chart.model.type.impl.BarSeriesImpl;
import org.orsastudio.birt.content.AxisScale;
import org.orsastudio.birt.content.Tone;

/** The pieces of BIRT's chart model that every chart shares, in the report's theme. Widths are in points. */
final class ChartParts {

  private ChartParts() {
  }

  /** No title and no legend, since those are set as text beside the picture. */
  static ChartWithAxes frame() {
    ChartWithAxes model = ChartWithAxesImpl.create();
    model.getTitle().setVisible(false);
    model.getLegend().setVisible(false);
    model.getBlock().setBackground(colour(Theme.WHITE));
    model.getInteractivity().setEnable(false);
    return model;
  }

  static void categoryAxis(Axis axis, List<String> labels, int mostLabels) {
    dress(axis, AxisType.TEXT_LITERAL);
    axis.setInterval((labels.size() + mostLabels - 1) / mostLabels);
    Series series = SeriesImpl.create();
    series.setDataSet(TextDataSetImpl.create(labels.toArray(String[]::new)));
    define(axis, series);
  }

  static String suffix(boolean percent, Locale locale) {
    return !percent ? "" : locale.getLanguage().equals("fr") ? "\u202F%" : "%";
  }

  /** The suffix follows each number; a percent sign in it also multiplies the number by 100. */
  static void numberAxis(Axis axis, AxisScale scale, String suffix) {
    dress(axis, AxisType.LINEAR_LITERAL);
    axis.getScale().setMin(NumberDataElementImpl.create(scale.minimum()));
    axis.getScale().setMax(NumberDataElementImpl.create(scale.maximum()));
    axis.getScale().setStep(scale.step());
    String digits = "#,##0." + "#".repeat((int) Math.max(4, 1 - Math.log10(scale.step()))) + suffix;
    axis.setFormatSpecifier(JavaNumberFormatSpecifierImpl.create(digits + ";−" + digits));
  }

  /** A number axis with grid lines, and a darker one at zero. */
  static void valueAxis(Axis axis, AxisScale scale, String suffix) {
    numberAxis(axis, scale, suffix);
    axis.getLineAttributes().setVisible(false);
    axis.getMajorGrid().setLineAttributes(line(Theme.RULE, LineStyle.SOLID_LITERAL, 1));
    if (scale.contains(0)) {
      mark(axis, 0, line(Theme.GREY, LineStyle.SOLID_LITERAL, 1));
    }
  }

  static void threshold(Axis axis, double level) {
    mark(axis, level, line(Theme.ink(Tone.BAD), LineStyle.DASHED_LITERAL, 1));
  }

  static void add(Axis axis, Series series, List<OptionalDouble> values, ColorDefinition colour) {
    series.setDataSet(NumberDataSetImpl.create(
        values.stream().map(value -> value.isPresent() ? value.getAsDouble() : null).toArray(Double[]::new)));
    define(axis, series).getSeriesPalette().update(colour);
  }

  static Series bars(boolean stacked) {
    BarSeries bars = (BarSeries) BarSeriesImpl.create();
    bars.setStacked(stacked);
    bars.setRiserOutline(ColorDefinitionImpl.TRANSPARENT());
    return bars;
  }

  /** Gives a line or scatter series its line and its dots; a size of 0 leaves either out. */
  static Series stroked(Series series, String colour, int lineWidth, int dotSize) {
    LineSeries curve = (LineSeries) series;
    curve.setLineAttributes(line(colour, LineStyle.SOLID_LITERAL, lineWidth));
    curve.getLineAttributes().setVisible(lineWidth > 0);
    curve.setConnectMissingValue(false);
    for (Marker marker : curve.getMarkers()) {
      marker.setType(MarkerType.CIRCLE_LITERAL);
      marker.setSize(dotSize);
      marker.setVisible(dotSize > 0);
      marker.getOutline().setVisible(false);
    }
    return curve;
  }

  static SeriesDefinition define(Axis axis, Series series) {
    series.getLabel().setVisible(false);
    SeriesDefinition definition = SeriesDefinitionImpl.create();
    definition.getSeries().add(series);
    axis.getSeriesDefinitions().add(definition);
    return definition;
  }

  static ColorDefinition colour(String hex) {
    Color colour = Color.decode(hex);
    return ColorDefinitionImpl.create(colour.getRed(), colour.getGreen(), colour.getBlue());
  }

  private static void dress(Axis axis, AxisType type) {
    axis.setType(type);
    axis.getOrigin().setType(IntersectionType.MIN_LITERAL);
    axis.setLineAttributes(line(Theme.RULE, LineStyle.SOLID_LITERAL, 1));
    axis.getMajorGrid().getTickAttributes().setVisible(false);
    axis.getLabel().getCaption().setColor(colour(Theme.GREY));
  }

  private static void mark(Axis axis, double level, LineAttributes line) {
    MarkerLine marker = MarkerLineImpl.create(axis, NumberDataElementImpl.create(level));
    marker.setLineAttributes(line);
    marker.getLabel().setVisible(false);
  }

  private static LineAttributes line(String colour, LineStyle style, int width) {
    return LineAttributesImpl.create(colour(colour), style, width);
  }
}
