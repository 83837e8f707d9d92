package org.orsastudio.birt.isolated;

import java.util.List;
import java.util.Locale;
import org.eclipse.birt.chart.model.ChartWithAxes;
import org.eclipse.birt.chart.model.component.Axis;
import org.eclipse.birt.chart.model.type.impl.ScatterSeriesImpl;
import org.orsastudio.birt.content.AxisScale;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.XyChart;

/** Describes a chart of points in BIRT's chart model. */
final class XyModel {

  private static final int MOST_STEPS = 8;
  /** More points than this are a cloud, and take small dots. */
  private static final int FEW = 12;

  private XyModel() {
  }

  static ChartWithAxes of(XyChart chart, List<String> colours, Locale locale) {
    ChartWithAxes model = ChartParts.frame();
    Axis across = model.getPrimaryBaseAxes()[0];
    Axis upward = model.getPrimaryOrthogonalAxis(across);
    List<PlotRow.Point> all = chart.series().stream().flatMap(series -> series.points().stream()).toList();
    ChartParts.numberAxis(across, AxisScale.spanning(all.stream().mapToDouble(PlotRow.Point::x), MOST_STEPS),
        ChartParts.suffix(chart.x().percent(), locale));
    ChartParts.valueAxis(upward, AxisScale.spanning(all.stream().mapToDouble(PlotRow.Point::y), MOST_STEPS),
        ChartParts.suffix(chart.y().percent(), locale));
    PlotModel.abscissas(across, all);
    int before = 0;
    for (int index = 0; index < chart.series().size(); index++) {
      XyChart.Series series = chart.series().get(index);
      int size = series.points().size();
      int dot = series.joined() || size > FEW ? 2 : 4;
      ChartParts.add(upward,
          ChartParts.stroked(ScatterSeriesImpl.create(), colours.get(index), series.joined() ? 1 : 0, dot),
          PlotModel.heights(series.points(), before, all.size() - before - size),
              ChartParts.colour(colours.get(index)));
      before += size;
    }
    return model;
  }
}
