package org.orsastudio.capital.company;

import java.util.List;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** The tax that an instant loss of the SCR would save, as far as there is tax, owed or to come, to set it against. */
@Component(service = RiskModuleKind.class)
public final class DeferredTaxAbsorption extends Calculator {

  private static final Parameter FUTURE_PROFITS = Parameter.constant("future_profits_share", Unit.SHARE,
      "How much of the company's future_taxable_profits may support a new deferred tax asset.").in(Range.ZERO_TO_ONE);

  public DeferredTaxAbsorption() {
    super("deferred_tax_absorption", "-min(tax_rate × (bscr + scr.operational + scr.lac_technical_provisions),"
        + " other_liabilities.deferred_tax + tax_rate × future_profits_share × future_taxable_profits)",
            FUTURE_PROFITS);
  }

  @Override
  public Range range() {
    return Range.NOT_POSITIVE;
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Figure> parts = Inputs.figures(context, "bscr", "scr.operational", "scr.lac_technical_provisions");
    if (parts.isEmpty()) {
      return notAssessed("the basic SCR is not assessed");
    }
    WeightedSum loss = WeightedSum.of(parts);
    Driver taxRate = Inputs.companyDriver(context, "tax_rate");
    Driver profits = Inputs.companyDriver(context, "future_taxable_profits");
    double share = context.parameters().number(FUTURE_PROFITS);
    context.explain(workings -> Formulas.amount(workings, "Tax on the loss",
        workings.driver(taxRate).times(Formulas.figures(workings, parts).max(0)))
        .min(Formulas.amount(workings, "Tax to set it against", workings.figure(StandardFigure.DEFERRED_TAX.figure())
            .plus(workings.driver(taxRate).times(workings.parameter(FUTURE_PROFITS)).times(workings.driver(profits)))))
        .negated());
    return assessed(position -> -Math.min(position.get(taxRate) * Math.max(0, loss.at(position)),
        position.get(StandardFigure.DEFERRED_TAX.figure()) + position.get(taxRate) * share * position.get(profits)));
  }
}
