package org.orsastudio.book.creditor;

import static org.orsastudio.api.results.FigureDefinition.Measure.BALANCE;
import static org.orsastudio.api.results.FigureDefinition.Measure.FLOW;
import static org.orsastudio.api.results.FigureDefinition.Measure.RATIO;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.orsastudio.api.results.FigureDefinition;

/** The figures of a creditor book. The volumes that risk modules read also exist at the valuation date. */
@SuppressWarnings("ImmutableEnumChecker") // FigureDefinition is a record of immutable values
enum CreditorFigure {
  CONTRACT_YEARS(FigureDefinition.Measure.NUMBER, "contract-years of cover",
      "exposure, less the deaths and lapses beyond the plan"),
  EARNED_PREMIUM(BALANCE, "earned premium", "contract_years × financed_amount × premium_rate"),
  CLAIMS_COST(FLOW, "cost of the year's claims",
      "contract_years × frequency × outstanding_balance, or × instalment × months_paid"),
  LOSS_RATIO(RATIO, "loss ratio", "claims_cost / earned_premium"),
  COMMISSION(FLOW, "commission", "earned_premium × (distribution_commission + handling_commission)"),
  EXPENSES(BALANCE, "expenses", "contract_years × unit_cost × cost_share"),
  CEDED_PREMIUM(BALANCE, "ceded premium", "quota_share × earned_premium"),
  CEDED_CLAIMS(FLOW, "ceded claims", "quota_share × claims_cost"),
  REINSURANCE_COMMISSION(FLOW, "reinsurance commission",
      "ceded_premium × (distribution_commission + handling_commission + administration_loading)"),
  REINSURER_PROFIT(FLOW, "reinsurer's profit after its fee",
      "ceded_premium × (1 - reinsurer_fee) - ceded_claims - reinsurance_commission"),
  PROFIT_RETURNED(FLOW, "profit share", "profit_share × reinsurer_profit, at least 0 if it has a floor"),
  REINSURANCE_RESULT(FLOW, "reinsurance result",
      "ceded_claims + reinsurance_commission + profit_returned - ceded_premium"),
  ALLOCATED_INCOME(FLOW, "income on reserves",
      "yield × (unearned_ratio × earned_premium + reserve_ratio × claims_cost)"),
  PUBLISHED_GAP(FLOW, "gap of the published formula", "what margin_formula adds to the corrected margin before tax"),
  MARGIN_BEFORE_TAX(FLOW, "margin before tax", "earned_premium - claims_cost - commission - expenses"
      + " + reinsurance_result + allocated_income + published_gap"),
  MARGIN_TAX(FLOW, "tax on the margin", "tax_rate × margin_before_tax, at least 0 unless losses are credited"),
  MARGIN(FLOW, "margin", "margin_before_tax - margin_tax"),
  MARGIN_TO_DATE(FLOW, "margin to date", "margin + margin_to_date a year earlier"),

  UNEARNED_PREMIUM(BALANCE, "unearned premium", "unearned_ratio × earned_premium"),
  DEFERRED_COMMISSION(BALANCE, "deferred commission",
      "unearned_premium × (distribution_commission + handling_commission)"),
  WRITTEN_PREMIUM(BALANCE, "written premium", "earned_premium + increase in unearned_premium"),
  CLAIMS(FLOW, "claims paid", "claims_cost - increase in outstanding_claims"),
  OUTSTANDING_CLAIMS(BALANCE, "unpaid claims", "sum of past years' claims × their unpaid shares"),
  CLAIMS_PROVISION(BALANCE, "claims provision", "present value of outstanding_claims"),
  PREMIUM_PROVISION(BALANCE, "premium provision", "present value of the claims on the unexpired cover"),
  EXPENSE_PROVISION(BALANCE, "expense provision", "present value of the expenses on the unexpired cover"),
  BEST_ESTIMATE(BALANCE, "best estimate", "claims_provision + premium_provision + expense_provision"),
  CLAIMS_RECOVERABLE(BALANCE, "recoverable on past claims", "present value of the ceded share of outstanding_claims"),
  COVER_RECOVERABLE(BALANCE, "recoverable on unexpired cover",
      "present value of the reinsurance result on the unexpired cover"),
  RECOVERABLES(BALANCE, "recoverables", "claims_recoverable + cover_recoverable"),
  NET_BEST_ESTIMATE(BALANCE, "net best estimate", "best_estimate - recoverables"),
  NET_CLAIMS_PROVISION(BALANCE, "net claims provision", "claims_provision - claims_recoverable"),

  RETENTION(RATIO, "risk retained", "1 - quota_share × (1 - profit_share)"),
  PRIOR_EARNED_PREMIUM(BALANCE, "earned premium of the year before", "earned_premium a year earlier"),
  NEXT_EARNED_PREMIUM(BALANCE, "earned premium of the next year", "earned_premium, as expected next year"),
  LATER_PREMIUM(BALANCE, "premium earned after the next year", "the part of unearned_premium that runs after a year"),
  CAPITAL_AT_RISK(BALANCE, "capital at risk", "max(0, contract_years × outstanding_balance - best_estimate)"),
  NET_WRITTEN_PREMIUM(BALANCE, "net written premium", "retention × written_premium"),
  NET_EARNED_PREMIUM(BALANCE, "net earned premium", "retention × earned_premium"),
  NET_NEXT_EARNED_PREMIUM(BALANCE, "net earned premium of the next year", "retention × next_earned_premium"),
  NET_LATER_PREMIUM(BALANCE, "net premium earned after the next year", "retention × later_premium"),
  NET_UNEARNED_PREMIUM(BALANCE, "net unearned premium", "retention × unearned_premium"),
  NET_CAPITAL_AT_RISK(BALANCE, "net capital at risk", "retention × capital_at_risk");

  /** The volumes of which the insurer keeps its retention, each with its net figure. */
  static final Map<CreditorFigure, CreditorFigure> RETAINED = new EnumMap<>(Map.of(
      WRITTEN_PREMIUM, NET_WRITTEN_PREMIUM, EARNED_PREMIUM, NET_EARNED_PREMIUM,
      NEXT_EARNED_PREMIUM, NET_NEXT_EARNED_PREMIUM, LATER_PREMIUM, NET_LATER_PREMIUM,
      UNEARNED_PREMIUM, NET_UNEARNED_PREMIUM, CAPITAL_AT_RISK, NET_CAPITAL_AT_RISK));

  final FigureDefinition definition;

  CreditorFigure(FigureDefinition.Measure measure, String label, String formula) {
    definition = new FigureDefinition(name().toLowerCase(Locale.ROOT), label, measure, formula);
  }

  /** Its name in a study, for one book. */
  String of(String book) {
    return "book." + book + "." + definition.name();
  }

  /** The name of its sum over one legal entity's books. */
  String ofEntity(String entity) {
    return "entity." + entity + "." + definition.name();
  }
}
