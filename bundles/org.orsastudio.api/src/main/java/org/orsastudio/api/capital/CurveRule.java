package org.orsastudio.api.capital;

import org.orsastudio.api.YieldCurve;

/** Extends market rates to every maturity. It keeps no state. */
@FunctionalInterface
public interface CurveRule {

  /** The rule of a regime that has none: the market's curve is used as it is. */
  CurveRule AS_GIVEN = (market, adjustment, move) -> market.shifted(adjustment);

  /**
   * The regime's curve.
   *
   * @param volatilityAdjustment 0 for the basic curve
   * @param ultimateRateMove added to the ultimate forward rate, under a shock
   */
  YieldCurve extend(YieldCurve market, double volatilityAdjustment, double ultimateRateMove);
}
