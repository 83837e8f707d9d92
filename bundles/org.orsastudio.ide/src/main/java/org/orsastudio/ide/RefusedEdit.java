package org.orsastudio.ide;

/** A change that would not be safe. The message tells the user why. */
public final class RefusedEdit extends Exception {

  private static final long serialVersionUID = 1L;

  RefusedEdit(String reason) {
    super(reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
