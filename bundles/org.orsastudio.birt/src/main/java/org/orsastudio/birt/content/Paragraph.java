package org.orsastudio.birt.content;

/** Running text. A quiet one is a footnote; one with a tone from good to bad stands in a coloured box. */
public record Paragraph(String text, Tone tone) implements Block {

  public static Paragraph of(String text) {
    return new Paragraph(text, Tone.PLAIN);
  }

  public static Paragraph footnote(String text) {
    return new Paragraph(text, Tone.QUIET);
  }
}
