package org.orsastudio.capital.catastrophe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.RiskInput;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.math.CorrelationMatrix;
import org.osgi.service.component.annotations.Component;

/** Perils whose gross loss is a factor times an amount that the books give, such as a premium or a sum insured. */
@Component(service = RiskModuleKind.class)
public final class FactorFormula extends Calculator {

  private static final Parameter FACTOR = Parameter.grid("factor", Unit.SHARE,
      "By peril (rows), and by the name after 'catastrophe.' in a book (columns).").in(Range.NOT_NEGATIVE);
  private static final Parameter EVENTS = Parameter.grid("events", Unit.SHARE,
      "For a peril that strikes twice in a year, two such years as shares of its loss, in the columns a_first,"
      + " a_second, b_first and b_second. The worse after reinsurance counts.").in(Range.NOT_NEGATIVE).optional();
  private static final Parameter CORRELATION =
      Parameter.correlation("correlation", "Between the perils; they are independent if it is left out.").optional();

  public FactorFormula() {
    super("catastrophe_factors", "its perils' losses after reinsurance, aggregated", FACTOR, EVENTS, CORRELATION);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    Map<String, Charge> perils = new LinkedHashMap<>();
    List<Figure> figures = new ArrayList<>();
    for (String peril : parameters.keys(FACTOR)) {
      List<RiskInput> inputs = parameters.columns(FACTOR).stream()
          .filter(name -> parameters.find(FACTOR, peril, name).isPresent())
          .flatMap(name -> context.inputs(name).stream())
          .toList();
      if (!inputs.isEmpty()) {
        perils.put(peril, peril(context, peril, inputs));
        figures.add(context.define(
            peril, "Peril: " + peril.replace('_', ' '), "factor × amount, after each book's reinsurance"));
        context.explain(figures.get(figures.size() - 1), workings -> peril(workings, parameters, peril, inputs));
      }
    }
    if (perils.isEmpty()) {
      return notAssessed("no book gives any of catastrophe." + String.join(", .", parameters.columns(FACTOR)));
    }
    List<Charge> losses = List.copyOf(perils.values());
    context.explain(workings -> {
      List<Formula> parts = figures.stream().map(workings::figure).toList();
      return parameters.has(CORRELATION)
          ? Formulas.correlated(workings, CORRELATION, List.copyOf(perils.keySet()), parts)
          : Formulas.rootOfSquares(workings, parts);
    });
    if (!parameters.has(CORRELATION)) {
      return assessed(Charges.rootOfSquares(IntStream.range(0, losses.size())
          .mapToObj(row -> Charges.recorded(figures.get(row), losses.get(row))).toList()));
    }
    CorrelationMatrix matrix = parameters.correlation(CORRELATION, List.copyOf(perils.keySet()));
    return assessed(Charges.correlated(matrix, figures, losses));
  }

  private static Charge peril(ModuleContext context, String peril, List<RiskInput> inputs) {
    RegimeParameters parameters = context.parameters();
    if (!parameters.keys(EVENTS).contains(peril)) {
      return year(context, peril, inputs, 1, 0);
    }
    ToDoubleFunction<String> share = column -> parameters.get(EVENTS, context.location(), peril, column);
    Charge first = year(context, peril, inputs, share.applyAsDouble("a_first"), share.applyAsDouble("a_second"));
    Charge second = year(context, peril, inputs, share.applyAsDouble("b_first"), share.applyAsDouble("b_second"));
    return position -> Math.max(first.at(position), second.at(position));
  }

  private static Formula peril(
      ModuleWorkings workings, RegimeParameters parameters, String peril, List<RiskInput> inputs) {
    Map<LineOfBusiness, Formula> gross = new LinkedHashMap<>();
    Inputs.grouped(inputs, RiskInput::line).forEach((line, amounts) -> gross.put(line,
        Formulas.amount(workings, "Gross loss", Formulas.sum(workings, amounts,
            amount -> workings.parameter(FACTOR, peril, amount.name()).times(workings.driver(amount.driver()))))));
    if (!parameters.keys(EVENTS).contains(peril)) {
      return Formulas.sum(workings, gross.entrySet(), book -> Given.retained(workings, book.getKey(), book.getValue()));
    }
    BiFunction<String, Formula, Formula> event = (column, loss) ->
        Formulas.amount(
            workings, "Event " + Formulas.words(column), workings.parameter(EVENTS, peril, column).times(loss));
    Function<String, Formula> year = name -> Formulas.amount(workings, "Two events of sort " + name,
        Formulas.sum(workings, gross.entrySet(), book -> workings.retained(book.getKey(),
            event.apply(name + "_first", book.getValue()), event.apply(name + "_second", book.getValue()))));
    return year.apply("a").max(year.apply("b"));
  }

  private static Charge year(ModuleContext context, String peril, List<RiskInput> inputs, double first, double second) {
    Basis basis = context.basis();
    List<Charge> books = new ArrayList<>();
    Inputs.grouped(inputs, RiskInput::line).forEach((line, amounts) -> {
      Charge gross = Charges.sum(amounts.stream().<Charge>map(amount -> {
        double factor = context.parameters().get(FACTOR, amount.location(), peril, amount.name());
        return position -> factor * position.get(amount.driver());
      }).toList());
      books.add(position -> {
        double loss = gross.at(position);
        return Charges.retained(position, basis, line, first * loss, second * loss);
      });
    });
    return Charges.sum(books);
  }
}
