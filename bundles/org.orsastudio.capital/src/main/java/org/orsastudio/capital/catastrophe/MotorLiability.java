package org.orsastudio.capital.catastrophe;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.osgi.service.component.annotations.Component;

/** The man-made catastrophe of motor liability, from the number of vehicles insured. */
@Component(service = RiskModuleKind.class)
public final class MotorLiability extends Calculator {

  private static final Parameter CURRENCY = Parameter.choice("currency", "That of the amounts here.");
  private static final Parameter LEAST_LOSS = Parameter.constant("least_loss", Unit.MONEY, "The floor.")
      .in(Range.NOT_NEGATIVE);
  private static final Parameter SCALE =
      Parameter.constant("scale", Unit.MONEY, "Multiplies the root of the vehicles counted.").in(Range.NOT_NEGATIVE);
  private static final Parameter LOW_LIMIT_SHARE = Parameter.constant("low_limit_share", Unit.SHARE,
      "How much a vehicle with a low policy limit counts, beyond the first ones.").in(Range.ZERO_TO_ONE);
  private static final Parameter COUNTED_IN_FULL =
      Parameter.constant("counted_in_full", Unit.COUNT, "How many such vehicles count in full.").in(Range.NOT_NEGATIVE);

  public MotorLiability() {
    super("catastrophe_motor",
        "max(least_loss, scale × sqrt(high + share × low + (1 - share) × min(low, counted_in_full))),"
        + " after reinsurance", CURRENCY, LEAST_LOSS, SCALE, LOW_LIMIT_SHARE, COUNTED_IN_FULL);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    Given high = Given.of(context, "vehicles_high_limit");
    Given low = Given.of(context, "vehicles_low_limit");
    List<LineOfBusiness> lines = Given.lines(List.of(high, low));
    if (lines.isEmpty()) {
      return notAssessed("no book gives insured.vehicles_high_limit or .vehicles_low_limit");
    }
    RegimeParameters parameters = context.parameters();
    ToDoubleFunction<Year> exchangeRate = Inputs.exchangeRate(context, parameters.text(CURRENCY));
    double least = parameters.number(LEAST_LOSS);
    double scale = parameters.number(SCALE);
    double share = parameters.number(LOW_LIMIT_SHARE);
    double inFull = parameters.number(COUNTED_IN_FULL);
    Charge gross = position -> exchangeRate.applyAsDouble(position) * Math.max(least,
        scale * Math.sqrt(
            high.at(position) + share * low.at(position) + (1 - share) * Math.min(low.at(position), inFull)));
    Basis basis = context.basis();
    context.explain(workings -> {
      Formula loss = grossLoss(workings, context, high.formula(workings), low.formula(workings));
      return lines.stream().map(line -> Given.retained(workings, line, loss)).reduce(workings.number(0), Formula::max);
    });
    // The accident is one loss, and falls on the book whose reinsurance leaves the most of it.
    return assessed(position -> {
      double loss = high.at(position) + low.at(position) == 0 ? 0 : gross.at(position);
      double worst = 0;
      for (LineOfBusiness line : lines) {
        worst = Math.max(worst, Charges.retained(position, basis, line, loss, 0));
      }
      return worst;
    });
  }

  private static Formula grossLoss(Workings workings, ModuleContext context, Formula high, Formula low) {
    if (high.value() + low.value() == 0) {
      return workings.number(0).because("no vehicle is insured", high, low);
    }
    Formula share = workings.parameter(LOW_LIMIT_SHARE);
    Formula counted = workings.step("Vehicles counted", Unit.COUNT,
        high.plus(share.times(low)).plus(share.complement().times(low.min(workings.parameter(COUNTED_IN_FULL)))));
    return Formulas.amount(workings, "Gross loss",
        Formulas.exchangeRate(workings, context, context.parameters().text(CURRENCY))
            .times(workings.parameter(LEAST_LOSS).max(workings.parameter(SCALE).times(counted.sqrt()))));
  }
}
