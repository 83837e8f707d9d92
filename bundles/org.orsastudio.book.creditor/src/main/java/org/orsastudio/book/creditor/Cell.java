package org.orsastudio.book.creditor;

import static org.orsastudio.book.creditor.CreditorParameters.ADMINISTRATION;
import static org.orsastudio.book.creditor.CreditorParameters.COST_SHARE;
import static org.orsastudio.book.creditor.CreditorParameters.DISTRIBUTION;
import static org.orsastudio.book.creditor.CreditorParameters.FINANCED_AMOUNT;
import static org.orsastudio.book.creditor.CreditorParameters.FREQUENCY;
import static org.orsastudio.book.creditor.CreditorParameters.HANDLING;
import static org.orsastudio.book.creditor.CreditorParameters.INSTALMENT;
import static org.orsastudio.book.creditor.CreditorParameters.MARGIN_FORMULA;
import static org.orsastudio.book.creditor.CreditorParameters.MONTHS_PAID;
import static org.orsastudio.book.creditor.CreditorParameters.OUTSTANDING_BALANCE;
import static org.orsastudio.book.creditor.CreditorParameters.PREMIUM_RATE;
import static org.orsastudio.book.creditor.CreditorParameters.PROFIT_SHARE;
import static org.orsastudio.book.creditor.CreditorParameters.QUOTA_SHARE;
import static org.orsastudio.book.creditor.CreditorParameters.REINSURER_FEE;
import static org.orsastudio.book.creditor.CreditorParameters.RESERVE_RATIO;
import static org.orsastudio.book.creditor.CreditorParameters.TAX_RATE;
import static org.orsastudio.book.creditor.CreditorParameters.UNEARNED_RATIO;
import static org.orsastudio.book.creditor.CreditorParameters.UNIT_COST;
import static org.orsastudio.book.creditor.CreditorParameters.YIELD;

import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;

/** One cover in one country, as a function from a year's drivers to its account. Immutable. */
final class Cell {
  final Cover cover;
  final String formula;
  final boolean floored;
  final boolean creditsLosses;
  final Driver financedAmount;
  final Driver premiumRate;
  final Driver frequency;
  /** The outstanding balance, or the instalment. */
  final Driver benefit;
  final @Nullable Driver monthsPaid;
  final Driver unitCost;
  final Driver costShare;
  final Driver unearnedRatio;
  final Driver reserveRatio;
  final Driver yield;
  final Driver taxRate;
  final Driver distribution;
  final Driver handling;
  final Driver quotaShare;
  final Driver administration;
  final Driver fee;
  final Driver profitShare;

  /** The published formulas are linear, and so have neither floor. */
  Cell(Arguments given) {
    cover = Cover.of(given);
    formula = given.text(MARGIN_FORMULA);
    floored = given.text(CreditorParameters.PROFIT_SHARE_FLOOR).equals(CreditorParameters.AT_ZERO);
    creditsLosses = !isCorrected() || given.text(CreditorParameters.TAX_ON_LOSSES).equals(CreditorParameters.CREDITED);
    financedAmount = given.driver(FINANCED_AMOUNT);
    premiumRate = given.driver(PREMIUM_RATE);
    frequency = given.driver(FREQUENCY);
    benefit = given.driver(cover == Cover.DEATH ? OUTSTANDING_BALANCE : INSTALMENT);
    monthsPaid = cover == Cover.DEATH ? null : given.driver(MONTHS_PAID);
    unitCost = given.driver(UNIT_COST);
    costShare = given.driver(COST_SHARE);
    unearnedRatio = given.driver(UNEARNED_RATIO);
    reserveRatio = given.driver(RESERVE_RATIO);
    this.yield = given.driver(YIELD);
    taxRate = given.driver(TAX_RATE);
    distribution = given.driver(DISTRIBUTION);
    handling = given.driver(HANDLING);
    quotaShare = given.driver(QUOTA_SHARE);
    administration = given.driver(ADMINISTRATION);
    fee = given.driver(REINSURER_FEE);
    profitShare = given.driver(PROFIT_SHARE);
  }

  boolean isCorrected() {
    return formula.equals(CreditorParameters.CORRECTED);
  }

  double premium(Values year) {
    return year.of(financedAmount) * year.of(premiumRate);
  }

  double severity(Values year) {
    return year.of(benefit) * (monthsPaid == null ? 1 : year.of(monthsPaid));
  }

  double cost(Values year) {
    return year.of(unitCost) * year.of(costShare);
  }

  double commission(Values year) {
    return year.of(distribution) + year.of(handling);
  }

  Treaty treaty(Values year) {
    return new Treaty(
        year.of(quotaShare), commission(year) + year.of(administration), year.of(fee), year.of(profitShare), floored);
  }

  Account account(Values year, double exposure) {
    double premium = exposure * premium(year);
    double claims = exposure * year.of(frequency) * severity(year);
    Treaty treaty = treaty(year);
    Treaty.Cession ceded = treaty.cede(premium, claims);
    double onClaims = year.of(this.yield) * year.of(reserveRatio) * claims;
    double gap = 0;
    if (!isCorrected()) {
      // The closed form drops the administration loading and subtracts the income on claims reserves. The account
      // charges the fee twice.
      gap = formula.equals(CreditorParameters.PUBLISHED)
          ? -year.of(administration) * ceded.premium() - 2 * onClaims : -ceded.fee();
      gap += floored ? treaty.profitShare() * Math.min(0, ceded.profit()) : 0;
    }
    return new Account(premium, claims, premium * commission(year), exposure * cost(year), ceded,
        year.of(this.yield) * year.of(unearnedRatio) * premium + onClaims, gap, year.of(taxRate), creditsLosses);
  }
}
