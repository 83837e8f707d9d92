package org.orsastudio.api.book;

/** A book's obligations at a year end. Best estimates are present values before reinsurance. */
public interface Provisions {

  /** Claims that have occurred. */
  void addClaims(double bestEstimate);

  /** Claims to come on cover already sold, less any premiums still to be received for it. */
  void addPremiums(double bestEstimate);

  void addExpenses(double bestEstimate);

  /** Marks a part of the best estimate already added as future profit sharing. */
  void markDiscretionary(double bestEstimate);

  /** What reinsurers will pay, less what is still to be ceded to them. */
  void addReinsurance(double presentValue);

  /** The provisions, after reinsurance, that the tax accounts deduct. The gap to the economic value is taxed later. */
  void addTaxValue(double amount);
}
