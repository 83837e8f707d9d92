package org.orsastudio.capital.company;

import java.util.List;
import java.util.function.Function;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** Eligible own funds in two categories, the second being subordinated debt and any positive revaluation reserve. */
@Component(service = RiskModuleKind.class)
public final class TwoCategoryOwnFunds extends Calculator {

  private static final Parameter FIRST_SHARE = Parameter.constant("category_1_share", Unit.SHARE,
      "The least share of the SCR that category 1 covers; category 2 counts up to the rest.").in(Range.ZERO_TO_ONE);

  public TwoCategoryOwnFunds() {
    super("two_category_own_funds", "own_funds.category_1 + own_funds.category_2", FIRST_SHARE);
  }

  @Override
  public Range range() {
    return Range.ANY;
  }

  @Override
  public Assessment compile(ModuleContext context) {
    WeightedSum scr = WeightedSum.of(Inputs.figures(context, "scr"));
    double limit = 1 - context.parameters().number(FIRST_SHARE);
    Charge reserve = position -> Math.max(0, position.get(StandardFigure.REVALUATION.figure()));
    Figure first = context.define("category_1", "Category 1", "net_assets - max(0, net_assets.revaluation)");
    Figure second = context.define("category_2", "Category 2",
        "min(max(0, net_assets.revaluation) + other_liabilities.subordinated, (1 - category_1_share) × scr)");
    explain(context, first, second);
    return assessed(Charges.sum(List.of(
        Charges.recorded(first, position -> position.get(StandardFigure.NET_ASSETS.figure()) - reserve.at(position)),
        Charges.recorded(second, position -> Math.min(
            reserve.at(position) + position.get(StandardFigure.SUBORDINATED.figure()), limit * scr.at(position))))));
  }

  private static void explain(ModuleContext context, Figure first, Figure second) {
    Function<Workings, Formula> reserve = workings -> workings.figure(StandardFigure.REVALUATION.figure()).max(0);
    context.explain(workings -> Formulas.figures(workings, List.of(first, second)));
    context.explain(
        first, workings -> workings.figure(StandardFigure.NET_ASSETS.figure()).minus(reserve.apply(workings)));
    context.explain(
        second, workings -> reserve.apply(workings).plus(workings.figure(StandardFigure.SUBORDINATED.figure()))
        .min(workings.parameter(FIRST_SHARE).complement()
            .times(Formulas.figures(workings, Inputs.figures(context, "scr")))));
  }
}
