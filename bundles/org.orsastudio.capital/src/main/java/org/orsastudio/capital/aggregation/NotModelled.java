package org.orsastudio.capital.aggregation;

import org.orsastudio.api.Parameter;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.osgi.service.component.annotations.Component;

/** Keeps a risk in the tree, and so in the report, although nothing calculates it. */
@Component(service = RiskModuleKind.class)
public final class NotModelled extends Calculator {

  private static final Parameter REASON = Parameter.text("reason", "Why the module is not assessed.");

  public NotModelled() {
    super("not_modelled", "not calculated", REASON);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    return notAssessed(context.parameters().text(REASON));
  }
}
