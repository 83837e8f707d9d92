package org.orsastudio.birt.isolated;

import java.util.List;
import java.util.stream.DoubleStream;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.XyChart;

/** Lays out pictures. Titles and legends are text beside the picture, so that they wrap and can be searched. */
final class ChartLayout {

  private static final Style TIGHT = Style.NONE.padding(0, 0);
  private static final int KEYS_PER_ROW = 3;

  private final Design design;
  private final Theme theme;

  ChartLayout(Design design, Theme theme) {
    this.design = design;
    this.theme = theme;
  }

  void chart(Chart chart, Picture picture) {
    openFrame(chart.title()).image(picture);
    closeWithLegend(theme.keys(chart));
  }

  void chart(XyChart chart, Picture picture) {
    Style axis = Style.text(8, Theme.GREY).padding(1, 2);
    openFrame(chart.title()).label(chart.y().title(), axis).image(picture)
        .label(chart.x().title(), axis.align("center"));
    closeWithLegend(theme.keys(chart));
  }

  private void closeWithLegend(List<Theme.Key> keys) {
    design.openColumns("grid", TIGHT, 5, 53, 5, 53, 5, 53);
    for (int first = 0; first < keys.size(); first += KEYS_PER_ROW) {
      design.open("row");
      for (Theme.Key key : keys.subList(first, Math.min(first + KEYS_PER_ROW, keys.size()))) {
        design.cell(key.symbol(), Style.text(8, key.colour()).padding(1, 2).align("right"))
            .cell(key.label(), Style.text(8, Theme.INK).padding(1, 2));
      }
      design.close("row");
    }
    design.close("grid", "cell", "row", "grid");
  }

  void plots(PlotRow row, Picture picture) {
    openFrame().openColumns("grid", TIGHT, DoubleStream.generate(() -> 1).limit(PlotRow.MOST_PANELS).toArray())
        .open("row");
    Style title = Style.text(7.5, theme.heading()).padding(1, 3).align("center").with("verticalAlign", "bottom");
    row.panels().forEach(panel -> design.cell(panel.title(), title));
    design.close("row", "grid").image(picture).close("cell", "row", "grid");
  }

  private Design openFrame(String title) {
    return openFrame().label(title, Style.text(9.5, theme.heading()).bold().padding(2, 0));
  }

  private Design openFrame() {
    return design.openColumns("grid", Style.NONE.margin(6, 6).unbroken(), 1).open("row", Style.NONE.unbroken())
        .open("cell", TIGHT);
  }
}
