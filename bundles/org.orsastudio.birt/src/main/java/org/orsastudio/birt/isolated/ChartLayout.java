package org.orsastudio.birt.isolated;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.birt.chart.exception.ChartException;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.PlotRow;

/** Lays out pictures. Titles and legends are text beside the picture, so that they wrap and can be searched. */
final class ChartLayout {

  private static final Style TIGHT = Style.NONE.padding(0, 0);
  private static final int KEYS_PER_ROW = 3;

  private record Key(String symbol, String colour, String label) {
  }

  private final Design design;
  private final ChartPainter painter;

  ChartLayout(Design design, ChartPainter painter) {
    this.design = design;
    this.painter = painter;
  }

  void chart(Chart chart) throws IOException, ChartException {
    openFrame().label(chart.title(), Style.text(9.5, Theme.NAVY).bold().padding(2, 0)).image(painter.paint(chart))
        .openColumns("grid", TIGHT, 5, 53, 5, 53, 5, 53);
    List<Key> keys = keys(chart);
    for (int first = 0; first < keys.size(); first += KEYS_PER_ROW) {
      design.open("row");
      for (Key key : keys.subList(first, Math.min(first + KEYS_PER_ROW, keys.size()))) {
        design.cell(key.symbol(), Style.text(8, key.colour()).padding(1, 2).align("right"))
            .cell(key.label(), Style.text(8, Theme.INK).padding(1, 2));
      }
      design.close("row");
    }
    design.close("grid", "cell", "row", "grid");
  }

  void plots(PlotRow row) throws IOException, ChartException {
    openFrame().openColumns("grid", TIGHT, DoubleStream.generate(() -> 1).limit(PlotRow.MOST_PANELS).toArray())
        .open("row");
    Style title = Style.text(7.5, Theme.NAVY).padding(1, 3).align("center").with("verticalAlign", "bottom");
    row.panels().forEach(panel -> design.cell(panel.title(), title));
    design.close("row", "grid").image(painter.paint(row)).close("cell", "row", "grid");
  }

  private Design openFrame() {
    return design.openColumns("grid", Style.NONE.margin(6, 6).unbroken(), 1).open("row", Style.NONE.unbroken())
        .open("cell", TIGHT);
  }

  private static List<Key> keys(Chart chart) {
    List<Key> keys = new ArrayList<>();
    chart.bands().forEach(band -> keys.add(new Key("■", Theme.band(keys.size()), band.label())));
    List<String> colours = Theme.colours(chart);
    for (int index = 0; index < colours.size(); index++) {
      Chart.Series series = chart.series().get(index);
      if (series.shape() != Chart.Shape.GAP) {
        keys.add(new Key(series.shape() == Chart.Shape.BAR ? "■" : "●", colours.get(index), series.label()));
      }
    }
    return keys;
  }
}
