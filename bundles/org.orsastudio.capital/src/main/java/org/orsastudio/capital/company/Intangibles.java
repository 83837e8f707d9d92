package org.orsastudio.capital.company;

import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.capital.Calculator;
import org.osgi.service.component.annotations.Component;

/** The risk of intangible assets. */
@Component(service = RiskModuleKind.class)
public final class Intangibles extends Calculator {

  private static final Parameter SHOCK = Parameter.constant("shock", Unit.SHARE, "Their fall.").in(Range.ZERO_TO_ONE);

  public Intangibles() {
    super("intangible_fall", "assets.intangible × shock", SHOCK);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    double shock = context.parameters().number(SHOCK);
    context.explain(workings -> workings.parameter(SHOCK).times(workings.figure(StandardFigure.INTANGIBLES.figure())));
    return context.isGiven("company.intangibles")
        ? assessed(position -> shock * position.get(StandardFigure.INTANGIBLES.figure()))
        : notAssessed("the study gives no intangible assets");
  }
}
