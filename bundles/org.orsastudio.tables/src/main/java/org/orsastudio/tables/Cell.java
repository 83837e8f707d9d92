package org.orsastudio.tables;

/** A cell's trimmed text. A workbook's numbers are in Java's notation and its dates are ISO text. */
record Cell(String text, Kind kind) {

  static final Cell BLANK = new Cell("", Kind.TEXT);

  enum Kind {
    TEXT,
    /** Stored as a number, so no decimal convention applies. */
    NUMBER,
    /** Stored as a fraction and shown as a percentage. */
    PERCENTAGE,
    /** A spreadsheet error, or a formula with no stored value. */
    FAULT
  }

  static Cell of(String text) {
    String trimmed = Text.trim(text);
    return trimmed.isEmpty() ? BLANK : new Cell(trimmed, Kind.TEXT);
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  boolean isStoredNumber() {
    return kind == Kind.NUMBER || kind == Kind.PERCENTAGE;
  }

  /** Whether some convention reads it as a number. */
  boolean looksLikeNumber() {
    return isStoredNumber() || WrittenNumber.parse(text).isPresent();
  }

  boolean looksLikeDate() {
    return kind == Kind.TEXT && WrittenDate.parse(text).isPresent();
  }

  boolean looksLikeValue() {
    return looksLikeNumber() || looksLikeDate();
  }
}
