package org.orsastudio.book.savings.valuation;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.YieldCurve;

/**
 * The assets behind the accounts when a valuation starts: the insurer's own bonds and mix, cut to the size of the book.
 *
 * @param maturing by year ahead, the nominal that is repaid
 * @param coupons the yearly coupon of that nominal
 * @param bondYield what the bonds brought to last year's asset yield
 * @param equityYield what equity and property bring to it, on average
 */
public record Backing(
    List<Double> maturing, List<Double> coupons, double equityShare, double bondYield, double equityYield) {

  /**
   * Takes a nominal of the bonds. Their spread is not earned on risk-neutral paths, so their coupons are cut by the
   * rate at which the curve gives their market value.
   */
  public static Backing of(
      Bonds bonds, YieldCurve curve, double nominal, double equityShare, double bondYield, double equityYield) {
    double riskFreeValue = 0;
    double annuity = 0;
    double outstanding = 0;
    for (int year = bonds.longest(); year >= 1; year--) {
      outstanding += bonds.redemptions(year);
      riskFreeValue += bonds.payments(year) * curve.discountFactor(year);
      annuity += outstanding * curve.discountFactor(year);
    }
    List<Double> maturing = new ArrayList<>(List.of(0.0));
    List<Double> coupons = new ArrayList<>(List.of(0.0));
    for (int year = 1; year <= bonds.longest() && outstanding > 0; year++) {
      double spread = bonds.redemptions(year) * (riskFreeValue - bonds.value()) / annuity;
      maturing.add(bonds.redemptions(year) * nominal / outstanding);
      coupons.add((bonds.coupons(year) - bonds.coupons(year + 1) - spread) * nominal / outstanding);
    }
    return new Backing(List.copyOf(maturing), List.copyOf(coupons), equityShare, bondYield, equityYield);
  }

  public double assetYield() {
    return bondYield + equityYield;
  }

  /** After a loss of a share of the investments, which enters the average like a year's return. */
  Backing afterLoss(double share, Method method) {
    return new Backing(maturing, coupons, equityShare, bondYield, equityYield - share / method.smoothing());
  }
}
