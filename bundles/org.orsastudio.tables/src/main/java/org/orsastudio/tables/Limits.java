package org.orsastudio.tables;

/** Bounds far above real use, which keep a table within a 1 GB heap. */
final class Limits {

  static final int FILE_MB = 50;
  static final int FILE_BYTES = FILE_MB << 20;
  static final int INFLATED_MB = 128;
  static final long INFLATED_BYTES = (long) INFLATED_MB << 20;
  static final int ROWS = 1_000_000;
  static final int COLUMNS = 2_000;
  static final int CELLS = 4_000_000;
  /** No number or date is longer, so longer text is never matched against their patterns. */
  static final int VALUE_CHARACTERS = 64;

  private Limits() {
  }
}
