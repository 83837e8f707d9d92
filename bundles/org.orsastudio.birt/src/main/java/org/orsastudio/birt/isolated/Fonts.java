package org.orsastudio.birt.isolated;

import com.lowagie.text.FontFactory;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;

/** The shipped typeface, so that a report looks the same on every machine, one without fonts included. */
final class Fonts {

  /** As in CSS. The later ones are for a browser that lacks the first. */
  static final String FAMILIES = "\"DejaVu Sans Condensed\", \"Arial\", sans-serif";

  private static final String REGULAR = "DejaVuSansCondensed.ttf";
  private static final String BOLD = "DejaVuSansCondensed-Bold.ttf";

  private final Path folder;
  private final Font regular;

  Fonts(Path folder) throws IOException {
    this.folder = folder;
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    if (System.getProperty("os.name", "").equals("Linux")) {
      // left to itself, Java lists the system's fonts, caches them in the home folder and fails if there are none
      System.getProperties().putIfAbsent("sun.awt.fontconfig", folder.resolve("awt.properties").toString());
    }
    try {
      regular = Font.createFont(Font.TRUETYPE_FONT, folder.resolve(REGULAR).toFile());
    } catch (FontFormatException e) {
      throw new IOException("the font " + folder.resolve(REGULAR) + " is damaged", e);
    }
    FontFactory.register(folder.resolve(REGULAR).toString());
    FontFactory.register(folder.resolve(BOLD).toString());
  }

  /** BIRT's font settings. */
  URL forPdf() throws IOException {
    return folder.resolve("birt.xml").toUri().toURL();
  }

  Font forCharts() {
    return regular;
  }

  /** Puts the replacement character where the typeface has no glyph, which the PDF would otherwise leave out. */
  String markMissingGlyphs(String text) {
    StringBuilder marked = new StringBuilder(text.length());
    text.codePoints().forEach(
        character -> marked.appendCodePoint(character < 0x80 || regular.canDisplay(character) ? character : 0xFFFD));
    return marked.toString();
  }
}
