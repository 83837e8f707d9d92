package org.orsastudio.capital.company;

import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.osgi.service.component.annotations.Component;

/** Operational risk as a flat share of the basic SCR. */
@Component(service = RiskModuleKind.class)
public final class ShareOfBasicRequirement extends Calculator {

  private static final Parameter SHARE =
      Parameter.constant("share", Unit.SHARE, "Of the basic SCR.").in(Range.ZERO_TO_ONE);

  public ShareOfBasicRequirement() {
    super("share_of_bscr", "share × bscr", SHARE);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    double share = context.parameters().number(SHARE);
    context.explain(workings -> workings.parameter(SHARE).times(workings.figure(context.figure("bscr").orElseThrow())));
    return context.figure("bscr").map(basic -> assessed(position -> share * position.get(basic)))
        .orElseGet(() -> notAssessed("the basic SCR is not assessed"));
  }
}
