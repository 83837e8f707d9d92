package org.orsastudio.engine.accounts;

/**
 * Corporate tax along one projection. Tax is paid on the result of the tax accounts, in which investments stand at cost
 * and provisions are undiscounted; the rest of the economic result is deferred. Losses are carried forward without
 * limit and offset the deferred liability, but no deferred tax asset is recognised.
 */
final class TaxAccount {

  private double losses;
  private double untaxedGains;

  /**
   * Opens the account.
   *
   * @param untaxedGains economic net assets less those of the tax accounts
   */
  TaxAccount(double losses, double untaxedGains) {
    this.losses = losses;
    this.untaxedGains = untaxedGains;
  }

  /** Closes a year, and returns the tax to pay. */
  double settle(double resultBeforeTax, double closingUntaxedGains, double rate) {
    double taxable = resultBeforeTax - (closingUntaxedGains - untaxedGains) - losses;
    untaxedGains = closingUntaxedGains;
    losses = Math.max(0, -taxable);
    return rate * Math.max(0, taxable);
  }

  double untaxedGains() {
    return untaxedGains;
  }

  double deferredLiability(double rate) {
    return rate * Math.max(0, untaxedGains - losses);
  }
}
