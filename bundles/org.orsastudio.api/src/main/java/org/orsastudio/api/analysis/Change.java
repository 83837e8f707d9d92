package org.orsastudio.api.analysis;

import org.orsastudio.api.Driver;

/** What a trial does to a driver, in a span of years that includes both ends. Year 0 is the valuation date. */
public record Change(Driver driver, int firstYear, int lastYear, Operation operation, double amount) {

  /** How the amount acts: as a scenario's {@code =}, {@code rises} or {@code shifts}. */
  public enum Operation { REPLACE, INCREASE_BY_SHARE, ADD }
}
