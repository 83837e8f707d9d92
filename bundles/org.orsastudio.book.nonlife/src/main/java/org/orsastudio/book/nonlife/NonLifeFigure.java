package org.orsastudio.book.nonlife;

import java.util.List;
import java.util.Locale;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;

/** The figures of a non-life book. A volume "of the past twelve months" exists at the valuation date too. */
enum NonLifeFigure {
  CLAIMS("claims paid", Measure.FLOW, "payments on the triangle's and later accident years"),
  CLAIMS_COST("cost of the year's claims", Measure.FLOW,
      "contracts in force × frequency × severity × experience + large claims + event_loss"),
  LOSS_RATIO("loss ratio of the accident year", Measure.RATIO, "claims_cost / earned_premium"),
  OUTSTANDING_CLAIMS("outstanding claims", "future payments on claims that have occurred, undiscounted and gross"),
  CLAIMS_PROVISION("claims provision", "present value of outstanding_claims × (1 + claims_expenses)"),
  NET_CLAIMS_PROVISION("net claims provision", "claims_provision - present value of recoveries on those claims"),
  BEST_ESTIMATE("best estimate", "claims, premium and expense provisions before reinsurance"),
  RECOVERABLES(
      "reinsurance recoverables", "present value of recoveries and commission, less premium still to be ceded"),
  NET_BEST_ESTIMATE("net best estimate", "best_estimate - recoverables"),
  WRITTEN_PREMIUM("premium written in the past twelve months", "contracts × premium"),
  NET_WRITTEN_PREMIUM("net premium written in the past twelve months", "written_premium × share of premium retained"),
  EARNED_PREMIUM("premium earned in the past twelve months",
      "unearned_premium a year earlier + written_premium × (1 - unearned)"),
  NET_EARNED_PREMIUM("net premium earned in the past twelve months", "earned_premium × share of premium retained"),
  CEDED_PREMIUM("premium ceded in the past twelve months", "earned_premium - net_earned_premium"),
  NON_PROPORTIONAL_PREMIUM("premium for non-proportional cover in the past twelve months",
      "earned_premium × (1 - quota_share) × (excess_premium + catastrophe_premium + stop_loss_premium)"),
  PRIOR_EARNED_PREMIUM("premium earned in the twelve months before", "earned_premium a year earlier"),
  NEXT_EARNED_PREMIUM("premium to be earned in the next twelve months",
      "unearned_premium + expected contracts × expected premium × (1 - unearned)"),
  NET_NEXT_EARNED_PREMIUM("net premium to be earned in the next twelve months",
      "next_earned_premium × share of premium retained"),
  UNEARNED_PREMIUM("unearned premium", "written_premium × unearned"),
  NET_UNEARNED_PREMIUM("net unearned premium", "unearned_premium × (1 - quota_share)");

  /** The figures that risk modules see under a measure. */
  record Offer(String measure, NonLifeFigure gross, NonLifeFigure net) {
  }

  static final List<Offer> OFFERS = List.of(
      new Offer(Exposure.CLAIMS_PROVISION, CLAIMS_PROVISION, NET_CLAIMS_PROVISION),
      new Offer(Exposure.BEST_ESTIMATE, BEST_ESTIMATE, NET_BEST_ESTIMATE),
      new Offer(Exposure.WRITTEN_PREMIUM, WRITTEN_PREMIUM, NET_WRITTEN_PREMIUM),
      new Offer(Exposure.EARNED_PREMIUM, EARNED_PREMIUM, NET_EARNED_PREMIUM),
      new Offer(Exposure.PRIOR_EARNED_PREMIUM, PRIOR_EARNED_PREMIUM, PRIOR_EARNED_PREMIUM),
      new Offer(Exposure.NEXT_EARNED_PREMIUM, NEXT_EARNED_PREMIUM, NET_NEXT_EARNED_PREMIUM),
      new Offer(Exposure.UNEARNED_PREMIUM, UNEARNED_PREMIUM, NET_UNEARNED_PREMIUM),
      new Offer(Exposure.NON_PROPORTIONAL_PREMIUM, NON_PROPORTIONAL_PREMIUM, NON_PROPORTIONAL_PREMIUM));

  private final String label;
  private final Measure measure;
  private final String formula;

  NonLifeFigure(String label, String formula) {
    this(label, Measure.BALANCE, formula);
  }

  NonLifeFigure(String label, Measure measure, String formula) {
    this.label = label;
    this.measure = measure;
    this.formula = formula;
  }

  FigureDefinition definition() {
    return new FigureDefinition(name().toLowerCase(Locale.ROOT), label, measure, formula);
  }
}
