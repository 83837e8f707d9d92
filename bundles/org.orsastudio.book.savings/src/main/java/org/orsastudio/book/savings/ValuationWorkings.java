package org.orsastudio.book.savings;

import static org.orsastudio.book.savings.SavingsFigure.ASSET_YIELD;
import static org.orsastudio.book.savings.SavingsFigure.BEST_ESTIMATE;
import static org.orsastudio.book.savings.SavingsFigure.CAPITAL_AT_RISK;
import static org.orsastudio.book.savings.SavingsFigure.CERTAINTY_EQUIVALENT;
import static org.orsastudio.book.savings.SavingsFigure.DISCRETIONARY_BENEFITS;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_BENEFITS;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_EXPENSES;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_PREMIUMS;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_PROFITS;
import static org.orsastudio.book.savings.SavingsFigure.LEAKAGE;
import static org.orsastudio.book.savings.SavingsFigure.LEAKAGE_ERROR;
import static org.orsastudio.book.savings.SavingsFigure.MATHEMATICAL_RESERVE;
import static org.orsastudio.book.savings.SavingsFigure.MONTE_CARLO_ERROR;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES;
import static org.orsastudio.book.savings.SavingsFigure.SUM_AT_RISK;
import static org.orsastudio.book.savings.SavingsFigure.TIME_VALUE_OF_GUARANTEES;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Business;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Unit;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.book.savings.valuation.Method;
import org.orsastudio.book.savings.valuation.Projected;
import org.orsastudio.book.savings.valuation.Valuation;

/** The formulas of a book's best estimate. A mean over paths is shown as such, with all that it reads. */
final class ValuationWorkings {

  private static final String MEAN = "the mean over the risk-neutral paths, each with its own deflator";
  private static final double ROUNDING = 1e-11;

  private final Sheet sheet;
  private final BookWorkings shown;
  private final YearEnd end;
  private final List<Formula> inputs;
  private final Map<Integer, Formula> outflows = new HashMap<>();

  ValuationWorkings(SavingsBook book, YearEnd end, BookWorkings shown, SavingsWorkings lived) {
    this.shown = shown;
    this.end = end;
    sheet = new Sheet(book, shown);
    Method method = book.valuer().method();
    boolean opening = shown.year().index() == 0;
    List<Formula> ofPaths = new ArrayList<>(sheet.given(SavingsParameters.PATHS, SavingsParameters.LATER_PATHS,
        SavingsParameters.SEED, SavingsParameters.RATE_VOLATILITY, SavingsParameters.MEAN_REVERSION,
        SavingsParameters.EQUITY_VOLATILITY, SavingsParameters.EQUITY_CORRELATION));
    IntStream.rangeClosed(1, end.projected().years() + Math.max(method.benchmarkTerm(), method.reinvestmentTerm()))
        .mapToObj(shown::discountFactor).forEach(ofPaths::add);
    inputs = new ArrayList<>(List.of(sheet.of(MATHEMATICAL_RESERVE), lived.premiumsDue(), sheet.of(POLICIES),
        sheet.of(ASSET_YIELD), shown.investments(), lived.priceIndex(),
        shown.computed("Risk-neutral paths", Unit.COUNT, opening ? method.paths() : method.laterPaths(),
            "Hull-White rates that fit the curve and lognormal equity, in antithetic pairs"
                + (opening ? "" : ", chosen to represent those of the valuation date"), ofPaths)));
    inputs.addAll(sheet.given(SavingsParameters.GUARANTEED_RATE, SavingsParameters.GUARANTEE_SHIFT,
        SavingsParameters.PROFIT_SHARING, SavingsParameters.SMOOTHING, SavingsParameters.FEE,
        SavingsParameters.PREMIUM_CHARGE, SavingsParameters.SURRENDER_PENALTY, SavingsParameters.DEATH_BENEFIT,
        SavingsParameters.MORTALITY, SavingsParameters.MORTALITY_LEVEL, SavingsParameters.PREMIUM_EXPENSES,
        SavingsParameters.ACCOUNT_EXPENSES, SavingsParameters.POLICY_EXPENSES, SavingsParameters.EXPENSE_INFLATION,
        SavingsParameters.FUTURE_PREMIUMS, SavingsParameters.VALUATION_YEARS, SavingsParameters.REINVESTMENT_TERM));
    inputs.addAll(surrenderInputs(sheet));
  }

  static List<Formula> surrenderInputs(Sheet sheet) {
    return sheet.given(SavingsParameters.SURRENDERS, SavingsParameters.HISTORIES, SavingsParameters.SURRENDER_LEVEL,
        SavingsParameters.BENCHMARK_TERM, SavingsParameters.DYNAMIC_RISE, SavingsParameters.RISE_STARTS,
        SavingsParameters.RISE_ENDS, SavingsParameters.DYNAMIC_FALL, SavingsParameters.FALL_STARTS,
        SavingsParameters.FALL_ENDS);
  }

  Formula mean(String label, double value) {
    return shown.computed(label, Unit.MONEY, value, MEAN, inputs);
  }

  Formula mean(String label, Projected projected) {
    return mean(label, projected.bestEstimate());
  }

  Formula outflow(int ahead) {
    return outflows.computeIfAbsent(ahead, unused -> shown.step("Net outflow of year " + ahead, Unit.MONEY,
        mean("Present value of that outflow", end.projected().outflow(ahead)).over(shown.discountFactor(ahead))));
  }

  void stateFigures() {
    Projected projected = end.projected();
    Formula bestEstimate = sheet.of(BEST_ESTIMATE);
    Formula reserve = sheet.of(MATHEMATICAL_RESERVE);
    Stream.of(FUTURE_BENEFITS, FUTURE_EXPENSES, FUTURE_PREMIUMS).forEach(figure -> sheet.compute(figure, MEAN, inputs));
    sheet.state(
        BEST_ESTIMATE, sheet.of(FUTURE_BENEFITS).plus(sheet.of(FUTURE_EXPENSES)).minus(sheet.of(FUTURE_PREMIUMS)));
    sheet.compute(DISCRETIONARY_BENEFITS, MEAN + ", of the benefits beyond those at the guaranteed rate", inputs);
    sheet.compute(CERTAINTY_EQUIVALENT, "the same projection on one path, with no volatility", inputs);
    sheet.state(TIME_VALUE_OF_GUARANTEES, bestEstimate.minus(sheet.of(CERTAINTY_EQUIVALENT)));
    Formula deathBenefit = sheet.of(SavingsParameters.DEATH_BENEFIT);
    sheet.state(CAPITAL_AT_RISK, deathBenefit.times(reserve).minus(bestEstimate).max(0));
    sheet.state(SUM_AT_RISK, deathBenefit.minus(1).times(reserve));
    if (shown.year().index() == 0) {
      String error = "the standard deviation over the antithetic pairs, over the square root of their number";
      sheet.compute(MONTE_CARLO_ERROR, error, List.of(bestEstimate));
      sheet.compute(FUTURE_PROFITS, MEAN, inputs);
      sheet.state(LEAKAGE, reserve.minus(bestEstimate).minus(sheet.of(FUTURE_PROFITS)));
      sheet.compute(LEAKAGE_ERROR, error, List.of(sheet.of(LEAKAGE)));
    }
    for (int ahead = 1; ahead <= projected.years(); ahead++) {
      shown.stateOutflow(Business.LIFE, ahead, outflow(ahead));
    }
  }

  /** A formula's rounding must not pass for a shock to the curve. */
  private double discountFactor(double time) {
    double usual = shown.year().curve().discountFactor(time);
    double stated = time == 0 ? 1 : shown.discountFactor(time).value();
    return Math.abs(stated / usual - 1) < ROUNDING ? usual : stated;
  }

  /** On the curve and under the shock that the workings apply. */
  void stateProvisions() {
    Set<Sensitivity> shocked = EnumSet.noneOf(Sensitivity.class);
    List<Formula> shocks = new ArrayList<>();
    Valuation.Value value = end.valuation().on(this::discountFactor, (sensitivity, usual, ahead) -> {
      double after = shown.year().shocked(sensitivity, usual, ahead);
      if (after != usual && shocked.add(sensitivity)) {
        shocks.add(shown.step("One shocked value of " + sensitivity.key().replace('_', ' '), Unit.SHARE,
            shown.shocked(sensitivity, shown.number(usual), ahead)));
      }
      return after;
    });
    Formula benefits = sheet.of(FUTURE_BENEFITS).minus(sheet.of(FUTURE_PREMIUMS));
    Formula expenses = sheet.of(FUTURE_EXPENSES);
    Formula discretionary = sheet.of(DISCRETIONARY_BENEFITS);
    if (!shocks.isEmpty()) {
      String method = "the sum over those policies whose best estimate the shock raises, each valued on the paths";
      List<Formula> read = Sheet.join(shocks, sheet.of(BEST_ESTIMATE));
      benefits = benefits.plus(shown.computed(
          "Rise in the best estimate", Unit.MONEY, value.netBenefits() - benefits.value(), method, read));
      discretionary = discretionary.plus(shown.computed(
          "Change in future profit sharing", Unit.MONEY, value.discretionary() - discretionary.value(), method, read));
    } else if (value.netBenefits() != benefits.value()) {
      benefits = mean("Present value of benefits less premiums", value.netBenefits());
      expenses = mean("Present value of expenses", value.expenses());
      discretionary = mean("Future profit sharing", value.discretionary());
    }
    shown.state(BookWorkings.Amount.PREMIUM_PROVISION, benefits);
    shown.state(BookWorkings.Amount.EXPENSE_PROVISION, expenses);
    shown.state(BookWorkings.Amount.DISCRETIONARY_BENEFITS, discretionary);
    shown.state(BookWorkings.Amount.TAX_VALUE, sheet.of(MATHEMATICAL_RESERVE));
  }
}
