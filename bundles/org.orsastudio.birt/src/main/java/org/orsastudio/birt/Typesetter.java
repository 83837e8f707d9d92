package org.orsastudio.birt;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.orsastudio.birt.content.Document;

/** Turns a document into self-contained files. */
public interface Typesetter {

  /**
   * The content of one file for each format.
   *
   * @throws IOException if any part of the document fails to render, a blank chart included
   */
  Map<Format, byte[]> typeset(Document document, Set<Format> formats) throws IOException;
}
