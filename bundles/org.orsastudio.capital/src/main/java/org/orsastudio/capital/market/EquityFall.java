package org.orsastudio.capital.market;

import java.util.List;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** Equity risk, with all categories falling at once. */
@Component(service = RiskModuleKind.class)
public final class EquityFall extends Calculator {

  private static final Parameter SHOCK =
      Parameter.keyed("shock", Unit.SHARE, "The fall of each category of equity.").in(Range.ZERO_TO_ONE);

  public EquityFall() {
    super("equity_fall", "sum over equity holdings of value × shock of its category", SHOCK);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<AssetLine> lines = Inputs.assets(context, AssetLine.AssetClass.EQUITY);
    if (lines.isEmpty()) {
      return notAssessed("the study has no equity");
    }
    explainOnInvestments(context, workings -> Formulas.sum(
        workings, lines, line -> workings.figure(line.value()).times(workings.parameter(SHOCK, line.category()))));
    return assessedOnInvestments(context, WeightedSum.of(
        lines, AssetLine::value, line -> context.parameters().get(SHOCK, line.location(), line.category()))::at);
  }
}
