package org.orsastudio.market;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.math.Interpolation;

/**
 * Zero rates from the yields of par bonds with annual coupons. With c(n) the par yield interpolated linearly at the
 * whole year n, P(n) = (1 - c(n) (P(1) + ... + P(n-1))) / (1 + c(n)), up to the last whole year that the quotes reach.
 */
final class ParBootstrap {

  private ParBootstrap() {
  }

  /** From actuarial yields by maturity in years. */
  static ZeroCurve curve(NavigableMap<Double, Double> parRates, Location location) {
    // Under a year there is one payment, so the yield is already a zero rate.
    Map<Double, Double> zeroRates = new TreeMap<>(parRates.headMap(1.0));
    Interpolation parRate = Interpolation.of(parRates);
    double annuity = 0;
    for (int year = 1; year <= parRates.lastKey(); year++) {
      double coupon = parRate.at(year);
      double discountFactor = (1 - coupon * annuity) / (1 + coupon);
      if (!(discountFactor > 0 && Double.isFinite(discountFactor))) {
        throw new InputException(location, "the par rates give no positive discount factor at " + year
            + " years; check the rates around that maturity");
      }
      annuity += discountFactor;
      zeroRates.put((double) year, Math.expm1(-Math.log(discountFactor) / year));
    }
    return ZeroCurve.of(zeroRates);
  }
}
