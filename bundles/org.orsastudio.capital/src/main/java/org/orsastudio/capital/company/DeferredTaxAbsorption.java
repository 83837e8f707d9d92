package org.orsastudio.capital.company;

import java.util.List;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** The tax that an instant loss of the SCR would save, as far as a deferred tax liability exists to be released. */
@Component(service = RiskModuleKind.class)
public final class DeferredTaxAbsorption extends Calculator {

  public DeferredTaxAbsorption() {
    super("deferred_tax_absorption",
        "-min(other_liabilities.deferred_tax, tax_rate × (bscr + scr.operational + scr.lac_technical_provisions))");
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Figure> parts = Inputs.figures(context, "bscr", "scr.operational", "scr.lac_technical_provisions");
    if (parts.isEmpty()) {
      return notAssessed("the basic SCR is not assessed");
    }
    WeightedSum loss = WeightedSum.of(parts);
    Driver taxRate = context.driver("company.tax_rate").orElseThrow();
    return assessed(position ->
        -Math.min(position.get(StandardFigure.DEFERRED_TAX.figure()), position.get(taxRate) * loss.at(position)));
  }
}
