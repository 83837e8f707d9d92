package org.orsastudio.api;

/**
 * The insurer's investments, for a book whose benefits depend on them. Amounts are in the study's currency. A book sees
 * them before the year end's trades, except when it concludes the year. Implemented by the product.
 */
public interface Assets {

  /** Receives what the bonds will pay. */
  @FunctionalInterface
  interface Payments {
    /**
     * One date of one bond.
     *
     * @param time in years from this year end, above 0
     * @param marketValue of the coupon and the redemption together
     */
    void add(double time, double coupon, double redemption, double marketValue);
  }

  void listPayments(Payments payments);

  double cash();

  /** The share of equity and property, once the traded holdings are at their target weights. */
  double equityShare();

  /** The past year's income and gains on equity and property, over the opening value of all investments; 0 at first. */
  double equityContribution();

  /** Market value less the value in the tax accounts. */
  double unrealisedGains();
}
