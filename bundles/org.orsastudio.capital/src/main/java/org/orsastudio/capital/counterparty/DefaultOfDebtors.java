package org.orsastudio.capital.counterparty;

import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Inputs;
import org.osgi.service.component.annotations.Component;

/** Type 2 counterparty risk: receivables. */
@Component(service = RiskModuleKind.class)
public final class DefaultOfDebtors extends Calculator {

  private static final Parameter OVERDUE =
      Parameter.constant("overdue", Unit.SHARE, "The loss on overdue receivables.").in(Range.ZERO_TO_ONE);
  private static final Parameter OTHER =
      Parameter.constant("other", Unit.SHARE, "The loss on the others.").in(Range.ZERO_TO_ONE);

  public DefaultOfDebtors() {
    super("default_type_2", "overdue × overdue_receivables + other × receivables", OVERDUE, OTHER);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    if (context.isRunOff()
        || !(context.isGiven("company.receivables") || context.isGiven("company.overdue_receivables"))) {
      return notAssessed("the study gives no receivables");
    }
    Driver overdue = Inputs.companyDriver(context, "overdue_receivables");
    Driver current = Inputs.companyDriver(context, "receivables");
    double onOverdue = context.parameters().number(OVERDUE);
    double onCurrent = context.parameters().number(OTHER);
    explainOnInvestments(context, workings -> workings.parameter(OVERDUE).times(workings.driver(overdue))
        .plus(workings.parameter(OTHER).times(workings.driver(current))));
    return assessedOnInvestments(
        context, position -> onOverdue * position.get(overdue) + onCurrent * position.get(current));
  }
}
