package org.orsastudio.book.creditor;

/**
 * One cell's year on an earned basis, before reinsurance unless a name says otherwise.
 *
 * @param commission for distribution and for handling claims
 * @param income the yield allocated to the reserves
 * @param publishedGap what a published formula adds to the margin before tax; 0 for the corrected one
 */
record Account(
    double premium, double claims, double commission, double expenses, Treaty.Cession ceded, double income,
    double publishedGap, double taxRate, boolean creditsLosses) {

  double beforeTax() {
    return premium - claims - commission - expenses + ceded.result() + income + publishedGap;
  }

  double tax() {
    return taxRate * (creditsLosses ? beforeTax() : Math.max(0, beforeTax()));
  }

  double margin() {
    return beforeTax() - tax();
  }
}
