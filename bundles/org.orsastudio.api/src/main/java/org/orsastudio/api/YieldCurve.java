package org.orsastudio.api;

/** Risk-free rates seen from one date. Times are in years from that date. Rates may be negative. */
public interface YieldCurve {

  /** The value of 1 paid at a time from 0 onwards. */
  double discountFactor(double time);

  /** The annually compounded zero rate, for a time above 0. */
  default double zeroRate(double time) {
    return Math.pow(discountFactor(time), -1 / time) - 1;
  }
}
