package org.orsastudio.birt.content;

import java.util.List;
import java.util.Locale;

/**
 * A whole report.
 *
 * @param locale the language of the text, which also sets how a chart's axis writes its numbers
 * @param footer a short line at the foot of each page, beside the page number
 */
public record Document(String title, Locale locale, String footer, List<Block> blocks) {
}
