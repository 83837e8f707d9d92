package org.orsastudio.capital.company;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.capital.Transfer;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.diagnostics.InputException;
import org.osgi.service.component.annotations.Component;

/**
 * The risk margin as the cost of the capital that an undertaking would hold to run the obligations off. That capital is
 * calculated at the year end and then falls in proportion to the best estimate. Life and non-life are kept apart.
 */
@Component(service = RiskModuleKind.class)
public final class CostOfCapital extends Calculator {

  private static final Parameter RATE = Parameter.constant("rate", Unit.RATE, "The cost of capital.")
      .in(Range.ZERO_TO_ONE);
  private static final Parameter TAPER = Parameter.constant("taper", Unit.SHARE,
      "The capital of year t is multiplied by this to the power t.").in(Range.ZERO_TO_ONE).orElse(1);
  private static final Parameter TAPER_FLOOR =
      Parameter.constant("taper_floor", Unit.SHARE, "The least that that factor falls to.").in(Range.ZERO_TO_ONE)
          .orElse(0);
  private static final Parameter LIFE =
      Parameter.text("life_modules", "The underwriting modules of life obligations; none if it does not cover them.")
          .optional();
  private static final Parameter NON_LIFE = Parameter.text("non_life_modules", "Likewise for non-life.").optional();
  private static final Parameter FURTHER = Parameter.text("further_modules", "Other modules that both keep.")
      .optional();

  public CostOfCapital() {
    super("cost_of_capital", "rate × sum over t of max(taper^t, taper_floor) × run-off capital × best estimate(t) /"
        + " best estimate(0) × discount factor(t + 1)", RATE, TAPER, TAPER_FLOOR, LIFE, NON_LIFE, FURTHER);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    double rate = parameters.number(RATE);
    double taper = parameters.number(TAPER);
    double floor = parameters.number(TAPER_FLOOR);
    List<Charge> margins = new ArrayList<>();
    List<Function<ModuleWorkings, Formula>> stated = new ArrayList<>();
    for (boolean life : List.of(false, true)) {
      List<String> underwriting = parameters.names(life ? LIFE : NON_LIFE);
      Optional<Exposure> book = context.exposures(Exposure.BEST_ESTIMATE).stream()
          .filter(exposure -> exposure.line().business().isLife() == life).findFirst();
      if (underwriting.isEmpty() || book.isEmpty()) {
        continue;
      }
      String business = life ? "life" : "non_life";
      Transfer transfer = new Transfer(life, underwriting, parameters.names(FURTHER));
      Figure required = context.figure("scr", transfer)
          .orElseThrow(
              () -> new InputException(book.get().line().location(), "the risk margin needs the underwriting risk of"
              + " this book, which nothing calculates; enter it, as in: override " + underwriting.get(0) + " = …"));
      warnOfRiskLeftOut(context, transfer, book.get());
      Figure runOff = context.define(business + "_capital", "Run-off capital, " + business.replace('_', '-'),
          "the SCR of an undertaking that holds these obligations alone and writes no new business");
      Charge capital = Charges.recorded(runOff, position -> position.get(required));
      context.explain(runOff, workings -> workings.figure(required));
      stated.add(workings -> workings.parameter(RATE).times(workings.figure(runOff))
          .times(workings.step("Discounted years of capital, " + business.replace('_', '-'), Unit.YEARS,
              yearsOfCapital(workings, workings.outflows(life)))));
      margins.add(position ->
          rate * capital.at(position) * yearsOfCapital(position.outflows(life), position.basicCurve(), taper, floor));
    }
    context.explain(workings -> Formulas.sum(workings, stated, margin -> margin.apply(workings)));
    return assessed(Charges.sum(margins));
  }

  /** Where life and health each have a module, the run-off must find both if the books are of both sorts. */
  private static void warnOfRiskLeftOut(ModuleContext context, Transfer transfer, Exposure book) {
    long sorts = context.exposures(Exposure.BEST_ESTIMATE).stream().map(exposure -> exposure.line().business())
        .filter(business -> business.isLife() == transfer.life()).distinct().count();
    List<String> missing =
        transfer.underwriting().stream().filter(module -> context.figure(module, transfer).isEmpty()).toList();
    if (!missing.isEmpty() && transfer.underwriting().size() - missing.size() < sorts) {
      context.warn(book.line().location(), "the risk margin leaves out " + String.join(" and ", missing)
          + ", which nothing calculates; enter it, as in: override " + missing.get(0) + " = …");
    }
  }

  /**
   * The discounted sum of each year's share of today's capital. Only payments count towards the shares: years of net
   * income would make them negative or unbounded.
   */
  private static double yearsOfCapital(double[] outflows, YieldCurve curve, double taper, double floor) {
    double remaining = 0;
    double weighted = 0;
    for (int year = outflows.length - 2; year >= 0; year--) {
      remaining += Math.max(0, outflows[year + 1]) * curve.discountFactor(year + 1);
      weighted += Math.max(floor, Math.pow(taper, year)) * remaining / curve.discountFactor(year)
          * curve.discountFactor(year + 1);
    }
    // With nothing to pay, the capital is still held for the year of the shock.
    return remaining > 0 ? weighted / remaining : curve.discountFactor(1);
  }

  private static Formula yearsOfCapital(ModuleWorkings workings, List<Formula> outflows) {
    Formula taper = workings.parameter(TAPER);
    Formula remaining = workings.number(0);
    Deque<Formula> weighted = new ArrayDeque<>();
    for (int year = outflows.size() - 2; year >= 0; year--) {
      Formula discount = workings.basicDiscountFactor(year + 1);
      remaining = Formulas.amount(workings, "Present value of the payments after year " + year + " ahead",
          outflows.get(year + 1).max(0).times(discount).plus(remaining));
      weighted.addFirst(Formulas.amount(workings, "Obligations in year " + year + " ahead, tapered and discounted",
          workings.parameter(TAPER_FLOOR).max(taper.power(year)).times(remaining)
              .over(workings.basicDiscountFactor(year)).times(discount)));
    }
    return remaining.value() > 0 ? workings.sum(List.copyOf(weighted)).over(remaining)
        : workings.basicDiscountFactor(1).because("nothing is left to pay, so the capital is held for one year");
  }
}
