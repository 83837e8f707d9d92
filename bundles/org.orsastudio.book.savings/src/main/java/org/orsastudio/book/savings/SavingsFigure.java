package org.orsastudio.book.savings;

import static org.orsastudio.api.results.FigureDefinition.Measure.BALANCE;
import static org.orsastudio.api.results.FigureDefinition.Measure.FLOW;
import static org.orsastudio.api.results.FigureDefinition.Measure.NUMBER;
import static org.orsastudio.api.results.FigureDefinition.Measure.RATIO;

import java.util.List;
import java.util.Locale;
import org.orsastudio.api.results.FigureDefinition;

/** The figures of a savings book, other than its {@link Period gaps}. */
@SuppressWarnings("ImmutableEnumChecker") // FigureDefinition is a record of immutable values
enum SavingsFigure {
  POLICIES_READ("policies read", NUMBER, "policies_valued + policies_refused"),
  POLICIES_VALUED("policies valued", NUMBER, "the policies of the table that can be valued"),
  POLICIES_REFUSED("policies refused", NUMBER, "the others; a warning gives the line of each"),
  RESERVE_SCALING("scaling of the accounts to the booked reserve", RATIO,
      "booked_reserve / the accounts of the policies valued"),
  POLICIES("policies in force", NUMBER, "the policies valued, less deaths, surrenders and maturities"),

  PREMIUMS("premiums", FLOW, "the yearly premiums of the policies in force at the start of the year"),
  INTEREST_CREDITED("interest credited", FLOW, "credited_rate × (opening reserve + premiums net of their charge)"),
  CHARGES("fees and charges", FLOW, "fees + charges on premiums + surrender penalties"),
  DEATHS("death benefits", FLOW, "sum of credited account × rate of death × death_benefit"),
  SURRENDERS("surrenders", FLOW, "sum of survivors' credited account × surrender rate × (1 - surrender_penalty)"),
  MATURITIES("maturities", FLOW, "the credited accounts of the survivors who reach their term"),
  EXPENSES("expenses", FLOW, "the costs on premiums, on the opening reserve and for each policy"),
  MATHEMATICAL_RESERVE("mathematical reserve", BALANCE, "opening reserve + premiums + interest_credited - charges"
      + " - deaths / death_benefit - surrenders - maturities"),
  CREDITED_RATE("rate credited", RATIO,
      "max(guaranteed rate, profit_sharing × last year's asset_yield), weighted by the accounts"),
  ASSET_YIELD("asset yield", RATIO,
      "share of bonds and cash × their coupon yield + smoothed return of equity and property on all investments"),

  FUTURE_BENEFITS("present value of benefits", BALANCE, "mean over risk-neutral paths of the deflated benefits"),
  FUTURE_EXPENSES("present value of expenses", BALANCE, "mean over risk-neutral paths of the deflated expenses"),
  FUTURE_PREMIUMS("present value of premiums", BALANCE, "mean over risk-neutral paths of the deflated premiums"),
  BEST_ESTIMATE("best estimate", BALANCE, "future_benefits + future_expenses - future_premiums"),
  DISCRETIONARY_BENEFITS("future profit sharing", BALANCE,
      "future_benefits - the same with the guaranteed rate credited"),
  CERTAINTY_EQUIVALENT("best estimate without volatility", BALANCE,
      "the best estimate on the one path along which every asset earns the forward rates"),
  TIME_VALUE_OF_GUARANTEES("time value of options and guarantees", BALANCE, "best_estimate - certainty_equivalent"),
  MONTE_CARLO_ERROR("standard error of the best estimate", BALANCE,
      "standard deviation over the antithetic pairs / square root of their number; at the valuation date"),
  FUTURE_PROFITS("present value of profits before tax", BALANCE,
      "mean of the deflated yearly results, less the opening bonds' unrealised gains; at the valuation date"),
  LEAKAGE("leakage", BALANCE, "mathematical_reserve - best_estimate - future_profits; at the valuation date"),
  LEAKAGE_ERROR("standard error of the leakage", BALANCE,
      "standard deviation over the antithetic pairs / square root of their number; at the valuation date"),

  ADJUSTED_NET_ASSETS("adjusted net assets", BALANCE,
      "share of the savings reserves × (net assets in the tax accounts + unrealised gains on investments after tax)"),
  VALUE_IN_FORCE("value in force", BALANCE, "(1 - tax_rate) × (mathematical_reserve - best_estimate)"),
  REQUIRED_CAPITAL("required capital", BALANCE, "capital_cover × its share of solvency_margin, or else of scr"),
  COST_OF_CAPITAL("cost of capital", BALANCE,
      "sum of opening capital × (required return - return after tax), discounted at the required return"),
  EMBEDDED_VALUE("embedded value", BALANCE, "adjusted_net_assets + value_in_force - cost_of_capital"),

  DURATION(
      "effective duration", NUMBER, "(best estimate with rates 1 point lower - 1 point higher) / (2% × best_estimate)"),
  CONVEXITY("effective convexity", NUMBER, "(the sum of those two - 2 × best_estimate) / (1%² × best_estimate)"),
  ASSET_SHARE("share of the investments", RATIO,
      "mathematical_reserve / (that of all savings books + the best estimate of the other books)"),
  BOND_VALUE("bonds and cash", BALANCE, "asset_share × (assets.bonds + assets.cash)"),
  BOND_DURATION("modified duration of bonds and cash", NUMBER, "sum of value × t / (1 + rate) / their value"),
  BOND_CONVEXITY("convexity of bonds and cash", NUMBER, "sum of value × t (t + 1) / (1 + rate)² / their value"),
  DURATION_GAP("duration gap", NUMBER, "duration - bond_duration × bond_value / best_estimate"),

  CAPITAL_AT_RISK("capital at risk", BALANCE, "max(0, death_benefit × mathematical_reserve - best_estimate)"),
  SUM_AT_RISK("death benefits beyond the reserve", BALANCE, "(death_benefit - 1) × mathematical_reserve"),
  EARNED_PREMIUM("premium of the past twelve months", BALANCE, "premiums; at the valuation date, those due next"),
  PRIOR_EARNED_PREMIUM("premium of the twelve months before", BALANCE, "earned_premium a year earlier");

  /** Those that the study also has as totals over its savings books. */
  static final List<SavingsFigure> TOTALS = List.of(POLICIES_READ, POLICIES_VALUED, POLICIES_REFUSED,
      MATHEMATICAL_RESERVE, BEST_ESTIMATE, TIME_VALUE_OF_GUARANTEES, ADJUSTED_NET_ASSETS, VALUE_IN_FORCE,
          COST_OF_CAPITAL,
      EMBEDDED_VALUE);

  private final FigureDefinition definition;

  SavingsFigure(String label, FigureDefinition.Measure measure, String formula) {
    definition = new FigureDefinition(name().toLowerCase(Locale.ROOT), label, measure, formula);
  }

  FigureDefinition definition() {
    return definition;
  }

  /** Under the bare name, unless every study already has that. */
  FigureDefinition total() {
    String prefix = this == BEST_ESTIMATE ? "savings " : "";
    return new FigureDefinition(prefix.replace(' ', '_') + definition.name(),
        FigureRows.capitalised(prefix + definition.label()), definition.measure(),
        "sum over the savings books of " + definition.name());
  }
}
