package org.orsastudio.api;

import java.util.function.DoubleUnaryOperator;

/** Risk-free rates seen from one date. Times are in years from that date. Rates may be negative. */
public interface YieldCurve {

  /** The value of 1 paid at a time from 0 onwards. */
  double discountFactor(double time);

  /** The curve with the given annually compounded rate at each time above 0. */
  static YieldCurve ofZeroRates(DoubleUnaryOperator rate) {
    return new YieldCurve() {
      @Override
      public double discountFactor(double time) {
        return time == 0 ? 1 : Math.pow(1 + rate.applyAsDouble(time), -time);
      }

      @Override
      public double zeroRate(double time) {
        return rate.applyAsDouble(time);
      }
    };
  }

  /** This curve with some points added to every zero rate. */
  default YieldCurve shifted(double points) {
    return points == 0 ? this : ofZeroRates(time -> zeroRate(time) + points);
  }

  /** The annually compounded zero rate, for a time above 0. */
  default double zeroRate(double time) {
    return Math.pow(discountFactor(time), -1 / time) - 1;
  }
}
