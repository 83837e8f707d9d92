package org.orsastudio.book.savings.valuation;

import java.util.Arrays;
import org.orsastudio.api.Assets;
import org.orsastudio.api.YieldCurve;

/** The insurer's bonds and cash at a year end, by the year in which they pay. Cash is a one-year bond. Immutable. */
public final class Bonds {

  /** Keeps a payment that falls on a year end in that year, whatever the rounding. */
  private static final double INSTANT = 1e-9;

  private final double[] coupons = new double[Paths.LONGEST_BOND + 2];
  private final double[] redemptions = new double[coupons.length];
  private int longest = 1;
  private double value;
  private double slope;
  private double curvature;

  public Bonds(Assets assets, YieldCurve curve) {
    value = assets.cash();
    redemptions[1] = value;
    coupons[1] = value * curve.zeroRate(1);
    assets.listPayments((time, coupon, redemption, marketValue) -> {
      int year = Math.max(1, (int) Math.ceil(time - INSTANT));
      double onePlusRate = 1 + curve.zeroRate(year);
      coupons[year] += coupon;
      redemptions[year] += redemption;
      longest = Math.max(longest, year);
      value += marketValue;
      slope += marketValue * time / onePlusRate;
      curvature += marketValue * time * (time + 1) / (onePlusRate * onePlusRate);
    });
  }

  public int longest() {
    return longest;
  }

  /** Coupons and redemptions. */
  public double payments(int year) {
    return coupons[year] + redemptions[year];
  }

  double coupons(int year) {
    return coupons[year];
  }

  double redemptions(int year) {
    return redemptions[year];
  }

  public double value() {
    return value;
  }

  public double nominal() {
    return Arrays.stream(redemptions, 1, longest + 1).sum();
  }

  /** The share of the nominal that is still held after a year. */
  public double shareKept() {
    return nominal() > 0 ? 1 - redemptions[1] / nominal() : 0;
  }

  /** Next year's coupons over the nominal; the one-year rate if there is none. */
  public double couponYield(YieldCurve curve) {
    return nominal() > 0 ? coupons[1] / nominal() : curve.zeroRate(1);
  }

  /** For a parallel move of the annually compounded zero rates. */
  public double modifiedDuration() {
    return value > 0 ? slope / value : 0;
  }

  public double convexity() {
    return value > 0 ? curvature / value : 0;
  }
}
