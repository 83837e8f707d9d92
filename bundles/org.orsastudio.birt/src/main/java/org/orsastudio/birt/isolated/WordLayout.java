package org.orsastudio.birt.isolated;

import static org.orsastudio.birt.isolated.WordXml.BOLD;
import static org.orsastudio.birt.isolated.WordXml.KEEP_WITH_NEXT;
import static org.orsastudio.birt.isolated.WordXml.colour;
import static org.orsastudio.birt.isolated.WordXml.field;
import static org.orsastudio.birt.isolated.WordXml.run;
import static org.orsastudio.birt.isolated.WordXml.size;
import static org.orsastudio.birt.isolated.WordXml.twips;
import static org.orsastudio.birt.isolated.WordXml.wrap;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Contents;
import org.orsastudio.birt.content.Cover;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.HeatMap;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.Listing;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.RichText;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.birt.content.XyChart;

/**
 * Writes a document as a DOCX of styled paragraphs, lists and tables. BIRT's own Word output sets the page in nested
 * tables, has no heading styles and embeds rich text as HTML, none of which can be edited with ease.
 */
final class WordLayout {

  private static final String NORMAL = "Normal";
  private static final String NEW_PAGE = "<w:pageBreakBefore/>";

  private final Document document;
  private final Artwork artwork;
  private final Theme theme;
  private final WordTables tables;
  private final WordLists lists = new WordLists();
  private final WordPackage file = new WordPackage();
  private final StringBuilder body = new StringBuilder();

  private WordLayout(Document document, Artwork artwork) {
    this.document = document;
    this.artwork = artwork;
    theme = new Theme(document.branding());
    tables = new WordTables(theme);
  }

  static byte[] write(Document document, Artwork artwork) throws IOException {
    return new WordLayout(document, artwork).write();
  }

  private byte[] write() throws IOException {
    IntStream.range(0, document.blocks().size()).forEach(this::place);
    file.add("styles", WordStyles.part(theme, document.locale()));
    file.add("numbering", lists.part());
    file.add("footer", WordXml.HEAD + "<w:ftr " + WordXml.NAMESPACE + ">" + WordXml.paragraph("Footer", "",
        run(document.footer()) + WordXml.TAB + field("PAGE") + run(" / ") + field("NUMPAGES")) + "</w:ftr>");
    // Only the word processor knows on which page it will set a heading.
    file.add("settings", WordXml.HEAD + "<w:settings " + WordXml.NAMESPACE + ">"
        + (has(Contents.class) ? WordXml.value("updateFields", true) : "") + wrap("compat", "<w:compatSetting"
        + " w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/>")
        + "</w:settings>");
    String page = "<w:footerReference w:type=\"default\" r:id=\"footer\"/><w:pgSz w:w=\"" + twips(210) + "\" w:h=\""
        + twips(297) + "\"/><w:pgMar w:top=\"" + twips(16) + "\" w:right=\"" + twips(Theme.MARGIN_MM) + "\" w:bottom=\""
        + twips(21) + "\" w:left=\"" + twips(Theme.MARGIN_MM) + "\" w:header=\"0\" w:footer=\"" + twips(11)
        + "\" w:gutter=\"0\"/>" + (has(Cover.class) ? "<w:titlePg/>" : "");
    return file.finish(document.title(), WordXml.HEAD + "<w:document " + WordXml.NAMESPACE + " xmlns:r=\""
        + WordXml.RELATIONS + "\">" + wrap("body", body + wrap("sectPr", page)) + "</w:document>");
  }

  private boolean has(Class<? extends Block> sort) {
    return document.blocks().stream().anyMatch(sort::isInstance);
  }

  private void place(int place) {
    Block block = document.blocks().get(place);
    String start = PageLayout.startsPage(document, place) ? NEW_PAGE : "";
    if (block instanceof Heading heading) {
      heading(heading, place, start);
    } else if (block instanceof Contents contents) {
      add("TOCHeading", start, run(contents.title()));
      contents(ContentsEntry.after(place, document));
    } else {
      if (!start.isEmpty()) {
        add("AfterTable", start, "");
      }
      place(block);
    }
  }

  private void place(Block block) {
    if (block instanceof Cover cover) {
      cover(cover);
    } else if (block instanceof Paragraph paragraph) {
      paragraph(paragraph);
    } else if (block instanceof RichText text) {
      richText(text);
    } else if (block instanceof Listing listing) {
      listing.text().lines().forEach(line -> add("Listing", "", run(line)));
    } else if (block instanceof KeyFigures figures) {
      body.append(tables.keyFigures(figures));
    } else if (block instanceof Table table) {
      body.append(tables.table(table));
    } else if (block instanceof HeatMap map) {
      body.append(tables.heatMap(map));
    } else if (block instanceof PlotRow row) {
      body.append(tables.titles(row));
      add(NORMAL, "", file.add(artwork.picture(row),
          row.panels().stream().map(PlotRow.Panel::title).collect(Collectors.joining("; "))));
    } else if (block instanceof Chart chart) {
      add("Caption", "", run(chart.title()));
      add(NORMAL, KEEP_WITH_NEXT, file.add(artwork.picture(chart), chart.title()));
      legend(theme.keys(chart));
    } else if (block instanceof XyChart chart) {
      add("Caption", "", run(chart.title()));
      add("Note", KEEP_WITH_NEXT, run(chart.y().title()));
      add(NORMAL, KEEP_WITH_NEXT, file.add(artwork.picture(chart), chart.title()));
      add("Note", KEEP_WITH_NEXT + WordXml.value("jc", "center"), run(chart.x().title()));
      legend(theme.keys(chart));
    }
  }

  private void legend(List<Theme.Key> keys) {
    add("Note", "", keys.stream().map(key -> run(key.symbol() + "\u00A0", colour(key.colour()))
        + run(key.label() + "\u2003 ", colour(Theme.INK))).collect(Collectors.joining()));
  }

  private void cover(Cover cover) {
    add(NORMAL, "", artwork.logo().map(logo -> file.add(logo, "logo")).orElse(""));
    add("Subtitle", "", run(cover.kind()));
    add("Title", "", run(cover.title(), size(FrontMatter.titleType(cover))));
    int values = WordXml.TEXT_WIDTH / 4;
    cover.facts().forEach(fact -> add(NORMAL, "<w:ind w:left=\"" + values + "\" w:hanging=\"" + values + "\"/>",
        run(fact.label(), colour(Theme.GREY) + size(10.5)) + WordXml.TAB + run(fact.value(), size(10.5))));
    if (!cover.note().isEmpty()) {
      add(NORMAL, WordXml.shading(Theme.PANEL) + WordXml.spacing(20, 0), run(cover.note()));
    }
  }

  /** One field spans the entries, so that updating it picks up the headings that the user adds. */
  private void contents(List<ContentsEntry> entries) {
    String levels = entries.stream().allMatch(ContentsEntry::section) ? "1-1" : "1-2";
    for (int index = 0; index < entries.size(); index++) {
      ContentsEntry entry = entries.get(index);
      add(entry.section() ? "TOC1" : "TOC2", "",
          (index == 0 ? WordXml.openField("TOC \\o \"" + levels + "\" \\h") : "")
          + "<w:hyperlink w:anchor=\"" + entry.bookmark() + "\">" + run(entry.text()) + WordXml.TAB
          + field("PAGEREF " + entry.bookmark() + " \\h") + "</w:hyperlink>"
          + (index == entries.size() - 1 ? WordXml.closeField() : ""));
    }
  }

  private void heading(Heading heading, int place, String start) {
    String text = run(heading.text());
    if (ContentsEntry.lists(heading.level())) {
      text = "<w:bookmarkStart w:id=\"" + place + "\" w:name=\"" + ContentsEntry.bookmark(place) + "\"/>" + text
          + "<w:bookmarkEnd w:id=\"" + place + "\"/>";
    }
    add(switch (heading.level()) {
      case TITLE -> "Title";
      case SECTION -> "Heading1";
      case SUBSECTION -> "Heading2";
      case TOPIC -> "Heading3";
      case CAPTION -> NORMAL;
    }, (heading.level() == Heading.Level.CAPTION ? KEEP_WITH_NEXT : "") + start, text);
  }

  private void paragraph(Paragraph paragraph) {
    Tone tone = paragraph.tone();
    if (Theme.isFilled(tone)) {
      add("Verdict", wrap("pBdr", WordXml.border("top", 0.5, 4, Theme.fill(tone))
          + WordXml.border("left", 3, 6, Theme.ink(tone)) + WordXml.border("bottom", 0.5, 4, Theme.fill(tone)))
          + WordXml.shading(Theme.fill(tone)), run(paragraph.text()));
    } else {
      add(tone == Tone.QUIET ? "Note" : NORMAL, "", run(paragraph.text()));
    }
  }

  private void richText(RichText text) {
    String runs = text.spans().stream()
        .map(span -> run(span.text(), (span.bold() ? BOLD : "") + (span.italic() ? "<w:i/>" : "")))
        .collect(Collectors.joining());
    switch (text.form()) {
      case PARAGRAPH -> add(NORMAL, WordXml.indent(400 * Math.min(text.depth(), TextLayout.DEEPEST)), runs);
      case QUOTE -> add("Quote", "", runs);
      case BULLET, NUMBERED -> add("ListParagraph", lists.next(text), runs);
    }
  }

  private void add(String style, String properties, String runs) {
    body.append(WordXml.paragraph(style, properties, runs));
  }
}
