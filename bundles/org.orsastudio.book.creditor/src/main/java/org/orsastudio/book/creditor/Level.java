package org.orsastudio.book.creditor;

/**
 * One of the appetite's two levels.
 *
 * @param loss the share of the planned margin whose loss reaches it
 * @param cover the solvency ratio below which it is reached
 */
record Level(String name, double loss, double cover) {
  static final String THRESHOLD = "threshold";
  static final String ALERT = "alert";

  double target(double margin) {
    return margin * (1 - loss);
  }
}
