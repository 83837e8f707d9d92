package org.orsastudio.birt.isolated;

import java.util.List;
import java.util.Locale;
import org.eclipse.birt.chart.extension.datafeed.DifferenceEntry;
import org.eclipse.birt.chart.model.ChartWithAxes;
import org.eclipse.birt.chart.model.attribute.impl.ColorDefinitionImpl;
import org.eclipse.birt.chart.model.component.Axis;
import org.eclipse.birt.chart.model.component.Series;
import org.eclipse.birt.chart.model.data.impl.DifferenceDataSetImpl;
import org.eclipse.birt.chart.model.type.DifferenceSeries;
import org.eclipse.birt.chart.model.type.impl.DifferenceSeriesImpl;
import org.eclipse.birt.chart.model.type.impl.LineSeriesImpl;
import org.orsastudio.birt.content.AxisScale;
import org.orsastudio.birt.content.Chart;

/** Describes a chart in BIRT's chart model. */
final class ChartModel {

  private static final int MOST_LABELS = 16;

  private ChartModel() {
  }

  static ChartWithAxes of(Chart chart, List<String> colours, Locale locale) {
    ChartWithAxes model = ChartParts.frame();
    boolean rows = chart.layout() != Chart.Layout.STACKED_COLUMNS;
    model.setTransposed(rows);
    model.setReverseCategory(rows);
    model.setUnitSpacing(!rows && chart.categories().size() < 4 ? 70 : 40);
    Axis categories = model.getPrimaryBaseAxes()[0];
    Axis values = model.getPrimaryOrthogonalAxis(categories);
    ChartParts.categoryAxis(categories, chart.categories(), rows ? chart.categories().size() : MOST_LABELS);
    ChartParts.valueAxis(values, AxisScale.of(chart), ChartParts.suffix(chart.percent(), locale));
    chart.threshold().ifPresent(level -> ChartParts.threshold(values, level));
    for (int index = 0; index < chart.bands().size(); index++) {
      addBand(values, chart.bands().get(index), Theme.band(index));
    }
    // in this order, so that gaps come under bars, bars hide no line and nothing hides the main one
    for (Chart.Shape shape : Chart.Shape.values()) {
      for (int index = 0; index < colours.size(); index++) {
        if (chart.series().get(index).shape() == shape) {
          ChartParts.add(values, series(chart, shape, colours.get(index)), chart.series().get(index).values(),
              shape == Chart.Shape.GAP ? ColorDefinitionImpl.TRANSPARENT() : ChartParts.colour(colours.get(index)));
        }
      }
    }
    return model;
  }

  private static Series series(Chart chart, Chart.Shape shape, String colour) {
    return switch (shape) {
      case GAP, BAR -> ChartParts.bars(chart.layout() != Chart.Layout.PAIRED_ROWS);
      case LINE -> ChartParts.stroked(LineSeriesImpl.create(), colour, 1, 2);
      case MAIN_LINE -> ChartParts.stroked(LineSeriesImpl.create(), colour, 2, 3);
    };
  }

  /** One series for each unbroken run of categories, since BIRT would shade across a missing value. */
  private static void addBand(Axis axis, Chart.Band band, String colour) {
    int size = band.lower().size();
    DifferenceEntry[] run = new DifferenceEntry[size];
    int length = 0;
    for (int index = 0; index <= size; index++) {
      if (index < size && band.lower().get(index).isPresent() && band.upper().get(index).isPresent()) {
        run[index] = new DifferenceEntry(band.upper().get(index).getAsDouble(), band.lower().get(index).getAsDouble());
        length++;
      } else {
        if (length > 1) {
          addArea(axis, run, colour);
        }
        run = new DifferenceEntry[size];
        length = 0;
      }
    }
  }

  private static void addArea(Axis axis, DifferenceEntry[] entries, String colour) {
    DifferenceSeries area = (DifferenceSeries) ChartParts.stroked(DifferenceSeriesImpl.create(), colour, 0, 0);
    area.setCurve(false);
    area.getNegativeLineAttributes().setVisible(false);
    area.getNegativeMarkers().forEach(marker -> marker.setVisible(false));
    area.setDataSet(DifferenceDataSetImpl.create(entries));
    ChartParts.define(axis, area).getSeriesPalette().update(ChartParts.colour(colour));
  }
}
