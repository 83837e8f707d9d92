package org.orsastudio.birt.isolated;

import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Contents;
import org.orsastudio.birt.content.Cover;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.HeatMap;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.Listing;
import org.orsastudio.birt.content.PageBreak;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.RichText;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.birt.content.XyChart;

/** Sets the blocks of one document down A4 pages. */
final class PageLayout {

  /** The master page of the cover. */
  static final String BARE_PAGE = "bare";

  private static final String NUMBERED_PAGE = "numbered";
  private static final Style TIGHT = Style.NONE.padding(0, 0);

  private final Document document;
  private final Artwork artwork;
  private final Theme theme;
  private final Design design = new Design();
  private final TextLayout text = new TextLayout(design);
  private final FrontMatter front;
  private final GridLayout grids;
  private final ChartLayout charts;

  private PageLayout(Document document, Artwork artwork) {
    this.document = document;
    this.artwork = artwork;
    theme = new Theme(document.branding());
    front = new FrontMatter(design, theme);
    grids = new GridLayout(design, theme);
    charts = new ChartLayout(design, theme);
  }

  /** The BIRT design of a document. */
  static String design(Document document, Artwork artwork) {
    return new PageLayout(document, artwork).design();
  }

  private String design() {
    design.textProperty("title", document.title()).property("layoutPreference", "fixed layout");
    masterPages();
    design.open("body");
    for (int place = 0; place < document.blocks().size(); place++) {
      if (startsPage(document, place)) {
        design.label("", TIGHT.with("fontSize", "1pt").with("pageBreakBefore", "always")
            .with("masterPage", NUMBERED_PAGE).keptWithNext());
      }
      place(place);
    }
    return design.close("body").finish(Style.text(9.5, Theme.INK).with("fontFamily", Fonts.FAMILIES));
  }

  /** Whether a block other than the first stands at the top of a page. */
  static boolean startsPage(Document document, int place) {
    Block block = document.blocks().get(place);
    if (block instanceof PageBreak || document.blocks().stream().limit(place).allMatch(PageBreak.class::isInstance)) {
      return false;
    }
    Block before = document.blocks().get(place - 1);
    return block instanceof Contents || before instanceof Cover || before instanceof Contents
        || before instanceof PageBreak;
  }

  private void masterPages() {
    design.open("page-setup");
    openMasterPage(NUMBERED_PAGE).open("page-footer");
    Style cell = Style.text(7.5, Theme.GREY).padding(3, 0).border("Top", 0.5, Theme.RULE);
    design.openColumns("grid", Style.NONE.margin(8, 0), 156, 10, 2.5, 5.5).open("row").cell(document.footer(), cell);
    counter("page-number", cell.align("right")).cell("/", cell.align("center"));
    counter("total-page", cell).close("row", "grid", "page-footer", "simple-master-page");
    openMasterPage(BARE_PAGE).close("simple-master-page", "page-setup");
  }

  private Design openMasterPage(String name) {
    return design.open("simple-master-page name=\"" + name + "\"").property("type", "a4")
        .property("topMargin", "16mm").property("bottomMargin", "9mm").property("headerHeight", "0mm")
        .property("leftMargin", Theme.MARGIN_MM + "mm").property("rightMargin", Theme.MARGIN_MM + "mm")
        .property("footerHeight", "12mm");
  }

  /** Without a locale of its own, a page count takes the digits of the machine's. */
  private Design counter(String type, Style cell) {
    return design.open("cell", cell).open("auto-text", TIGHT).property("type", type)
        .open("structure name=\"numberFormat\"").property("category", "Custom").property("pattern", "0")
        .property("locale", "en").close("structure", "auto-text", "cell");
  }

  private void place(int place) {
    Block block = document.blocks().get(place);
    if (block instanceof Cover cover) {
      front.cover(cover, artwork.logo());
    } else if (block instanceof Contents contents) {
      design.label(contents.title(), style(Heading.Level.SECTION, place));
      front.contents(ContentsEntry.after(place, document));
    } else if (block instanceof Heading heading) {
      heading(heading, place);
    } else if (block instanceof Paragraph paragraph) {
      text.paragraph(paragraph);
    } else if (block instanceof RichText rich) {
      text.richText(rich);
    } else if (block instanceof Listing listing) {
      text.listing(listing);
    } else if (block instanceof KeyFigures figures) {
      grids.keyFigures(figures);
    } else if (block instanceof Table table) {
      grids.table(table);
    } else if (block instanceof HeatMap map) {
      grids.heatMap(map);
    } else if (block instanceof PlotRow row) {
      charts.plots(row, artwork.picture(row));
    } else if (block instanceof XyChart chart) {
      charts.chart(chart, artwork.picture(chart));
    } else if (block instanceof Chart chart) {
      charts.chart(chart, artwork.picture(chart));
    }
  }

  private void heading(Heading heading, int place) {
    design.open("label", style(heading.level(), place));
    if (ContentsEntry.lists(heading.level())) {
      design.bookmark(ContentsEntry.bookmark(place));
    }
    design.textProperty("text", heading.text()).close("label");
  }

  private Style style(Heading.Level level, int place) {
    Style style = switch (level) {
      case TITLE -> Style.text(21, theme.heading()).margin(0, 8).padding(5, 0).border("Bottom", 2, theme.accent());
      case SECTION -> Style.text(15, theme.heading()).margin(startsPage(document, place) ? 0 : 20, 8).padding(3, 0)
          .border("Bottom", 1, theme.accent());
      case SUBSECTION -> Style.text(11.5, theme.heading()).margin(10, 4).padding(0, 0).unbroken();
      case TOPIC -> Style.text(9.5, theme.heading()).margin(9, 3).padding(0, 0).unbroken();
      case CAPTION -> TextLayout.style(Tone.PLAIN);
    };
    return (level == Heading.Level.CAPTION ? style : style.bold()).keptWithNext();
  }
}
