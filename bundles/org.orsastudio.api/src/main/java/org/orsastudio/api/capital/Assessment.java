package org.orsastudio.api.capital;

/** A risk module ready to calculate, or the reason why it has nothing to assess. */
public sealed interface Assessment {

  /**
   * A module with inputs.
   *
   * @param formula how the charge is obtained, in one line
   */
  record Assessed(String formula, Charge charge) implements Assessment {
  }

  /** A module without inputs, which is shown as such and never as zero. */
  record NotAssessed(String reason) implements Assessment {
  }
}
