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

/** Property risk. */
@Component(service = RiskModuleKind.class)
public final class PropertyFall extends Calculator {

  private static final Parameter SHOCK =
      Parameter.constant("shock", Unit.SHARE, "The fall in the value of property.").in(Range.ZERO_TO_ONE);

  public PropertyFall() {
    super("property_fall", "assets.property × shock", SHOCK);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<AssetLine> lines = Inputs.assets(context, AssetLine.AssetClass.PROPERTY);
    double shock = context.parameters().number(SHOCK);
    explainOnInvestments(context, workings -> Formulas.values(workings, lines).times(workings.parameter(SHOCK)));
    return lines.isEmpty()
        ? notAssessed("the study has no property")
            : assessedOnInvestments(context, WeightedSum.of(lines, AssetLine::value, line -> shock)::at);
  }
}
