package org.orsastudio.birt.isolated;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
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
import org.eclipse.birt.chart.model.type.impl.LineSeriesImpl;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Tone;

/** Describes a chart in BIRT's chart model. Line widths are in points. */
final class ChartModel {

  private static final int MOST_LABELS = 16;

  private ChartModel() {
  }

  static ChartWithAxes of(Chart chart, Locale locale) {
    ChartWithAxes model = ChartWithAxesImpl.create();
    model.getTitle().setVisible(false);
    model.getLegend().setVisible(false);
    model.getBlock().setBackground(colour(Theme.WHITE));
    model.getInteractivity().setEnable(false);
    model.setUnitSpacing(chart.categories().size() < 4 ? 70 : 45);
    Axis categories = model.getPrimaryBaseAxes()[0];
    Axis values = model.getPrimaryOrthogonalAxis(categories);
    categoryAxis(categories, chart.categories());
    valueAxis(values, chart, locale);
    List<String> colours = Theme.colours(chart);
    // in this order, so that bars hide no line and nothing hides the main one
    for (Chart.Shape shape : Chart.Shape.values()) {
      for (int index = 0; index < colours.size(); index++) {
        if (chart.series().get(index).shape() == shape) {
          add(values, chart.series().get(index), colours.get(index));
        }
      }
    }
    return model;
  }

  private static void categoryAxis(Axis axis, List<String> labels) {
    dress(axis, AxisType.TEXT_LITERAL);
    axis.setInterval((labels.size() + MOST_LABELS - 1) / MOST_LABELS);
    Series series = SeriesImpl.create();
    series.setDataSet(TextDataSetImpl.create(labels.toArray(String[]::new)));
    define(axis, series);
  }

  private static void valueAxis(Axis axis, Chart chart, Locale locale) {
    dress(axis, AxisType.LINEAR_LITERAL);
    axis.getLineAttributes().setVisible(false);
    axis.getMajorGrid().setLineAttributes(line(Theme.RULE, LineStyle.SOLID_LITERAL, 1));
    AxisScale scale = AxisScale.of(chart);
    axis.getScale().setMin(NumberDataElementImpl.create(scale.minimum()));
    axis.getScale().setMax(NumberDataElementImpl.create(scale.maximum()));
    axis.getScale().setStep(scale.step());
    String percent = locale.getLanguage().equals("fr") ? " %" : "%";
    String digits = "#,##0.####" + (chart.percent() ? percent : "");
    axis.setFormatSpecifier(JavaNumberFormatSpecifierImpl.create(digits + ";−" + digits));
    if (scale.minimum() <= 0 && scale.maximum() >= 0) {
      mark(axis, 0, line(Theme.GREY, LineStyle.SOLID_LITERAL, 1));
    }
    chart.threshold().ifPresent(level -> mark(axis, level, line(Theme.ink(Tone.BAD), LineStyle.DASHED_LITERAL, 1)));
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

  private static void add(Axis axis, Chart.Series data, String colour) {
    Series series = data.shape() == Chart.Shape.BAR ? bars() : curve(colour, data.shape() == Chart.Shape.MAIN_LINE);
    series.setDataSet(NumberDataSetImpl.create(
        data.values().stream().map(value -> value.isPresent() ? value.getAsDouble() : null).toArray(Double[]::new)));
    series.getLabel().setVisible(false);
    define(axis, series).getSeriesPalette().update(colour(colour));
  }

  private static Series bars() {
    BarSeries bars = (BarSeries) BarSeriesImpl.create();
    bars.setStacked(true);
    bars.setRiserOutline(colour(Theme.WHITE));
    return bars;
  }

  private static Series curve(String colour, boolean main) {
    LineSeries curve = (LineSeries) LineSeriesImpl.create();
    curve.setLineAttributes(line(colour, LineStyle.SOLID_LITERAL, main ? 2 : 1));
    curve.setConnectMissingValue(false);
    for (Marker marker : curve.getMarkers()) {
      marker.setType(MarkerType.CIRCLE_LITERAL);
      marker.setSize(main ? 3 : 2);
      marker.getOutline().setVisible(false);
    }
    return curve;
  }

  private static SeriesDefinition define(Axis axis, Series series) {
    SeriesDefinition definition = SeriesDefinitionImpl.create();
    definition.getSeries().add(series);
    axis.getSeriesDefinitions().add(definition);
    return definition;
  }

  private static LineAttributes line(String colour, LineStyle style, int width) {
    return LineAttributesImpl.create(colour(colour), style, width);
  }

  private static ColorDefinition colour(String hex) {
    Color colour = Color.decode(hex);
    return ColorDefinitionImpl.create(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
