package org.orsastudio.dsl.syntax;

/**
 * A word, number, sign, text or comment.
 *
 * @param terminal the grammar's name for its sort, such as {@code ID}; a keyword or a sign stands for itself, in quotes
 */
public record Token(String terminal, String text, int start) {

  public int end() {
    return start + text.length();
  }

  public boolean is(String written) {
    return text.equals(written);
  }

  /** Closed or not. */
  public boolean isComment() {
    return text.startsWith("//") || text.startsWith("/*");
  }

  /** Closed or not. */
  public boolean isText() {
    return text.charAt(0) == '"';
  }

  public boolean isNumber() {
    return text.charAt(0) >= '0' && text.charAt(0) <= '9';
  }

  /** A name or a keyword. */
  public boolean isWord() {
    return Character.isLetter(text.charAt(0)) || text.charAt(0) == '_';
  }

  /** 1 for an opening bracket of any shape, -1 for a closing one, and otherwise 0. */
  public int nesting() {
    return "{[(".contains(text) ? 1 : "}])".contains(text) ? -1 : 0;
  }
}
