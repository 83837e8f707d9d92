package org.orsastudio.birt.content;

/** A title, kept on the same page as the start of what follows it. */
public record Heading(Level level, String text) implements Block {

  /** From the outermost. A section starts a new page; a caption is plain text that introduces a table or chart. */
  public enum Level { TITLE, SECTION, SUBSECTION, TOPIC, CAPTION }
}
