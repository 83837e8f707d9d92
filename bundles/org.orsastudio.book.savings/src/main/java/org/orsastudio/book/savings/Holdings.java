package org.orsastudio.book.savings;

import org.orsastudio.api.Year;
import org.orsastudio.book.savings.valuation.Bonds;

/**
 * What the insurer holds over the coming year, as far as the asset yield depends on it.
 *
 * @param couponYield of its bonds and cash
 * @param shareKept of their nominal, after that year's redemptions
 * @param oneYearRate what the premiums earn until the year end
 */
record Holdings(double equityShare, double couponYield, double shareKept, double oneYearRate) {

  static Holdings of(Bonds bonds, Year year) {
    return new Holdings(
        year.assets().equityShare(), bonds.couponYield(year.curve()), bonds.shareKept(), year.curve().zeroRate(1));
  }

  double bondYield() {
    return (1 - equityShare) * couponYield;
  }
}
