package org.orsastudio.api.capital;

import org.orsastudio.api.YieldCurve;

/**
 * An instant move of a currency's basic risk-free curve. The market's curve and the adjusted one move by as many points
 * at each maturity.
 */
@FunctionalInterface
public interface CurveShock {

  /**
   * The shocked basic curve.
   *
   * @param basic what the rule makes of the market's curve
   */
  YieldCurve apply(YieldCurve basic, YieldCurve market, CurveRule rule);
}
