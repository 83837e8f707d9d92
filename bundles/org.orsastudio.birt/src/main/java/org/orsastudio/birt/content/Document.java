package org.orsastudio.birt.content;

import java.util.List;
import java.util.Locale;

/**
 * A whole report.
 *
 * @param locale the language of the text, which also sets how a chart's axis writes its numbers
 * @param footer a short line at the foot of each page, beside the page number
 */
public record Document(String title, Locale locale, String footer, Branding branding, List<Block> blocks) {

  public Document {
    if (blocks.stream().skip(1).anyMatch(Cover.class::isInstance)) {
      throw new IllegalArgumentException("a cover can only come first");
    }
  }

  public Document(String title, Locale locale, String footer, List<Block> blocks) {
    this(title, locale, footer, Branding.DEFAULT, blocks);
  }
}
