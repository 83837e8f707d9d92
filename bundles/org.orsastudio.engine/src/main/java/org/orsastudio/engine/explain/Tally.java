package org.orsastudio.engine.explain;

import java.util.EnumMap;
import java.util.Map;
import org.orsastudio.api.book.BookWorkings.Amount;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Provisions;

/** The amounts that one book adds to the accounts. */
final class Tally {

  private static final Map<String, Amount> BY_METHOD = Map.ofEntries(
      Map.entry("receivePremiums", Amount.PREMIUMS_RECEIVED), Map.entry("payClaims", Amount.CLAIMS_PAID),
      Map.entry("payExpenses", Amount.EXPENSES_PAID), Map.entry("settleReinsurance", Amount.REINSURANCE_SETTLED),
      Map.entry("earnInterest", Amount.INTEREST_EARNED), Map.entry("addClaims", Amount.CLAIMS_PROVISION),
      Map.entry("addPremiums", Amount.PREMIUM_PROVISION), Map.entry("addExpenses", Amount.EXPENSE_PROVISION),
      Map.entry("markDiscretionary", Amount.DISCRETIONARY_BENEFITS), Map.entry("addReinsurance", Amount.RECOVERABLES),
      Map.entry("addTaxValue", Amount.TAX_VALUE));

  private final Map<Amount, Double> totals = new EnumMap<>(Amount.class);

  /** The book's {@link CashFlows} or {@link Provisions}, counting here what passes. */
  <T> T counting(Class<T> type, Object target) {
    return Watcher.proxy(type, (method, arguments) -> {
      Amount amount = BY_METHOD.get(method.getName());
      if (amount != null) {
        totals.merge(amount, (Double) arguments[0], Double::sum);
      }
      return Watcher.forward(target, method, arguments);
    });
  }

  double get(Amount amount) {
    return totals.getOrDefault(amount, 0.0);
  }
}
