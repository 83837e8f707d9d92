package org.orsastudio.birt.isolated;

import java.util.List;
import java.util.Optional;
import org.orsastudio.birt.Format;
import org.orsastudio.birt.content.Cover;

/** Lays out the cover and the table of contents. */
final class FrontMatter {

  static final double ENTRY_TYPE = 8.5;

  private static final Style TIGHT = Style.NONE.padding(0, 0);

  private final Design design;
  private final Theme theme;

  FrontMatter(Design design, Theme theme) {
    this.design = design;
    this.theme = theme;
  }

  void cover(Cover cover, Optional<Picture> logo) {
    design.openColumns("grid", Style.NONE.with("masterPage", PageLayout.BARE_PAGE), 1)
        .open("row").property("height", "68mm").open("cell", TIGHT);
    logo.ifPresent(design::image);
    // an empty row would lose its height
    design.label("\u00A0", TIGHT).close("cell", "row", "grid")
        .label(cover.kind(), Style.text(13, Theme.GREY).padding(0, 0).margin(0, 8))
        .label(cover.title(), Style.text(titleType(cover), theme.heading()).bold().padding(0, 0).margin(0, 22)
            .with("paddingBottom", "14pt").border("Bottom", 3, theme.accent()));
    if (!cover.facts().isEmpty()) {
      design.openColumns("grid", Style.NONE.margin(0, 20), 1, 3);
      cover.facts().forEach(fact -> design.open("row").cell(fact.label(), Style.text(10.5, Theme.GREY).padding(4, 0))
          .cell(fact.value(), Style.text(10.5, Theme.INK).padding(4, 0)).close("row"));
      design.close("grid");
    }
    if (!cover.note().isEmpty()) {
      design.label(cover.note(), Style.text(9.5, Theme.INK).fill(Theme.PANEL).padding(8, 10));
    }
  }

  static double titleType(Cover cover) {
    return cover.title().length() <= 120 ? 28 : 16;
  }

  /** The page numbers are not known yet: each entry leaves a named blank, which {@link PdfNavigation} fills. */
  void contents(List<ContentsEntry> entries) {
    if (entries.isEmpty()) {
      return;
    }
    design.openColumns("grid", Style.NONE, 162, 12);
    double room = entries.size() <= 30 ? 3.5 : 1;
    for (ContentsEntry entry : entries) {
      Style cell = entry.section() ? Style.NONE.padding(room + 0.5, 0).border("Top", 0.5, Theme.RULE)
          : Style.NONE.padding(room, 0);
      Style text = entry.section() ? Style.text(ENTRY_TYPE, theme.heading()).bold() : Style.text(ENTRY_TYPE, Theme.INK);
      design.open("row", Style.NONE.unbroken()).open("cell", cell.with("paddingLeft", entry.section() ? "0pt" : "14pt"))
          .open("label", text.padding(0, 0)).hiddenIn(Format.PDF).linkTo(entry.bookmark())
          .textProperty("text", entry.text()).close("label")
          // BIRT underlines every link in a PDF, so those are added with the page numbers
          .open("label", text.padding(0, 0)).hiddenIn(Format.HTML).textProperty("text", entry.text())
          .close("label", "cell").open("cell", cell).open("label", Style.text(ENTRY_TYPE, Theme.INK).padding(0, 0))
          .bookmark(entry.blank()).textProperty("text", "\u00A0").close("label", "cell", "row");
    }
    design.close("grid");
  }
}
