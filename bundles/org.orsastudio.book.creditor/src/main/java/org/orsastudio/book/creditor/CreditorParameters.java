package org.orsastudio.book.creditor;

import java.util.Arrays;
import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Unit;

/** The parameters of a {@code creditor} book. */
final class CreditorParameters {
  static final String CORRECTED = "corrected";
  static final String PUBLISHED = "published";
  static final String PUBLISHED_ACCOUNT = "published_account";
  static final String AT_ZERO = "zero";
  static final String CREDITED = "credited";
  /** No benefit runs longer, so a limit beyond it is impossible. */
  static final int MOST_MONTHS = 120;

  static final Parameter COVER = Parameter.choice("cover", "What it insures against.",
      Arrays.stream(Cover.values()).map(Cover::key).toArray(String[]::new));
  static final Parameter COUNTRY = Parameter.choice("country", "Where it is sold, such as FR.");
  static final Parameter ENTITY = Parameter.choice("entity",
      "The legal entity that writes it; life for death and non_life for the other covers, unless given.").optional();
  static final Parameter SEGMENT = Parameter.choice("segment",
      "The regime's line of business; other_life, income_protection or miscellaneous by cover, unless given.")
      .optional();
  static final Parameter REGION = Parameter.choice("region", "The regime's region, for diversification.").optional();

  static final Parameter EXPOSURE = Parameter.driver("exposure", Unit.COUNT,
      "Contract-years of cover in each year of the plan. With new_contracts, those of the valuation year.")
      .in(Range.NOT_NEGATIVE);
  static final Parameter NEW_CONTRACTS = Parameter.driver("new_contracts", Unit.COUNT,
      "Sold in each year. With it, exposure is projected from sales and decrements.").in(Range.NOT_NEGATIVE).optional();
  static final Parameter WITHDRAWAL =
      share("withdrawal", "Of the new contracts, those cancelled at once.").orElse(0);
  static final Parameter FIRST_YEAR_SHARE =
      share("first_year_share", "The part of the year of sale for which a new contract is in force.").orElse(0.5);
  static final Parameter LAPSE = shared(Parameter.driver("lapse", Unit.FREQUENCY,
      "Contracts that end other than by death. With new_contracts, it includes loans that run to term.")
      .in(Range.ZERO_TO_ONE));
  static final Parameter MORTALITY = Parameter.driver("mortality", Unit.FREQUENCY,
      "Deaths, which end a disability or unemployment cover. A death cover takes its frequency.")
      .in(Range.ZERO_TO_ONE).orElse(0);

  static final Parameter FINANCED_AMOUNT = money("financed_amount", "The mean loan.");
  static final Parameter PREMIUM_RATE = Parameter.driver("premium_rate", Unit.RATE,
      "On the financed amount: twelve times the monthly rate.").in(Range.ZERO_TO_ONE);
  static final Parameter FREQUENCY = Parameter.driver("frequency", Unit.FREQUENCY,
      "Claims accepted and paid, for each contract that has this cover.").in(Range.ZERO_TO_ONE);
  static final Parameter OUTSTANDING_BALANCE = money("outstanding_balance", "The mean claim on death.").optional();
  static final Parameter INSTALMENT = money("instalment", "The monthly benefit of the other covers.").optional();
  static final Parameter MONTHS_PAID = Parameter.driver("months_paid", Unit.NUMBER,
      "The mean number of instalments that a claim pays.").in(Range.between(0, MOST_MONTHS)).optional();
  static final Parameter UNIT_COST = Parameter.driver("unit_cost", Unit.MONEY_PER_YEAR,
      "The insurer's own expenses for one contract.").in(Range.NOT_NEGATIVE);
  static final Parameter COST_SHARE = Parameter.driver("cost_share", Unit.SHARE,
      "The part of unit_cost that this cover bears, where one contract has several covers.").in(Range.ZERO_TO_ONE)
      .orElse(1);

  static final Parameter UNEARNED_RATIO = Parameter.driver("unearned_ratio", Unit.SHARE,
      "The unearned premium reserve over a year's earned premium.").in(Range.between(0, 15));
  static final Parameter RESERVE_RATIO = Parameter.driver("reserve_ratio", Unit.SHARE,
      "The claims reserves that earn the margin's yield, over a year's claims.").in(Range.between(0, 15));
  static final Parameter YIELD = Parameter.driver("yield", Unit.RATE,
      "Allocated to the reserves in the margin. The accounts take the portfolio's own result.")
      .in(new Range(-1, true, 1));
  static final Parameter RUNOFF = Parameter.table("runoff",
      "The share of claims unpaid as each development_year starts, from 0. Without it, claims occur at mid-year.")
      .optional();
  static final Parameter OPENING_CLAIMS = Parameter.constant("opening_claims", Unit.MONEY,
      "Unpaid claims at the valuation date. Without it, those left by past years like the valuation year.")
      .in(Range.NOT_NEGATIVE).optional();

  static final Parameter TAX_RATE = shared(share("tax_rate", "On the margin."));
  static final Parameter TAX_ON_LOSSES = shared(Parameter.choice("tax_on_losses",
      "Whether a negative margin earns a tax credit.", "none", CREDITED).orElse("none"));
  static final Parameter DISTRIBUTION =
      shared(share("distribution_commission", "Paid to the lender, on the premium."));
  static final Parameter HANDLING = shared(share("handling_commission", "Paid for handling claims, on the premium.")
      .orElse(0));
  static final Parameter QUOTA_SHARE = shared(share("quota_share", "The share of premiums and claims ceded.")
      .orElse(0));
  static final Parameter ADMINISTRATION = shared(share("administration_loading",
      "The reinsurer's commission beyond its share of the other two, on the ceded premium.").orElse(0));
  static final Parameter REINSURER_FEE = shared(share("reinsurer_fee",
      "What the reinsurer keeps before sharing its profit, on the ceded premium.").orElse(0));
  static final Parameter PROFIT_SHARE =
      shared(share("profit_share", "The share of the reinsurer's profit that it returns.").orElse(0));
  static final Parameter PROFIT_SHARE_FLOOR = shared(Parameter.choice("profit_share_floor",
      "With none, the insurer also repays that share of the reinsurer's loss.", AT_ZERO, "none").orElse(AT_ZERO));
  static final Parameter REINSURER = shared(Parameter.text("reinsurer", "Its name, which groups its exposures.")
      .orElse("Reinsurer of the creditor books"));
  static final Parameter REINSURER_RATING = shared(Parameter.choice("reinsurer_rating", "Its credit rating.",
      Rating.keys().toArray(String[]::new)).orElse(Rating.UNRATED.key()));
  static final Parameter COLLATERAL = money("reinsurance_collateral", "Deposited or pledged by it.").orElse(0);
  static final Parameter MARGIN_FORMULA = shared(Parameter.choice("margin_formula",
      "The two published forms keep their source's errors, for reconciliation. They change the margin alone.",
      CORRECTED, PUBLISHED, PUBLISHED_ACCOUNT).orElse(CORRECTED));
  static final Parameter CATASTROPHE = money("catastrophe",
      "catastrophe.<name>: a gross amount that the regime's non-life catastrophe modules ask for.")
      .with(Parameter.Trait.FAMILY);

  static final List<Parameter> ALL = List.of(COVER, COUNTRY, ENTITY, SEGMENT, REGION, EXPOSURE, NEW_CONTRACTS,
      WITHDRAWAL, FIRST_YEAR_SHARE, LAPSE, MORTALITY, FINANCED_AMOUNT, PREMIUM_RATE, FREQUENCY, OUTSTANDING_BALANCE,
      INSTALMENT, MONTHS_PAID, UNIT_COST, COST_SHARE, UNEARNED_RATIO, RESERVE_RATIO, YIELD, RUNOFF, OPENING_CLAIMS,
      TAX_RATE, TAX_ON_LOSSES, DISTRIBUTION, HANDLING, QUOTA_SHARE, ADMINISTRATION, REINSURER_FEE, PROFIT_SHARE,
      PROFIT_SHARE_FLOOR, REINSURER, REINSURER_RATING, COLLATERAL, MARGIN_FORMULA, CATASTROPHE);

  private CreditorParameters() {
  }

  static String entity(Arguments given) {
    return given.optionalText(ENTITY).orElse(Cover.of(given).business.isLife() ? "life" : "non_life");
  }

  private static Parameter share(String name, String help) {
    return Parameter.driver(name, Unit.SHARE, help).in(Range.ZERO_TO_ONE);
  }

  private static Parameter money(String name, String help) {
    return Parameter.driver(name, Unit.MONEY, help).in(Range.NOT_NEGATIVE);
  }

  private static Parameter shared(Parameter parameter) {
    return parameter.with(Parameter.Trait.SHARED);
  }
}
