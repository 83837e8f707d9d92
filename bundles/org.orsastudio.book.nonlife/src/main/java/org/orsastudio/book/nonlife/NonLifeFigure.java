package org.orsastudio.book.nonlife;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;

/** The figures of a non-life book, and the measure under which risk modules see some of them. */
enum NonLifeFigure {
  PREMIUMS("premiums written", Measure.FLOW, "contracts × premium", null),
  CLAIMS("claims paid", Measure.FLOW, "payments on the triangle's and later accident years", null),
  CLAIMS_COST("cost of the year's claims", Measure.FLOW, "contracts in force × frequency × severity", null),
  LOSS_RATIO("loss ratio of the accident year", Measure.RATIO, "claims_cost / gross earned premium", null),
  OUTSTANDING_CLAIMS("outstanding claims", Measure.BALANCE,
      "future payments on claims that have occurred, undiscounted and before reinsurance", null),
  BEST_ESTIMATE("best estimate", Measure.BALANCE, "claims, premium and expense provisions before reinsurance", null),
  NET_BEST_ESTIMATE("net best estimate", Measure.BALANCE, "best_estimate - reinsurance recoverables",
      Exposure.NET_BEST_ESTIMATE),
  NET_CLAIMS_PROVISION("net claims provision", Measure.BALANCE,
      "present value of outstanding claims and their expenses, less recoveries", Exposure.NET_CLAIMS_PROVISION),
  NET_EARNED_PREMIUM("net earned premium of the past twelve months", Measure.BALANCE,
      "earned premium × (1 - quota_share) × (1 - stop_loss_premium)", Exposure.NET_EARNED_PREMIUM),
  NET_UNEARNED_PREMIUM("net unearned premium", Measure.BALANCE, "written premium × unearned × (1 - quota_share)",
      Exposure.NET_UNEARNED_PREMIUM),
  NET_CATASTROPHE_LOSS("net catastrophe loss", Measure.BALANCE,
      "catastrophe_loss × (1 - quota_share) - what it adds to the stop loss's recoveries",
      Exposure.NET_CATASTROPHE_LOSS);

  private final String label;
  private final Measure measure;
  private final String formula;
  private final @Nullable String exposure;

  NonLifeFigure(String label, Measure measure, String formula, @Nullable String exposure) {
    this.label = label;
    this.measure = measure;
    this.formula = formula;
    this.exposure = exposure;
  }

  FigureDefinition definition() {
    return new FigureDefinition(name().toLowerCase(Locale.ROOT), label, measure, formula);
  }

  Optional<String> exposure() {
    return Optional.ofNullable(exposure);
  }
}
