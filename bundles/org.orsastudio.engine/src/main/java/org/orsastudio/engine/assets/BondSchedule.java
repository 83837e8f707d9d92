package org.orsastudio.engine.assets;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.OptionalDouble;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.math.Roots;

/**
 * The dates of a fixed-rate bullet bond. Prices are per unit of nominal, accrued interest included: a flow at time t is
 * discounted by the curve's factor over (1 + spread)^t.
 *
 * @param maturity in years from the valuation date
 * @param couponsPerYear coupons fall at equal steps back from maturity
 */
record BondSchedule(double maturity, int couponsPerYear) {

  /** Keeps a coupon that falls on a year end in that year, whatever the rounding. */
  static final double INSTANT = 1e-9;
  private static final double LOWEST_SPREAD = -0.4;
  private static final double HIGHEST_SPREAD = 5;

  /** Whole years count as such; the days left over are a share of their own year. */
  static double yearsBetween(LocalDate start, LocalDate end) {
    long years = ChronoUnit.YEARS.between(start, end);
    LocalDate anniversary = start.plusYears(years);
    return years + (double) ChronoUnit.DAYS.between(anniversary, end)
        / ChronoUnit.DAYS.between(anniversary, start.plusYears(years + 1));
  }

  /** The number of coupons still to come after a year end. */
  int couponsAfter(int year) {
    return (int) Math.max(0, Math.ceil((maturity - year - INSTANT) * couponsPerYear));
  }

  /** The time from a year end to a coupon, counted back from the last, which is number 0. */
  double timeTo(int coupon, int year) {
    return maturity - year - (double) coupon / couponsPerYear;
  }

  double price(double couponRate, double spread, YieldCurve curve, int year) {
    double total = 0;
    for (int coupon = 0; coupon < couponsAfter(year); coupon++) {
      total += (couponRate / couponsPerYear + (coupon == 0 ? 1 : 0)) * discountFactor(coupon, spread, curve, year);
    }
    return total;
  }

  double discountFactor(int coupon, double spread, YieldCurve curve, int year) {
    double time = timeTo(coupon, year);
    return curve.discountFactor(time) * Math.pow(1 + spread, -time);
  }

  /** The coupon rate at which the bond is worth its nominal. */
  double parRate(double spread, YieldCurve curve, int year) {
    double redemption = price(0, spread, curve, year);
    return (1 - redemption) / (price(1, spread, curve, year) - redemption);
  }

  /** The spread that gives a price at the valuation date, if a credible one does. */
  OptionalDouble spread(double couponRate, double price, YieldCurve curve) {
    return Roots.between(LOWEST_SPREAD, HIGHEST_SPREAD, spread -> price(couponRate, spread, curve, 0) - price);
  }

  /** Interest earned since the last coupon, at the valuation date. */
  double accrued(double couponRate) {
    return couponRate * (1.0 / couponsPerYear - timeTo(couponsAfter(0) - 1, 0));
  }
}
