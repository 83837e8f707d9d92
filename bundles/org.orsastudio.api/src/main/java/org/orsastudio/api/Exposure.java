package org.orsastudio.api;

/**
 * A volume that a book offers to risk modules, set at each year end. Books and modules know each other only through
 * such offers, so either can be added without the other changing.
 *
 * @param measure one of the constants here, or a name that a plug-in's books and modules agree on
 * @param gross before reinsurance
 * @param net after reinsurance
 */
public record Exposure(LineOfBusiness line, String measure, Figure gross, Figure net) {

  /** Over the past twelve months. */
  public static final String WRITTEN_PREMIUM = "written_premium";

  /** Over the past twelve months. */
  public static final String EARNED_PREMIUM = "earned_premium";

  /** Over the twelve months before those. */
  public static final String PRIOR_EARNED_PREMIUM = "prior_earned_premium";

  /** Expected over the next twelve months. */
  public static final String NEXT_EARNED_PREMIUM = "next_earned_premium";

  /** The present value of what contracts in force will earn after those twelve months. */
  public static final String LATER_PREMIUM = "later_premium";

  /** The same for contracts of more than a year that will be sold in those twelve months. */
  public static final String LATER_PREMIUM_OF_NEW_CONTRACTS = "later_premium_of_new_contracts";

  /** Written and not yet earned. */
  public static final String UNEARNED_PREMIUM = "unearned_premium";

  /** Paid over the past twelve months for stop-loss and excess-of-loss cover. */
  public static final String NON_PROPORTIONAL_PREMIUM = "non_proportional_premium";

  /** The best estimate of outstanding claims, with their expenses. */
  public static final String CLAIMS_PROVISION = "claims_provision";

  /** The whole best estimate. */
  public static final String BEST_ESTIMATE = "best_estimate";

  /** The part of the best estimate that is future profit sharing. */
  public static final String DISCRETIONARY_BENEFITS = "discretionary_benefits";

  /** Benefits payable on death or disability, less the best estimate. */
  public static final String CAPITAL_AT_RISK = "capital_at_risk";

  /** The reserve of a life book in the statutory accounts. */
  public static final String MATHEMATICAL_RESERVE = "mathematical_reserve";
  /** Benefits payable on death, less that reserve. */
  public static final String SUM_AT_RISK = "sum_at_risk";
  /** Incurred over the past twelve months. */
  public static final String EXPENSES = "expenses";

  public String segment() {
    return line.segment();
  }
}
