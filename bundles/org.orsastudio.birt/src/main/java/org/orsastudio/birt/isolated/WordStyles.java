package org.orsastudio.birt.isolated;

import static org.orsastudio.birt.isolated.WordXml.BOLD;
import static org.orsastudio.birt.isolated.WordXml.KEEP_WITH_NEXT;
import static org.orsastudio.birt.isolated.WordXml.border;
import static org.orsastudio.birt.isolated.WordXml.colour;
import static org.orsastudio.birt.isolated.WordXml.shading;
import static org.orsastudio.birt.isolated.WordXml.size;
import static org.orsastudio.birt.isolated.WordXml.spacing;
import static org.orsastudio.birt.isolated.WordXml.value;
import static org.orsastudio.birt.isolated.WordXml.wrap;

import java.util.Locale;

/** The named styles of the DOCX. Word knows its own, such as "heading 1", by their English names in any language. */
final class WordStyles {

  private static final String FONT = "<w:rFonts w:ascii=\"Arial\" w:hAnsi=\"Arial\" w:cs=\"Arial\"/>";
  private static final String CELL_MARGINS = "<w:tblCellMar><w:left w:w=\"60\" w:type=\"dxa\"/>"
      + "<w:right w:w=\"60\" w:type=\"dxa\"/></w:tblCellMar>";

  private WordStyles() {
  }

  static String part(Theme theme, Locale locale) {
    String ink = colour(theme.heading());
    return WordXml.HEAD + "<w:styles " + WordXml.NAMESPACE + ">"
        + wrap("docDefaults", wrap("rPrDefault",
            wrap("rPr", FONT + colour(Theme.INK) + size(9.5) + value("lang", locale.toLanguageTag()))))
        + "<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\">" + value("name", "Normal")
        + "<w:qFormat/>" + wrap("pPr", "<w:widowControl/>" + spacing(2, 6)) + "</w:style>"
        + style("Title", "Title", wrap("pBdr", border("bottom", 3, 12, theme.accent())) + spacing(0, 22),
            BOLD + ink + size(28))
        + style("Subtitle", "Subtitle", spacing(130, 8), colour(Theme.GREY) + size(13))
        + style("Heading1", "heading 1", section(theme) + value("outlineLvl", 0), BOLD + ink + size(15))
        + style("Heading2", "heading 2", KEEP_WITH_NEXT + spacing(12, 4) + value("outlineLvl", 1),
            BOLD + ink + size(11.5))
        + style("Heading3", "heading 3", KEEP_WITH_NEXT + spacing(10, 3) + value("outlineLvl", 2), BOLD + ink)
        + style("TOCHeading", "TOC Heading", section(theme), BOLD + ink + size(15))
        + style("TOC1", "toc 1", rightTab("dot") + spacing(3, 1), BOLD + ink + size(8.5))
        + style("TOC2", "toc 2", rightTab("dot") + spacing(0, 1) + WordXml.indent(280), size(8.5))
        + style("Caption", "caption", KEEP_WITH_NEXT + spacing(8, 2), BOLD + ink)
        + style("ListParagraph", "List Paragraph", spacing(1, 3), "")
        + style("Quote", "Quote", wrap("pBdr", border("left", 2, 7, Theme.RULE)) + WordXml.indent(540), "")
        + style("Note", "Note", "", colour(Theme.GREY) + size(8))
        + style("Verdict", "Verdict", "<w:keepLines/>" + spacing(4, 8) + WordXml.indent(160), "")
        + style("Listing", "Listing", shading(Theme.PANEL) + spacing(0, 0), size(8.5))
        + style("TableText", "Table Text", spacing(2, 2), size(8))
        + style("TableHead", "Table Head", KEEP_WITH_NEXT + spacing(3, 3), BOLD + colour(theme.headInk()) + size(8))
        + style("AfterTable", "After Table", spacing(0, 0), size(5))
        + style("Footer", "footer", wrap("pBdr", border("top", 0.5, 4, Theme.RULE)) + rightTab("none") + spacing(0, 0),
            colour(Theme.GREY) + size(7.5))
        + "<w:style w:type=\"table\" w:styleId=\"Figures\">" + value("name", "Figures") + wrap("tblPr", wrap(
            "tblBorders", border("bottom", 0.5, 0, Theme.RULE) + border("insideH", 0.5, 0, Theme.RULE)) + CELL_MARGINS)
        + "</w:style><w:style w:type=\"table\" w:styleId=\"Tiles\">" + value("name", "Tiles") + wrap("tblPr", wrap(
            "tblBorders", border("insideH", 2, 0, Theme.WHITE) + border("insideV", 2, 0, Theme.WHITE)) + CELL_MARGINS)
        + "</w:style></w:styles>";
  }

  private static String section(Theme theme) {
    return KEEP_WITH_NEXT + wrap("pBdr", border("bottom", 1, 3, theme.accent())) + spacing(20, 8);
  }

  private static String rightTab(String leader) {
    return wrap("tabs", "<w:tab w:val=\"right\" w:leader=\"" + leader + "\" w:pos=\"" + WordXml.TEXT_WIDTH + "\"/>");
  }

  private static String style(String id, String name, String paragraph, String characters) {
    return "<w:style w:type=\"paragraph\" w:styleId=\"" + id + "\">" + value("name", name) + value("basedOn", "Normal")
        + (id.contains("Heading") ? value("next", "Normal") : "") + "<w:qFormat/>" + wrap("pPr", paragraph)
        + wrap("rPr", characters) + "</w:style>";
  }
}
