package org.orsastudio.ide;

import java.util.List;

/** A replacement. The edits of one list rise, do not overlap, and all refer to the text before any is made. */
public record Edit(Span span, String text) {

  /** The text after some edits. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      edited.append(text, done, edit.span().start()).append(edit.text());
      done = edit.span().end();
    }
    return edited.append(text, done, text.length()).toString();
  }
}
