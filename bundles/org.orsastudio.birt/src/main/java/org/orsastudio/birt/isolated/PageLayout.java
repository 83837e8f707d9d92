package org.orsastudio.birt.isolated;

import java.io.IOException;
import org.eclipse.birt.chart.exception.ChartException;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.HeatMap;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.Listing;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Tone;

/** Sets the blocks of one document down A4 pages. */
final class PageLayout {

  private static final Style TIGHT = Style.NONE.padding(0, 0);

  private final Design design = new Design();
  private final GridLayout grids = new GridLayout(design);
  private final ChartLayout charts;

  PageLayout(ChartPainter painter) {
    charts = new ChartLayout(design, painter);
  }

  String design(Document document) throws IOException, ChartException {
    design.textProperty("title", document.title()).property("layoutPreference", "fixed layout");
    masterPage(document.footer());
    design.open("body");
    for (Block block : document.blocks()) {
      place(block);
    }
    return design.close("body").finish(Style.text(9.5, Theme.INK).with("fontFamily", Fonts.FAMILIES));
  }

  private void masterPage(String footer) {
    design.open("page-setup").open("simple-master-page name=\"page\"").property("type", "a4")
        .property("topMargin", "16mm").property("bottomMargin", "9mm").property("headerHeight", "0mm")
        .property("leftMargin", Theme.MARGIN_MM + "mm").property("rightMargin", Theme.MARGIN_MM + "mm")
        .property("footerHeight", "12mm").open("page-footer");
    Style cell = Style.text(7.5, Theme.GREY).padding(3, 0).border("Top", 0.5, Theme.RULE);
    design.openColumns("grid", Style.NONE.margin(8, 0), 156, 10, 2.5, 5.5).open("row").cell(footer, cell);
    counter("page-number", cell.align("right")).cell("/", cell.align("center"));
    counter("total-page", cell).close("row", "grid", "page-footer", "simple-master-page", "page-setup");
  }

  /** Without a locale of its own, a page count takes the digits of the machine's. */
  private Design counter(String type, Style cell) {
    return design.open("cell", cell).open("auto-text", TIGHT).property("type", type)
        .open("structure name=\"numberFormat\"").property("category", "Custom").property("pattern", "0")
        .property("locale", "en").close("structure", "auto-text", "cell");
  }

  private void place(Block block) throws IOException, ChartException {
    if (block instanceof Heading heading) {
      design.label(heading.text(), style(heading.level()));
    } else if (block instanceof Paragraph paragraph) {
      design.label(paragraph.text(), style(paragraph.tone()));
    } else if (block instanceof KeyFigures figures) {
      grids.keyFigures(figures);
    } else if (block instanceof Table table) {
      grids.table(table);
    } else if (block instanceof HeatMap map) {
      grids.heatMap(map);
    } else if (block instanceof Listing listing) {
      listing(listing);
    } else if (block instanceof PlotRow row) {
      charts.plots(row);
    } else {
      charts.chart((Chart) block);
    }
  }

  private static Style style(Heading.Level level) {
    Style style = switch (level) {
      case TITLE -> Style.text(21, Theme.NAVY).margin(0, 8).padding(5, 0).border("Bottom", 2, Theme.NAVY);
      case SECTION -> Style.text(15, Theme.NAVY).margin(14, 8).padding(3, 0).border("Bottom", 1, Theme.NAVY)
          .with("pageBreakBefore", "always");
      case SUBSECTION -> Style.text(11.5, Theme.NAVY).margin(10, 4).padding(0, 0);
      case TOPIC -> Style.text(9.5, Theme.NAVY).margin(9, 3).padding(0, 0).unbroken();
      case CAPTION -> style(Tone.PLAIN);
    };
    return (level == Heading.Level.CAPTION ? style : style.bold()).keptWithNext();
  }

  private static Style style(Tone tone) {
    if (Theme.isFilled(tone)) {
      return Style.text(9.5, Theme.INK).fill(Theme.fill(tone)).border("Left", 3, Theme.ink(tone)).padding(6, 8)
          .margin(2, 5).with("lineHeight", "13pt").unbroken();
    }
    boolean quiet = tone == Tone.QUIET;
    return Style.text(quiet ? 8 : 9.5, Theme.ink(tone)).padding(0, 0).margin(1, 5)
        .with("lineHeight", quiet ? "11pt" : "13pt");
  }

  private void listing(Listing listing) {
    design.openColumns("grid", Style.NONE.margin(2, 7), 1).open("row")
        .open("cell", Style.NONE.fill(Theme.PANEL).padding(5, 8));
    // indented by padding, since BIRT writes a run of spaces as characters that cannot be pasted into a study
    listing.text().lines().forEach(line -> design.label(line.strip(), Style.text(8.5, Theme.INK).padding(1, 0)
        .with("paddingLeft", 5 * Math.min(line.length() - line.stripLeading().length(), 8) + "pt")));
    design.close("cell", "row", "grid");
  }
}
