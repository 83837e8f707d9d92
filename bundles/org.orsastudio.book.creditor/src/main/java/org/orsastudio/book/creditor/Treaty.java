package org.orsastudio.book.creditor;

/**
 * A quota share with a profit share, on one year's terms. Each cell has an account of its own with the reinsurer.
 *
 * @param commission the reinsurer's, on the ceded premium: distribution, handling and administration
 * @param floored whether the profit share is never negative
 */
record Treaty(double share, double commission, double fee, double profitShare, boolean floored) {
  /** The reinsurer's account of a year. The fee is paid once, by being left out of the profit that is shared. */
  record Cession(double premium, double claims, double commission, double fee, double profitShare) {
    /** The reinsurer's, after its fee and before the profit share. */
    double profit() {
      return premium - claims - commission - fee;
    }

    /** To the insurer. */
    double result() {
      return claims + commission + profitShare - premium;
    }
  }

  Cession cede(double premium, double claims) {
    double ceded = share * premium;
    double profit = ceded * (1 - commission - fee) - share * claims;
    return new Cession(ceded, share * claims, ceded * commission, ceded * fee,
        profitShare * (floored ? Math.max(0, profit) : profit));
  }

  /**
   * The insurer's share of one more claim while the reinsurer is in profit. The regime's net volumes take it, since
   * what comes back through the profit share is no transfer of risk.
   */
  double retention() {
    return 1 - share * (1 - profitShare);
  }
}
