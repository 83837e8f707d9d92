package org.orsastudio.ui.page;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Listing;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.ui.common.Palette;

/**
 * A heading, a paragraph or a listing.
 *
 * @param above the space before it, in pixels
 */
record TextDrawing(String text, Font font, Color ink, Optional<Color> fill, int above) implements Drawing {

  private static final int PADDING = 8;

  static TextDrawing of(Heading heading) {
    Font font = switch (heading.level()) {
      case TITLE, SECTION -> Palette.font(4, SWT.BOLD);
      case SUBSECTION -> Palette.font(1, SWT.BOLD);
      case TOPIC -> Palette.bold();
      case CAPTION -> Palette.plain();
    };
    return new TextDrawing(heading.text(), font, heading.level() == Heading.Level.CAPTION ? Palette.INK : Palette.NAVY,
        Optional.empty(), 4);
  }

  static TextDrawing of(Paragraph paragraph) {
    Tone tone = paragraph.tone();
    return new TextDrawing(
        paragraph.text(), tone == Tone.QUIET ? Palette.small() : Palette.plain(), Palette.ink(tone), Palette.fill(tone),
            0);
  }

  static TextDrawing of(Listing listing) {
    return new TextDrawing(listing.text(), JFaceResources.getTextFont(), Palette.INK, Optional.of(Palette.PANEL), 0);
  }

  @Override
  public int draw(Pen pen, int width) {
    int padding = fill.isPresent() ? PADDING : 0;
    int height = pen.height(text, font, width - 2 * padding) + 2 * padding;
    fill.ifPresent(colour -> pen.box(colour, 0, above, width, height));
    pen.text(text, font, ink, padding, above + padding, width - 2 * padding, SWT.LEFT);
    return above + height;
  }
}
