package org.orsastudio.ide;

import java.util.List;

/** An error or a warning of {@code orsa check}, with the ways to mend it. */
public record Problem(Span span, boolean isError, String message, List<Fix> fixes) {

  /** A quick fix, in the problem's own file. */
  public record Fix(String title, Edit edit) {
  }
}
