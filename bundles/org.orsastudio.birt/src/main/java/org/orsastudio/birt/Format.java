package org.orsastudio.birt;

import java.util.Locale;

/** A kind of file that a document can become. */
public enum Format {
  PDF, HTML, DOCX;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
