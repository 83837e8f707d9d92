package org.orsastudio.birt.content;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * An insurer's own look. Colours are written {@code #RRGGBB}.
 *
 * @param colour that of headings, table heads and a chart's main line
 * @param accent that of the rules on the cover and under the sections' titles
 * @param logo a PNG or JPEG picture for the cover
 */
public record Branding(String colour, String accent, Optional<UserFile> logo) {

  private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");

  public static final Branding DEFAULT = new Branding("#16365C", "#3B8BC9", Optional.empty());

  public Branding {
    if (!COLOUR.matcher(colour).matches() || !COLOUR.matcher(accent).matches()) {
      throw new IllegalArgumentException("colours are written #RRGGBB, not " + colour + " and " + accent);
    }
  }
}
