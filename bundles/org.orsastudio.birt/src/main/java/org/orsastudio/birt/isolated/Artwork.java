package org.orsastudio.birt.isolated;

import java.awt.Font;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.birt.chart.exception.ChartException;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.UserFile;
import org.orsastudio.birt.content.XyChart;

/** A document's pictures, drawn once for all its formats. */
record Artwork(Optional<Picture> logo, Map<Block, Picture> charts) {

  static Artwork of(Document document, Font font) throws IOException, ChartException {
    Optional<UserFile> file = document.branding().logo();
    Optional<Picture> logo = file.isPresent() ? Optional.of(Logo.read(file.get())) : Optional.empty();
    ChartPainter painter = new ChartPainter(font, new Theme(document.branding()), document.locale());
    Map<Block, Picture> charts = new HashMap<>();
    for (Block block : document.blocks()) {
      if (block instanceof Chart chart) {
        charts.put(block, painter.paint(chart));
      } else if (block instanceof XyChart chart) {
        charts.put(block, painter.paint(chart));
      } else if (block instanceof PlotRow row) {
        charts.put(block, painter.paint(row));
      }
    }
    return new Artwork(logo, charts);
  }

  Picture picture(Block block) {
    return Objects.requireNonNull(charts.get(block));
  }
}
