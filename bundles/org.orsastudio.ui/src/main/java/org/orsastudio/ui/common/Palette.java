package org.orsastudio.ui.common;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.orsastudio.birt.content.Tone;

/** The workbench's colours, which are the report's, and its fonts. */
public final class Palette {

  public static final Color INK = of(0x1F2933);
  public static final Color NAVY = of(0x16365C);
  public static final Color BLUE = of(0x2B6FA8);
  public static final Color GREY = of(0x5F6B7A);
  public static final Color RULE = of(0xD5DBE3);
  public static final Color PANEL = of(0xEDF1F6);
  public static final Color WHITE = of(0xFFFFFF);

  private static final int[] SERIES = {0x3B8BC9, 0xE69F00, 0x1B9E77, 0xB565A7, 0x8C6239, 0x8FD0F0, 0xD9622B, 0xA6B83A,
      0x6A5ACD, 0x9AA5B1, 0xF2B5D4, 0x0F6466, 0xF0E442, 0x7A1F4B, 0xB8E0C2};

  private Palette() {
  }

  public static Color series(int index) {
    return of(SERIES[index % SERIES.length]);
  }

  public static Color of(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  public static Color ink(Tone tone) {
    return switch (tone) {
      case PLAIN -> INK;
      case QUIET -> GREY;
      case GOOD -> of(0x1B6340);
      case CAUTION -> of(0x7A5A00);
      case SERIOUS -> of(0x8A3F00);
      case BAD -> of(0xA31D1D);
    };
  }

  /** The background of a judgement; a plain or quiet text has none. */
  public static Optional<Color> fill(Tone tone) {
    return switch (tone) {
      case PLAIN, QUIET -> Optional.empty();
      case GOOD -> Optional.of(of(0xDCEFE2));
      case CAUTION -> Optional.of(of(0xFCF2CF));
      case SERIOUS -> Optional.of(of(0xFBD9B5));
      case BAD -> Optional.of(of(0xF7CCCC));
    };
  }

  /** The system's font, so many points larger. */
  public static Font font(int larger, int style) {
    return JFaceResources.getResources()
        .create(JFaceResources.getDefaultFontDescriptor().increaseHeight(larger).setStyle(style));
  }

  public static Font plain() {
    return font(0, SWT.NORMAL);
  }

  public static Font bold() {
    return font(0, SWT.BOLD);
  }

  public static Font small() {
    return font(-1, SWT.NORMAL);
  }
}
