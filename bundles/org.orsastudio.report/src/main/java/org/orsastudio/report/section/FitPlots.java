package org.orsastudio.report.section;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.orsastudio.api.fit.Plot;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.PlotRow;

/** Chooses a fit's diagnostic plots, and gives each its title and its guides. */
final class FitPlots {

  /** The most telling first; one row is shown, since plots are most of a report's time. */
  private static final List<Plot.Type> PREFERENCE = List.of(
      Plot.Type.SUCCESSIVE_COLUMNS, Plot.Type.QUANTILES, Plot.Type.RESIDUALS, Plot.Type.AUTOCORRELATIONS,
      Plot.Type.SQUARED_AUTOCORRELATIONS, Plot.Type.RESIDUALS_BY_DEVELOPMENT, Plot.Type.RESIDUALS_BY_CALENDAR_PERIOD,
      Plot.Type.RESIDUALS_BY_ORIGIN);

  private FitPlots() {
  }

  static List<Block> blocks(Words words, List<Plot> plots) {
    List<PlotRow.Panel> panels = PREFERENCE.stream()
        .flatMap(type -> plots.stream().filter(plot -> plot.type() == type && !plot.points().isEmpty()).limit(1))
        .limit(PlotRow.MOST_PANELS).map(plot -> panel(words, plot)).toList();
    return panels.isEmpty() ? List.of() : List.of(new PlotRow(panels));
  }

  private static PlotRow.Panel panel(Words words, Plot plot) {
    String title = words.get("plot." + plot.type().name().toLowerCase(Locale.ROOT));
    return switch (plot.type()) {
      case QUANTILES -> new PlotRow.Panel(title, points(plot, 1), false, plot.band(), OptionalDouble.of(1));
      case AUTOCORRELATIONS, SQUARED_AUTOCORRELATIONS ->
          new PlotRow.Panel(title, points(plot, 1), true, plot.band(), OptionalDouble.empty());
      case SUCCESSIVE_COLUMNS -> columns(words, plot, title);
      default -> new PlotRow.Panel(title, points(plot, 1), false, plot.band(), OptionalDouble.empty());
    };
  }

  /** With the chain ladder's line, and in thousands or millions so that the axes' numbers fit. */
  private static PlotRow.Panel columns(Words words, Plot plot, String title) {
    double first = plot.points().stream().mapToDouble(Plot.Point::x).sum();
    double second = plot.points().stream().mapToDouble(Plot.Point::y).sum();
    double largest = plot.points().stream().mapToDouble(point -> Math.abs(point.y())).max().orElseThrow();
    int thousands = (int) Math.max(0, Math.min(2, Math.log10(largest / 2) / 3));
    return new PlotRow.Panel(thousands == 0 ? title : words.get("plot.scaled." + thousands, title),
        points(plot, Math.pow(1000, thousands)), false, OptionalDouble.empty(),
        first == 0 ? OptionalDouble.empty() : OptionalDouble.of(second / first));
  }

  private static List<PlotRow.Point> points(Plot plot, double divisor) {
    return plot.points().stream().map(point -> new PlotRow.Point(point.x() / divisor, point.y() / divisor)).toList();
  }
}
