package org.orsastudio.capital.company;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** Operational risk from gross premiums and provisions, capped by the basic SCR. */
@Component(service = RiskModuleKind.class)
public final class OperationalByVolume extends Calculator {

  private static final Parameter ON_PREMIUM = Parameter.keyed("on_premium", Unit.SHARE,
      "The factor on earned premium and on its excess growth, for life and non_life.").in(Range.ZERO_TO_ONE);
  private static final Parameter ON_PROVISIONS = Parameter.keyed("on_provisions", Unit.SHARE,
      "The factor on the best estimate, for life and non_life.").in(Range.ZERO_TO_ONE);
  private static final Parameter FREE_GROWTH =
      Parameter.constant("free_growth", Unit.SHARE, "Growth up to this is not charged again.").in(Range.NOT_NEGATIVE);
  private static final Parameter CAP = Parameter.constant("cap", Unit.SHARE, "Of the basic SCR.").in(Range.ZERO_TO_ONE);
  private static final Parameter UNIT_LINKED =
      Parameter.text("unit_linked", "The life segments that are charged on their expenses alone.");
  private static final Parameter ON_EXPENSES =
      Parameter.constant("on_unit_linked_expenses", Unit.SHARE, "That factor.").in(Range.ZERO_TO_ONE);

  public OperationalByVolume() {
    super("operational_by_volume", "min(cap × bscr, max(charge on premiums, charge on provisions)) + factor ×"
        + " unit-linked expenses", ON_PREMIUM, ON_PROVISIONS, FREE_GROWTH, CAP, UNIT_LINKED, ON_EXPENSES);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    Optional<Figure> basic = context.figure("bscr");
    if (basic.isEmpty() || context.exposures(Exposure.BEST_ESTIMATE).isEmpty()) {
      return notAssessed(basic.isEmpty() ? "the basic SCR is not assessed" : "the study has no book");
    }
    RegimeParameters parameters = context.parameters();
    Predicate<LineOfBusiness> linked = line -> line.business().isLife()
        && parameters.names(UNIT_LINKED).contains(line.segment());
    List<Charge> onPremiums = new ArrayList<>();
    List<Charge> onProvisions = new ArrayList<>();
    double allowed = 1 + parameters.number(FREE_GROWTH);
    for (String business : List.of("life", "non_life")) {
      Predicate<LineOfBusiness> counted = counted(business, linked);
      WeightedSum earned = gross(context, Exposure.EARNED_PREMIUM, counted);
      WeightedSum prior = gross(context, Exposure.PRIOR_EARNED_PREMIUM, counted);
      WeightedSum provisions = gross(context, Exposure.BEST_ESTIMATE, counted);
      double premiumFactor = parameters.get(ON_PREMIUM, context.location(), business);
      double provisionFactor = parameters.get(ON_PROVISIONS, context.location(), business);
      onPremiums.add(position ->
          premiumFactor * (earned.at(position) + Math.max(0, earned.at(position) - allowed * prior.at(position))));
      onProvisions.add(position -> provisionFactor * Math.max(0, provisions.at(position)));
    }
    Figure premiumCharge = context.define("on_premiums", "Charge on premiums",
        "factor × (earned premium + its growth beyond free_growth), for life and non-life");
    Figure provisionCharge = context.define("on_provisions", "Charge on provisions",
        "factor × max(0, best estimate), for life and non-life");
    Charge premiums = Charges.recorded(premiumCharge, Charges.sum(onPremiums));
    Charge provisions = Charges.recorded(provisionCharge, Charges.sum(onProvisions));
    explainCharges(context, linked, premiumCharge, provisionCharge);
    context.explain(workings -> workings.parameter(CAP).times(workings.figure(basic.get()))
        .min(workings.figure(premiumCharge).max(workings.figure(provisionCharge)))
        .plus(workings.parameter(ON_EXPENSES)
            .times(Formulas.gross(workings, offered(context, Exposure.EXPENSES, linked)))));
    WeightedSum expenses = gross(context, Exposure.EXPENSES, linked);
    double cap = parameters.number(CAP);
    double onExpenses = parameters.number(ON_EXPENSES);
    return assessed(position -> onExpenses * expenses.at(position)
        + Math.min(cap * position.get(basic.get()), Math.max(premiums.at(position), provisions.at(position))));
  }

  private static WeightedSum gross(ModuleContext context, String measure, Predicate<LineOfBusiness> counted) {
    return WeightedSum.ofGross(offered(context, measure, counted));
  }

  private static List<Exposure> offered(ModuleContext context, String measure, Predicate<LineOfBusiness> counted) {
    return context.exposures(measure).stream().filter(book -> counted.test(book.line())).toList();
  }

  private static void explainCharges(
      ModuleContext context, Predicate<LineOfBusiness> linked, Figure onPremiums, Figure onProvisions) {
    List<String> sorts = List.of("life", "non_life");
    context.explain(onPremiums, workings -> Formulas.sum(workings, sorts, business -> {
      Formula earned = volume(workings, context, Exposure.EARNED_PREMIUM, business, linked);
      Formula allowed = workings.number(1).plus(workings.parameter(FREE_GROWTH))
          .times(volume(workings, context, Exposure.PRIOR_EARNED_PREMIUM, business, linked));
      return workings.parameter(ON_PREMIUM, business).times(earned.plus(earned.minus(allowed).max(0)));
    }));
    context.explain(onProvisions, workings -> Formulas.sum(workings, sorts, business -> workings
        .parameter(ON_PROVISIONS, business)
            .times(volume(workings, context, Exposure.BEST_ESTIMATE, business, linked).max(0))));
  }

  private static Formula volume(
      Workings workings, ModuleContext context, String measure, String business, Predicate<LineOfBusiness> linked) {
    return Formulas.amount(workings, "Gross " + Formulas.words(measure) + ", " + business.replace('_', '-'),
        Formulas.gross(workings, offered(context, measure, counted(business, linked))));
  }

  private static Predicate<LineOfBusiness> counted(String business, Predicate<LineOfBusiness> linked) {
    return linked.negate().and(line -> line.business().isLife() == business.equals("life"));
  }
}
