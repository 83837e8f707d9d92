package org.orsastudio.capital.aggregation;

import java.util.List;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.WeightedSum;
import org.orsastudio.diagnostics.InputException;
import org.osgi.service.component.annotations.Component;

/** Adds its children, with no diversification. */
@Component(service = RiskModuleKind.class)
public final class Sum extends Calculator {

  // Read by the overall solvency needs, to restate the total under another risk measure.
  private static final Parameter CONFIDENCE = Parameter.constant("confidence", Unit.SHARE,
      "For the SCR: the level of the one-year value at risk that it stands for.").in(new Range(0.5, true, 0.99999))
          .optional();

  /** Where absorption cancels the whole loss, rounding may leave this much under zero. */
  private static final double ROUNDING = 0.005;

  public Sum() {
    super("sum", "sum of the modules inside it", CONFIDENCE);
  }

  @Override
  public boolean hasChildren() {
    return true;
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Figure> charges = context.children().stream().flatMap(child -> child.charge().stream()).toList();
    if (charges.isEmpty()) {
      return notAssessed("none of its modules is assessed");
    }
    WeightedSum sum = WeightedSum.of(charges);
    context.explain(workings -> Formulas.figures(workings, charges));
    return assessed(position -> {
      double total = sum.at(position);
      // Only entered loss absorption can pass the loss that it absorbs.
      if (total < -ROUNDING) {
        throw new InputException(context.location(), context.name() + " would be " + Unit.MONEY.format(total)
            + " in year " + position.index() + ": the loss absorption entered is more than the loss");
      }
      return total;
    });
  }
}
