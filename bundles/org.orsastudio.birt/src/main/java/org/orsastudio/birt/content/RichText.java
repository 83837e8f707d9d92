package org.orsastudio.birt.content;

import java.util.List;

/**
 * A paragraph, or one item of a list, with emphasis.
 *
 * @param depth how many lists it is nested in, beyond its own
 * @param number that of a numbered item, and otherwise 0
 */
public record RichText(Form form, int depth, int number, List<Span> spans) implements Block {

  /** What stands in the margin: nothing, a rule, a bullet or a number. */
  public enum Form { PARAGRAPH, QUOTE, BULLET, NUMBERED }

  /** A stretch of plain text, with its own spaces at either end. A line feed in it breaks the line. */
  public record Span(String text, boolean bold, boolean italic) {

    public static Span of(String text) {
      return new Span(text, false, false);
    }
  }

  public static RichText paragraph(List<Span> spans) {
    return new RichText(Form.PARAGRAPH, 0, 0, spans);
  }

  public static RichText bullet(int depth, List<Span> spans) {
    return new RichText(Form.BULLET, depth, 0, spans);
  }

  public static RichText numbered(int depth, int number, List<Span> spans) {
    return new RichText(Form.NUMBERED, depth, number, spans);
  }
}
