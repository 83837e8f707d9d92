package org.orsastudio.birt;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.UserDesign;

/** Turns a document into self-contained files. */
public interface Typesetter {

  /**
   * The content of one file for each format.
   *
   * @throws IOException if any part of the document fails to render, a blank chart included
   */
  Map<Format, byte[]> typeset(Document document, Set<Format> formats) throws IOException;

  /**
   * The same for a user's own design.
   *
   * @throws RefusedFileException if it holds what a design may not, or BIRT cannot run it
   */
  Map<Format, byte[]> typeset(UserDesign design, Set<Format> formats) throws IOException;
}
