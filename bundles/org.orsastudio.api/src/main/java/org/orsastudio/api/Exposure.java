package org.orsastudio.api;

import org.orsastudio.diagnostics.Location;

/**
 * A volume that a book offers to risk modules. Books and modules know each other only through these, so either can be
 * added without the other changing.
 *
 * @param measure one of the constants here, or a name that a plug-in's books and modules agree on
 * @param segment the row of the regime's tables that applies
 * @param amount set by the book at each year end
 * @param location where the study chose the segment
 */
public record Exposure(String book, String measure, String segment, Figure amount, Location location) {

  /** Premium earned over the past twelve months, after reinsurance. */
  public static final String NET_EARNED_PREMIUM = "net_earned_premium";

  /** Premium written and not yet earned, after reinsurance. */
  public static final String NET_UNEARNED_PREMIUM = "net_unearned_premium";

  /** The best estimate of outstanding claims with their expenses, after reinsurance. */
  public static final String NET_CLAIMS_PROVISION = "net_claims_provision";

  /** The whole best estimate, after reinsurance. */
  public static final String NET_BEST_ESTIMATE = "net_best_estimate";

  /** The loss from a 1-in-200-year catastrophe, after reinsurance. */
  public static final String NET_CATASTROPHE_LOSS = "net_catastrophe_loss";
}
