package org.orsastudio.api.results;

/**
 * What a figure is.
 *
 * @param name such as {@code scr.market.equity}
 * @param label its name in English words, which for a user's book or holding includes the user's text
 * @param formula how it is obtained, in one line
 */
public record FigureDefinition(String name, String label, Measure measure, String formula) {

  /** What a figure measures. */
  public enum Measure {
    /** An amount at a year end. */
    BALANCE,
    /** An amount over a year; it does not exist in year 0. */
    FLOW,
    /** A decimal: 1.5 is 150%. */
    RATIO,
    /** A count, a number of years or another number that is not money. */
    NUMBER
  }
}
