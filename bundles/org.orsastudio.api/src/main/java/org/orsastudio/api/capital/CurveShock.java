package org.orsastudio.api.capital;

import java.util.Optional;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Workings;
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

  /** The formula of the shocked basic zero rate at a maturity, from the unshocked one, if arithmetic gives it. */
  default Optional<Formula> explain(Workings workings, double time, Formula rate) {
    return Optional.empty();
  }
}
