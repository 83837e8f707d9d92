package org.orsastudio.birt.content;

/** A title, kept on the same page as the start of what follows it. */
public record Heading(Level level, String text) implements Block {

  /** From the outermost. The contents list sections and subsections; a caption introduces a table or chart. */
  public enum Level { TITLE, SECTION, SUBSECTION, TOPIC, CAPTION }
}
