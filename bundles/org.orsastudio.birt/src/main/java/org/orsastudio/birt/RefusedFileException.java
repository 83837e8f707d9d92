package org.orsastudio.birt;

import java.io.IOException;

/** A logo or a design that cannot be used. The fault is in the user's file, and not in the product. */
public final class RefusedFileException extends IOException {

  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;

  /** Line 0 stands for the whole file. */
  public RefusedFileException(String file, int line, String cause) {
    super(cause);
    this.file = file;
    this.line = line;
  }

  public String file() {
    return file;
  }

  public int line() {
    return line;
  }
}
