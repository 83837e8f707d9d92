package org.orsastudio.book.nonlife;

import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Unit;
import org.orsastudio.reserving.ReservingParameters;

/** The parameters of a {@code non_life} book. */
final class NonLifeParameters {

  static final Parameter SEGMENT =
      Parameter.choice("segment", "The regime's line of business, such as motor_liability.");
  static final Parameter PAID = Parameter.triangle("paid",
      "Claims paid before reinsurance, by accident year and development year, up to the valuation date.");
  static final Parameter PAID_UNIT = Parameter.constant("paid_unit", Unit.MONEY,
      "What 1 in the triangle stands for: 1k if it is in thousands.").in(Range.POSITIVE).orElse(1);
  static final Parameter OUTSTANDING = Parameter.driver("outstanding", Unit.SHARE,
      "The year's revision of earlier years' unpaid claims, as a factor. A rise in one year lasts.")
      .in(Range.NOT_NEGATIVE).with(Parameter.Trait.YEARLY_MOVE).orElse(1);
  static final Parameter EXPERIENCE = Parameter.driver("experience", Unit.SHARE,
      "A good or bad year, as a factor on its frequency × severity. Prices and provisions do not expect it again.")
      .in(Range.NOT_NEGATIVE).with(Parameter.Trait.YEARLY_MOVE).orElse(1);
  static final Parameter CLAIM_COUNTS = Parameter.choice("claim_counts",
      "On simulated paths: Poisson numbers of claims, each with its cost; or their expected total.", "poisson",
          "expected")
      .orElse("poisson");
  static final Parameter LARGE_FREQUENCY = Parameter.driver("large_frequency", Unit.FREQUENCY,
      "Large claims for each contract in force, on top of frequency.").in(Range.NOT_NEGATIVE).optional();
  static final Parameter LARGE_THRESHOLD = Parameter.driver("large_threshold", Unit.MONEY,
      "The least cost of a large claim.").in(Range.POSITIVE).optional();
  static final Parameter LARGE_TAIL_INDEX = Parameter.driver("large_tail_index", Unit.NUMBER,
      "Of their Pareto law; the lower, the heavier the tail.").in(Range.above(1)).optional();
  static final Parameter EXCESS_RETENTION = Parameter.driver("excess_retention", Unit.MONEY,
      "The gross cost of one large claim above which the excess of loss pays.").in(Range.NOT_NEGATIVE).optional();
  static final Parameter EXCESS_LIMIT = Parameter.driver("excess_limit", Unit.MONEY,
      "The most that it pays for one claim.").in(Range.NOT_NEGATIVE).optional();
  static final Parameter EXCESS_PREMIUM = Parameter.driver("excess_premium", Unit.SHARE,
      "Its price, as a share of retained earned premium.").in(Range.ZERO_TO_ONE).optional();
  static final Parameter CONTRACTS = Parameter.driver("contracts", Unit.COUNT,
      "One-year contracts sold or renewed in the year.").in(Range.NOT_NEGATIVE);
  static final Parameter FREQUENCY = Parameter.driver("frequency", Unit.FREQUENCY,
      "Claims for each contract in force.").in(Range.NOT_NEGATIVE).with(Parameter.Trait.RANDOM);
  static final Parameter SEVERITY = Parameter.driver("severity", Unit.MONEY,
      "The ultimate cost of a claim that occurs in the year.").in(Range.NOT_NEGATIVE).with(Parameter.Trait.RANDOM);
  static final Parameter PREMIUM = Parameter.driver("premium", Unit.MONEY,
      "The premium of one contract.").in(Range.NOT_NEGATIVE).optional();
  static final Parameter PRICED_LOSS_RATIO = Parameter.driver("priced_loss_ratio", Unit.SHARE,
      "In place of premium: the price is the claims cost expected a year earlier, over this ratio.")
      .in(Range.POSITIVE).optional();
  static final Parameter UNEARNED = share("unearned",
      "The share of the year's premium and cover that runs into the next year: 50% if sales are even.");
  static final Parameter EARNED_PREMIUM = Parameter.constant("earned_premium", Unit.MONEY,
      "Gross premium earned in the year to the valuation date; that year's written premium if left out.")
      .in(Range.NOT_NEGATIVE).optional();
  static final Parameter ACQUISITION_EXPENSES = share("acquisition_expenses", "Commission, on written premium.");
  static final Parameter ADMINISTRATION_EXPENSES = share("administration_expenses", "On earned premium.");
  static final Parameter CLAIMS_EXPENSES = share("claims_expenses", "Handling costs, on claims paid. Not reinsured.");
  static final Parameter QUOTA_SHARE = share("quota_share",
      "The share ceded of the year's earned premium and of the claims that occur in it.");
  static final Parameter PAST_QUOTA_SHARE = Parameter.constant("past_quota_share", Unit.SHARE,
      "The share ceded of the triangle's claims; quota_share at the valuation date if left out.")
      .in(Range.ZERO_TO_ONE).optional();
  static final Parameter REINSURANCE_COMMISSION = share("reinsurance_commission",
      "Received on the premium ceded to the quota share.");
  static final Parameter STOP_LOSS_RETENTION = Parameter.driver("stop_loss_retention", Unit.SHARE,
      "The accident year's loss ratio, after the quota share, above which the stop loss pays.")
      .in(Range.NOT_NEGATIVE).optional();
  static final Parameter STOP_LOSS_LIMIT = Parameter.driver("stop_loss_limit", Unit.SHARE,
      "The most that it pays, as a share of retained earned premium.").in(Range.NOT_NEGATIVE).optional();
  static final Parameter STOP_LOSS_PREMIUM = Parameter.driver("stop_loss_premium", Unit.SHARE,
      "Its price, as a share of retained earned premium.").in(Range.ZERO_TO_ONE).optional();
  static final Parameter CATASTROPHE_RETENTION = Parameter.driver("catastrophe_retention", Unit.MONEY,
      "The loss from one event, after the quota share, above which the catastrophe cover pays.")
      .in(Range.NOT_NEGATIVE).optional();
  static final Parameter CATASTROPHE_LIMIT = Parameter.driver("catastrophe_limit", Unit.MONEY,
      "The most that it pays for one event.").in(Range.NOT_NEGATIVE).optional();
  static final Parameter CATASTROPHE_PREMIUM = Parameter.driver("catastrophe_premium", Unit.SHARE,
      "Its price, as a share of retained earned premium.").in(Range.ZERO_TO_ONE).optional();
  static final Parameter REINSURER = Parameter.text("reinsurer",
      "Who writes the treaties. All books that do not say count as ceding to one name.").optional();
  static final Parameter REINSURER_RATING = Parameter.choice("reinsurer_rating",
      "Its rating.", Rating.keys().toArray(String[]::new)).orElse(Rating.UNRATED.key());
  static final Parameter REINSURANCE_COLLATERAL = Parameter.driver("reinsurance_collateral", Unit.MONEY,
      "The risk-adjusted value of what it has pledged.").in(Range.NOT_NEGATIVE).orElse(0);
  static final Parameter EVENT_LOSS = Parameter.driver("event_loss", Unit.MONEY,
      "The gross claims from one event in the year, on top of frequency × severity. Prices do not respond to it.")
      .in(Range.NOT_NEGATIVE).with(Parameter.Trait.YEARLY_MOVE).orElse(0);
  static final Parameter PRIOR_EARNED_PREMIUM = Parameter.constant("prior_earned_premium", Unit.MONEY,
      "Gross premium earned the year before that; the same if left out.").in(Range.NOT_NEGATIVE).optional();
  static final Parameter REGION = Parameter.choice("region", "The regime's region, for diversification.").optional();
  static final Parameter COUNTRY = Parameter.choice("country", "The regime's country, for mass accidents.").optional();
  static final Parameter CATASTROPHE = Parameter.driver("catastrophe", Unit.MONEY,
      "Gross amounts for the regime's catastrophe formulas, each written catastrophe.<name>.")
      .in(Range.NOT_NEGATIVE).with(Parameter.Trait.FAMILY);
  static final Parameter INSURED = Parameter.driver("insured", Unit.COUNT,
      "Numbers of vehicles or persons for those formulas, each written insured.<name>.")
      .in(Range.NOT_NEGATIVE).with(Parameter.Trait.FAMILY);

  static final List<Parameter> ALL = Stream.concat(Stream.of(
      SEGMENT, PAID, PAID_UNIT, OUTSTANDING, CONTRACTS, FREQUENCY, SEVERITY,
      PREMIUM, PRICED_LOSS_RATIO, UNEARNED, EARNED_PREMIUM, ACQUISITION_EXPENSES, ADMINISTRATION_EXPENSES,
      CLAIMS_EXPENSES, QUOTA_SHARE, PAST_QUOTA_SHARE, REINSURANCE_COMMISSION, STOP_LOSS_RETENTION, STOP_LOSS_LIMIT,
      STOP_LOSS_PREMIUM, CATASTROPHE_RETENTION, CATASTROPHE_LIMIT, CATASTROPHE_PREMIUM, REINSURER, REINSURER_RATING,
      EXPERIENCE, CLAIM_COUNTS, LARGE_FREQUENCY, LARGE_THRESHOLD, LARGE_TAIL_INDEX, EXCESS_RETENTION, EXCESS_LIMIT,
      EXCESS_PREMIUM, REINSURANCE_COLLATERAL, EVENT_LOSS, PRIOR_EARNED_PREMIUM, REGION, COUNTRY, CATASTROPHE, INSURED),
      ReservingParameters.FOR_BOOKS.stream()).toList();

  private NonLifeParameters() {
  }

  private static Parameter share(String name, String help) {
    return Parameter.driver(name, Unit.SHARE, help).in(Range.ZERO_TO_ONE).orElse(0);
  }
}
