package org.orsastudio.capital.underwriting;

import java.util.List;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** Life catastrophe risk as a share of the capital at risk. */
@Component(service = RiskModuleKind.class)
public final class CapitalAtRiskShare extends Calculator {

  private static final Parameter SHARE =
      Parameter.constant("share", Unit.SHARE, "Of the net capital at risk.").in(Range.ZERO_TO_ONE);

  public CapitalAtRiskShare() {
    super("share_of_capital_at_risk", "share × max(0, net capital at risk)", SHARE);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Exposure> books = context.exposures(Exposure.CAPITAL_AT_RISK);
    WeightedSum atRisk = WeightedSum.ofNet(books);
    double share = context.parameters().number(SHARE);
    context.explain(workings -> workings.parameter(SHARE).times(Formulas.net(workings, books).max(0)));
    return books.isEmpty()
        ? notAssessed("no book is exposed to it") : assessed(position -> share * Math.max(0, atRisk.at(position)));
  }
}
