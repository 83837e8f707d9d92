package org.orsastudio.capital.aggregation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.Position;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.WeightedSum;
import org.orsastudio.math.CorrelationMatrix;
import org.osgi.service.component.annotations.Component;

/** Aggregates its children by a correlation matrix. */
@Component(service = RiskModuleKind.class)
public final class Correlated extends Calculator {

  private static final String INTEREST = "interest";
  private static final Parameter CORRELATION = Parameter.correlation("correlation", "Between the modules inside it.");
  private static final Parameter RATES_DOWN = Parameter.correlation("correlation_rates_down",
      "The matrix used unless a rise in rates gives the charge of its module 'interest'.").optional();
  private static final Parameter ADDED =
      Parameter.text("added", "Modules inside it that are added outside the square root.").optional();

  public Correlated() {
    super("correlated", "square root of the sum over pairs of its modules of correlation × charge × charge",
        CORRELATION, RATES_DOWN, ADDED);
  }

  @Override
  public boolean hasChildren() {
    return true;
  }

  @Override
  public Assessment compile(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    List<ModuleContext.Child> assessed = context.children().stream().filter(child -> child.charge().isPresent())
        .toList();
    List<ModuleContext.Child> correlated =
        assessed.stream().filter(child -> !parameters.names(ADDED).contains(child.name())).toList();
    List<String> names = correlated.stream().map(ModuleContext.Child::name).toList();
    CorrelationMatrix usual = parameters.correlation(CORRELATION, names);
    CorrelationMatrix ratesDown = parameters.has(RATES_DOWN) ? parameters.correlation(RATES_DOWN, names) : usual;
    if (assessed.isEmpty()) {
      return notAssessed("none of its modules is assessed");
    }
    List<Figure> charges = charges(correlated);
    WeightedSum all = WeightedSum.of(charges(assessed));
    WeightedSum inside = WeightedSum.of(charges);
    Predicate<Position> riseBinds = riseBinds(context);
    Figure diversification =
        context.define("diversification", "Diversification", context.name() + " - sum of its modules");
    Function<ModuleWorkings, Formula> aggregated = workings -> {
      boolean rise = !parameters.has(RATES_DOWN) || riseBinds.test(workings.year());
      Formula root = Formulas.correlated(
          workings, rise ? CORRELATION : RATES_DOWN, names, charges.stream().map(workings::figure).toList());
      return !parameters.has(RATES_DOWN) ? root : root.because(
          "a rise in rates " + (rise ? "gives" : "does not give") + " the interest charge, which decides the matrix");
    };
    context.explain(workings -> aggregated.apply(workings).plus(Formulas.figures(
        workings, charges(assessed.stream().filter(child -> !correlated.contains(child)).toList()))));
    context.explain(diversification, workings -> Formulas.amount(workings, "Aggregated charges",
        aggregated.apply(workings)).minus(Formulas.figures(workings, charges)));
    String added = parameters.names(ADDED).stream().map(name -> " + " + name).collect(Collectors.joining());
    return new Assessment.Assessed(help() + added, position -> {
      CorrelationMatrix matrix = riseBinds.test(position) ? usual : ratesDown;
      double saved = matrix.aggregate(row -> position.get(charges.get(row))) - inside.at(position);
      position.set(diversification, saved);
      return all.at(position) + saved;
    });
  }

  private static List<Figure> charges(List<ModuleContext.Child> children) {
    return children.stream().map(child -> child.charge().orElseThrow()).toList();
  }

  /** Entered capital does not say which direction binds, and so takes the heavier matrix. */
  private static Predicate<Position> riseBinds(ModuleContext context) {
    Optional<Figure> charge = context.figure(context.name() + "." + INTEREST);
    Optional<Figure> rise = context.figure(context.name() + "." + INTEREST + ".up");
    return charge.isEmpty() || rise.isEmpty()
        ? position -> false : position -> position.get(charge.get()) == position.get(rise.get());
  }
}
