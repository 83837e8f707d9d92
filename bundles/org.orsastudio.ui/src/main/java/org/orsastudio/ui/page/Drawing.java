package org.orsastudio.ui.page;

import java.util.Optional;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.HeatMap;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.Listing;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.RichText;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.XyChart;
import org.orsastudio.ui.common.Words;

/** A block of the report, on screen. */
interface Drawing {

  /** Draws from the origin across the width, and returns the height taken. */
  int draw(Pen pen, int width);

  /** Below this it would be unreadable, so the page scrolls sideways. */
  default int leastWidth(Pen pen) {
    return 0;
  }

  /** What it says, for the clipboard and for screen readers. */
  String text();

  /** What to tell of the point under the pointer, as last drawn. */
  default Optional<String> tip(int x, int y) {
    return Optional.empty();
  }

  static Drawing of(Block block) {
    if (block instanceof Heading heading) {
      return TextDrawing.of(heading);
    } else if (block instanceof Paragraph paragraph) {
      return TextDrawing.of(paragraph);
    } else if (block instanceof Listing listing) {
      return TextDrawing.of(listing);
    } else if (block instanceof KeyFigures figures) {
      return new KeyFiguresDrawing(figures);
    } else if (block instanceof Table table) {
      return new TableDrawing(table);
    } else if (block instanceof HeatMap map) {
      return new HeatMapDrawing(map);
    } else if (block instanceof Chart chart) {
      return new ChartDrawing(chart);
    } else if (block instanceof XyChart chart) {
      return new XyDrawing(chart);
    } else if (block instanceof RichText text) {
      return new RichTextDrawing(text);
    } else if (block instanceof PlotRow plots) {
      return new PlotDrawing(plots);
    }
    return TextDrawing.of(Paragraph.footnote(Words.get("page.export_only")));
  }
}
