package org.orsastudio.capital.aggregation;

import java.util.List;
import java.util.function.Function;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** Aggregates children that are uncorrelated. */
@Component(service = RiskModuleKind.class)
public final class Independent extends Calculator {

  public Independent() {
    super("independent", "square root of the sum of the squares of its modules");
  }

  @Override
  public boolean hasChildren() {
    return true;
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Figure> figures = context.children().stream().flatMap(child -> child.charge().stream()).toList();
    if (figures.isEmpty()) {
      return notAssessed("none of its modules is assessed");
    }
    Charge total =
        Charges.rootOfSquares(figures.stream().<Charge>map(figure -> position -> position.get(figure)).toList());
    WeightedSum undiversified = WeightedSum.of(figures);
    Figure diversification =
        context.define("diversification", "Diversification", context.name() + " - sum of its modules");
    Function<ModuleWorkings, Formula> root =
        workings -> Formulas.rootOfSquares(workings, figures.stream().map(workings::figure).toList());
    context.explain(root);
    context.explain(diversification, workings -> root.apply(workings).minus(Formulas.figures(workings, figures)));
    return assessed(position -> {
      double charge = total.at(position);
      position.set(diversification, charge - undiversified.at(position));
      return charge;
    });
  }
}
