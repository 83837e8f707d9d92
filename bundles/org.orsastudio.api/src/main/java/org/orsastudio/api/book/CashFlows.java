package org.orsastudio.api.book;

/** A book's cash over one year. All of it is settled at the year end. */
public interface CashFlows {

  void receivePremiums(double amount);

  /** Claims or benefits, before reinsurance. */
  void payClaims(double amount);

  void payExpenses(double amount);

  /** Recoveries and commission, less premiums ceded; negative when the reinsurer is paid on balance. */
  void settleReinsurance(double amount);

  /** Interest to the year end on cash that the book took earlier in the year. It counts as investment income. */
  default void earnInterest(double amount) {
    receivePremiums(amount);
  }
}
