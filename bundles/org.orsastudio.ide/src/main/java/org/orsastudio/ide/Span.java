package org.orsastudio.ide;

/** The characters of a text from one offset up to another, counted as {@link String} does. */
public record Span(int start, int end) {

  public int length() {
    return end - start;
  }

  /** Whether a cursor is inside it or at either end. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }
}
