package org.orsastudio.ide;

/** A run of characters to colour. Only a comment can run over several lines. */
public record Highlight(Span span, Style style) {

  /** What the characters are. */
  public enum Style {
    KEYWORD,
    /** A number or a date, with its percent sign or currency. */
    NUMBER,
    TEXT,
    COMMENT,
    /** A name where it is declared. */
    DECLARATION,
    /** A kind of book, holding, model, process or module, or a function. */
    KIND,
    PARAMETER,
    /** A driver, figure, scenario or other name where it is used. */
    REFERENCE
  }
}
