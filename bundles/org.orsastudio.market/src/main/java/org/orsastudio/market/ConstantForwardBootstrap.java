package org.orsastudio.market;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.orsastudio.math.Roots;

/**
 * Zero rates from par rates with annual coupons, with one forward rate from each quoted year to the next. The smoothed
 * extrapolation prescribes this in place of interpolated par rates, and its last liquid forward rate depends on it.
 */
final class ConstantForwardBootstrap {

  // The bracket of a year's discount factor: forward rates from -50% to 900%.
  private static final double LOWEST_FACTOR = 0.1;
  private static final double HIGHEST_FACTOR = 2;

  private ConstantForwardBootstrap() {
  }

  static ZeroCurve curve(NavigableMap<Double, Double> parRates) {
    LiquidInstruments.requireWholeYears(parRates);
    // Under a year there is one payment, so the yield is already a zero rate.
    Map<Double, Double> zeroRates = new TreeMap<>(parRates.headMap(1.0));
    int reached = 0;
    double discountFactor = 1;
    double annuity = 0;
    for (Map.Entry<Double, Double> quote : parRates.tailMap(1.0).entrySet()) {
      int maturity = quote.getKey().intValue();
      double coupon = quote.getValue();
      double factor = Roots.between(LOWEST_FACTOR, HIGHEST_FACTOR,
          priceGap(coupon, maturity - reached, (1 - coupon * annuity) / discountFactor))
          .orElseThrow(() -> new CurveException("the par rates give no credible forward rate up to " + maturity
              + " years; check the rates around that maturity"));
      for (; reached < maturity; reached++) {
        discountFactor *= factor;
        annuity += discountFactor;
      }
      zeroRates.put(quote.getKey(), Math.expm1(-Math.log(discountFactor) / maturity));
    }
    return ZeroCurve.of(zeroRates);
  }

  /** The value of the bond's last years, seen from their start, less what its earlier coupons leave of the price. */
  private static DoubleUnaryOperator priceGap(double coupon, int years, double remainingPrice) {
    return factor -> {
      double value = 1;
      for (int year = 0; year < years; year++) {
        value = (value + coupon) * factor;
      }
      return value - remainingPrice;
    };
  }
}
