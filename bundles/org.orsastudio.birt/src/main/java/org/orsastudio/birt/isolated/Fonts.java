package org.orsastudio.birt.isolated;

import com.lowagie.text.DocumentException;
import com.lowagie.text.FontFactory;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The shipped typeface, so that a report looks the same on every machine, one without fonts included. */
final class Fonts {

  /** As in CSS. The later ones are for a browser that lacks the first. */
  static final String FAMILIES = "\"DejaVu Sans Condensed\", \"Arial\", sans-serif";

  private static final String REGULAR = "DejaVuSansCondensed.ttf";
  private static final List<String> VARIANTS = List.of("Bold", "Oblique", "BoldOblique");

  private final Path folder;
  private final Font regular;
  private final BaseFont forStamping;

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
    forStamping = register(REGULAR);
    for (String variant : VARIANTS) {
      register("DejaVuSansCondensed-" + variant + ".ttf");
    }
  }

  /** Also puts the font in iText's cache as bytes: from a file, it would embed it with a system call for each byte. */
  private BaseFont register(String name) throws IOException {
    Path file = folder.resolve(name);
    FontFactory.register(file.toString());
    try {
      return BaseFont.createFont(
          file.toString(), BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.CACHED, Files.readAllBytes(file), null);
    } catch (DocumentException e) {
      throw new IOException("the font " + file + " is damaged", e);
    }
  }

  /** BIRT's font settings. */
  URL forPdf() throws IOException {
    return folder.resolve("birt.xml").toUri().toURL();
  }

  /** For text added to a finished PDF. */
  BaseFont forStamping() {
    return forStamping;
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
