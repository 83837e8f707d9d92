package org.orsastudio.capital.aggregation;

import java.util.List;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.WeightedSum;
import org.orsastudio.math.CorrelationMatrix;
import org.osgi.service.component.annotations.Component;

/** Aggregates its children by a correlation matrix. */
@Component(service = RiskModuleKind.class)
public final class Correlated extends Calculator {

  private static final Parameter CORRELATION = Parameter.correlation("correlation", "Between the modules inside it.");

  public Correlated() {
    super("correlated", "square root of the sum over pairs of its modules of correlation × charge × charge",
        CORRELATION);
  }

  @Override
  public boolean hasChildren() {
    return true;
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<ModuleContext.Child> children =
        context.children().stream().filter(child -> child.charge().isPresent()).toList();
    CorrelationMatrix matrix =
        context.parameters().correlation(CORRELATION, children.stream().map(ModuleContext.Child::name).toList());
    if (children.isEmpty()) {
      return notAssessed("none of its modules is assessed");
    }
    List<Figure> charges = children.stream().map(child -> child.charge().orElseThrow()).toList();
    WeightedSum undiversified = WeightedSum.of(charges);
    Figure diversification =
        context.define("diversification", "Diversification", context.name() + " - sum of its modules");
    return assessed(position -> {
      double total = matrix.aggregate(row -> position.get(charges.get(row)));
      position.set(diversification, total - undiversified.at(position));
      return total;
    });
  }
}
