package org.orsastudio.birt.isolated;

import org.orsastudio.birt.content.Listing;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.RichText;
import org.orsastudio.birt.content.Tone;

/** Lays out running text. */
final class TextLayout {

  /** Deeper lists are indented no further, or their text would have no room. */
  static final int DEEPEST = 5;

  /** A paragraph of no more characters, about five lines, is not split between pages. */
  private static final int SHORT = 550;
  private static final double INDENT_MM = 7;
  private static final Style BODY = Style.text(9.5, Theme.INK).with("lineHeight", "13pt");

  private final Design design;

  TextLayout(Design design) {
    this.design = design;
  }

  static Style style(Tone tone) {
    if (Theme.isFilled(tone)) {
      return BODY.fill(Theme.fill(tone)).border("Left", 3, Theme.ink(tone)).padding(6, 8).margin(2, 5).unbroken();
    }
    boolean quiet = tone == Tone.QUIET;
    return Style.text(quiet ? 8 : 9.5, Theme.ink(tone)).padding(0, 0).margin(1, 5)
        .with("lineHeight", quiet ? "11pt" : "13pt");
  }

  void paragraph(Paragraph paragraph) {
    Style style = style(paragraph.tone());
    design.label(paragraph.text(), paragraph.text().length() <= SHORT ? style.unbroken() : style);
  }

  /** Each span is a label in the line, so that no markup is ever parsed. */
  void richText(RichText text) {
    boolean item = text.form() == RichText.Form.BULLET || text.form() == RichText.Form.NUMBERED;
    double margin = INDENT_MM * (Math.min(text.depth(), DEEPEST) + (text.form() == RichText.Form.PARAGRAPH ? 0 : 1));
    Style frame = Style.NONE.margin(1, item ? 2 : 5);
    if (text.spans().stream().mapToInt(span -> span.text().length()).sum() <= SHORT) {
      frame = frame.unbroken();
    }
    if (margin == 0) {
      design.openColumns("grid", frame, 1).open("row");
    } else {
      design.openColumns("grid", frame, margin, Theme.TEXT_WIDTH_MM - margin).open("row").cell(marker(text),
          BODY.padding(0, 0).with("paddingRight", "4pt").align("right").with("verticalAlign", "top"));
    }
    design.open("cell", text.form() == RichText.Form.QUOTE
        ? BODY.padding(0, 7).border("Left", 2, Theme.RULE) : BODY.padding(0, 0));
    for (RichText.Span span : text.spans()) {
      Style style = Style.NONE.padding(0, 0).with("display", "inline");
      style = span.bold() ? style.bold() : style;
      design.label(span.text(), span.italic() ? style.italic() : style);
    }
    design.close("cell", "row", "grid");
  }

  private static String marker(RichText text) {
    return switch (text.form()) {
      case PARAGRAPH, QUOTE -> "";
      case BULLET -> bullet(text.depth());
      case NUMBERED -> text.number() + ".";
    };
  }

  static String bullet(int depth) {
    return depth % 2 == 0 ? "•" : "–";
  }

  void listing(Listing listing) {
    design.openColumns("grid", Style.NONE.margin(2, 7), 1).open("row")
        .open("cell", Style.NONE.fill(Theme.PANEL).padding(5, 8));
    // indented by padding, since BIRT writes a run of spaces as characters that cannot be pasted into a study
    listing.text().lines().forEach(line -> design.label(line.strip(), Style.text(8.5, Theme.INK).padding(1, 0)
        .with("paddingLeft", 5 * Math.min(line.length() - line.stripLeading().length(), 8) + "pt")));
    design.close("cell", "row", "grid");
  }
}
