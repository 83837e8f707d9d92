package org.orsastudio.book.savings;

import java.util.List;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;

/** The parameters of a savings book. */
final class SavingsParameters {

  static final String INCLUDED = "included";
  private static final Range GAP = Range.between(-0.5, 0.5);

  static final Parameter POLICIES = Parameter.table("policies",
      "One policy or model point a row: age, duration, account, and any of id, premium, count, term, guaranteed_rate.");
  static final Parameter BOOKED_RESERVE = Parameter.constant("booked_reserve", Unit.MONEY,
      "The mathematical reserve in the balance sheet, to which the policies' accounts must add up.").in(Range.POSITIVE);
  static final Parameter RESERVE_TOLERANCE = Parameter.constant("reserve_tolerance", Unit.SHARE,
      "The largest gap to booked_reserve that is closed by scaling the accounts.").in(Range.ZERO_TO_ONE).orElse(0.001);
  static final Parameter MATURITY_AGE = whole("maturity_age", Unit.YEARS,
      "The age at which a policy without a term is paid out. Left out, it runs for life.", 1, 130).optional();

  static final Parameter GUARANTEED_RATE = Parameter.driver("guaranteed_rate", Unit.RATE,
      "The least rate credited, before the fee; unless the policies have their own.").in(Range.between(-0.1, 0.25))
      .optional();
  static final Parameter GUARANTEE_SHIFT = Parameter.driver("guarantee_shift", Unit.RATE,
      "Added to every guaranteed rate, to test those that the policies' table gives.").in(Range.between(-0.25, 0.25))
      .orElse(0);
  static final Parameter PROFIT_SHARING = share("profit_sharing",
      "The share of last year's asset yield that is credited, if that beats the guarantee.");
  static final Parameter SMOOTHING = Parameter.constant("smoothing", Unit.YEARS,
      "In the asset yield, the average return of equity and property takes in this many-th of each year's.")
      .in(Range.between(1, 30)).orElse(5);
  static final Parameter FEE = rate("fee", "Charged on the credited account.");
  static final Parameter PREMIUM_CHARGE = share("premium_charge", "Kept from each premium.");
  static final Parameter SURRENDER_PENALTY = share("surrender_penalty", "Kept from a surrendered account.");
  static final Parameter DEATH_BENEFIT = Parameter.driver("death_benefit", Unit.SHARE,
      "Paid on death, as a share of the account.").in(Range.between(1, 100)).orElse(1);

  static final Parameter MORTALITY = Parameter.table("mortality", "The columns age and survivors.");
  static final Parameter MORTALITY_LEVEL = level("mortality_level", "Multiplies the rates of death.");
  static final Parameter EXTRA_DEATHS = event("extra_deaths", "Added to the rate of death, in that year alone.");
  static final Parameter SURRENDERS =
      Parameter.table("surrenders", "The columns duration and rate; or else give histories.").optional();
  static final Parameter HISTORIES = Parameter.table("histories",
      "The columns start, exit and cause, from which Kaplan-Meier estimates the surrender rates.").optional();
  static final Parameter SURRENDER_LEVEL = level("surrender_level", "Multiplies the structural surrender rates.");
  static final Parameter EXTRA_SURRENDERS =
      event("extra_surrenders", "Added to the surrender rate, in that year alone.");

  static final Parameter BENCHMARK_TERM = whole("benchmark_term", Unit.YEARS,
      "The gap that drives dynamic surrenders is the credited rate less the zero rate of this term.", 1, 30).orElse(10);
  static final Parameter DYNAMIC_RISE = share("dynamic_rise", "The most that a low gap adds to the surrender rate.");
  static final Parameter RISE_STARTS = gap("rise_starts", "The gap below which surrenders rise.");
  static final Parameter RISE_ENDS = gap("rise_ends", "The lower gap at which they have risen in full.");
  static final Parameter DYNAMIC_FALL = share("dynamic_fall", "The most that a high gap takes off it.");
  static final Parameter FALL_STARTS = gap("fall_starts", "The gap above which surrenders fall.");
  static final Parameter FALL_ENDS = gap("fall_ends", "The higher gap at which they have fallen in full.");

  static final Parameter PREMIUM_EXPENSES = share("premium_expenses", "The insurer's costs on each premium.");
  static final Parameter ACCOUNT_EXPENSES = rate("account_expenses", "Its costs on the opening accounts.");
  static final Parameter POLICY_EXPENSES = Parameter.driver("policy_expenses", Unit.MONEY_PER_YEAR,
      "Its costs for each policy, at the prices of the first plan year.").in(Range.NOT_NEGATIVE).orElse(0);
  static final Parameter EXPENSE_INFLATION = Parameter.driver("expense_inflation", Unit.RATE,
      "The rise in the costs for each policy.").in(Range.between(-0.5, 1)).orElse(0);

  static final Parameter FUTURE_PREMIUMS = Parameter.choice("future_premiums",
      "Whether they are within the contract's boundary, and so valued. They are collected either way.", INCLUDED,
      "excluded").orElse(INCLUDED);
  static final Parameter VALUATION_YEARS = whole("valuation_years", Unit.YEARS,
      "How far each valuation looks. The accounts left then are paid out.", 1, 120).orElse(40);
  static final Parameter REINVESTMENT_TERM = whole("reinvestment_term", Unit.YEARS,
      "The term of the par bonds bought on the risk-neutral paths; give that of the portfolio.", 1, 30).orElse(5);
  static final Parameter RATE_VOLATILITY = Parameter.driver("rate_volatility", Unit.RATE,
      "That of the short rate on the risk-neutral paths, in points.").in(Range.between(0, 0.05));
  static final Parameter MEAN_REVERSION = Parameter.constant("mean_reversion", Unit.FREQUENCY,
      "The short rate's speed of reversion on those paths.").in(Range.between(0, 50));
  static final Parameter EQUITY_VOLATILITY = Parameter.driver("equity_volatility", Unit.RATE,
      "That of equity and property together on those paths.").in(Range.ZERO_TO_ONE);
  static final Parameter EQUITY_CORRELATION = Parameter.constant("equity_correlation", Unit.NUMBER,
      "Between equity and rates on those paths.").in(Range.between(-1, 1)).orElse(0);
  static final Parameter PATHS = whole("valuation_paths", Unit.COUNT,
      "The risk-neutral paths at the valuation date; an even number.", 4, 20_000).orElse(1000);
  static final Parameter LATER_PATHS = whole("later_paths", Unit.COUNT,
      "Those of them that serve at later year ends; an even number. All of them make a nested simulation.", 2, 20_000)
      .orElse(32);
  static final Parameter SEED =
      whole("valuation_seed", Unit.COUNT, "Fixes those paths.", 0, Integer.MAX_VALUE).orElse(1);

  static final Parameter TAX_RATE = share("tax_rate", "On the value in force; the company's if left out.")
      .with(Parameter.Trait.SHARED);
  static final Parameter CAPITAL_COVER = level("capital_cover",
      "The capital held for the book, as a share of the regime's solvency margin, or of its SCR if it has none.");
  static final Parameter CAPITAL_PREMIUM =
      rate("capital_premium", "What shareholders ask of that capital beyond the risk-free rate.");

  static final List<Parameter> ALL = List.of(POLICIES, BOOKED_RESERVE, RESERVE_TOLERANCE, MATURITY_AGE,
      GUARANTEED_RATE, GUARANTEE_SHIFT, PROFIT_SHARING, SMOOTHING, FEE, PREMIUM_CHARGE, SURRENDER_PENALTY,
      DEATH_BENEFIT, MORTALITY, MORTALITY_LEVEL, EXTRA_DEATHS, SURRENDERS, HISTORIES, SURRENDER_LEVEL,
      EXTRA_SURRENDERS, BENCHMARK_TERM, DYNAMIC_RISE, RISE_STARTS, RISE_ENDS, DYNAMIC_FALL, FALL_STARTS, FALL_ENDS,
      PREMIUM_EXPENSES, ACCOUNT_EXPENSES, POLICY_EXPENSES, EXPENSE_INFLATION, FUTURE_PREMIUMS, VALUATION_YEARS,
      REINVESTMENT_TERM, RATE_VOLATILITY, MEAN_REVERSION, EQUITY_VOLATILITY, EQUITY_CORRELATION, PATHS, LATER_PATHS,
      SEED, TAX_RATE, CAPITAL_COVER, CAPITAL_PREMIUM);

  private SavingsParameters() {
  }

  private static Parameter share(String name, String help) {
    return Parameter.driver(name, Unit.SHARE, help).in(Range.ZERO_TO_ONE).orElse(0);
  }

  private static Parameter event(String name, String help) {
    return share(name, help).with(Parameter.Trait.YEARLY_MOVE);
  }

  private static Parameter rate(String name, String help) {
    return Parameter.driver(name, Unit.RATE, help).in(Range.between(0, 0.25)).orElse(0);
  }

  private static Parameter level(String name, String help) {
    return Parameter.driver(name, Unit.SHARE, help).in(Range.NOT_NEGATIVE).orElse(1);
  }

  private static Parameter gap(String name, String help) {
    return Parameter.constant(name, Unit.SHARE, help).in(GAP).optional();
  }

  private static Parameter whole(String name, Unit unit, String help, int least, int most) {
    return Parameter.constant(name, unit, help).in(Range.between(least, most)).with(Parameter.Trait.WHOLE);
  }
}
