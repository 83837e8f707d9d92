package org.orsastudio.book.savings;

import org.jspecify.annotations.Nullable;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.book.savings.valuation.InForce;
import org.orsastudio.book.savings.valuation.Projected;
import org.orsastudio.book.savings.valuation.Valuation;
import org.orsastudio.book.savings.valuation.Valuer;

/**
 * A book at a year end, before the insurer trades.
 *
 * @param movement null at the valuation date
 * @param priceIndex that of the coming year's expenses
 * @param unrealisedGains on all the insurer's investments
 */
record YearEnd(
    InForce inForce, InForce.@Nullable Movement movement, Valuer.Setting setting, Valuation valuation,
    double priceIndex, double unrealisedGains) {

  double reserve() {
    return inForce.totals().account();
  }

  Projected projected() {
    return valuation.projected();
  }

  /** The expected net payment of a year ahead, carried to its end. */
  double outflow(int ahead, YieldCurve curve) {
    return projected().outflow(ahead) / curve.discountFactor(ahead);
  }
}
