package org.orsastudio.capital.market;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.osgi.service.component.annotations.Component;

/** Equity risk in two correlated types, with the symmetric adjustment. */
@Component(service = RiskModuleKind.class)
public final class EquityByType extends Calculator {

  private static final Parameter SHOCK = Parameter.keyed("shock", Unit.SHARE,
      "The fall of each category of equity, before the adjustment.").in(Range.ZERO_TO_ONE);
  private static final Parameter ADJUSTMENT_SHARE = Parameter.keyed("adjustment_share", Unit.SHARE,
      "How much of the symmetric adjustment each category takes.").in(Range.ZERO_TO_ONE);
  private static final Parameter TYPE_1 = Parameter.text("type_1", "The categories of type 1; the rest are of type 2.");
  private static final Parameter CORRELATION =
      Parameter.constant("correlation", Unit.NUMBER, "Between the two types.").in(Range.between(-1, 1));
  private static final Parameter BOUND = Parameter.constant("adjustment_bound", Unit.SHARE,
      "The adjustment is kept within this either way.").in(Range.ZERO_TO_ONE);
  private static final Parameter DAMPING = Parameter.constant("adjustment_damping", Unit.SHARE,
      "The adjustment is this share of the index's excess over its average, less the trend.").in(Range.ZERO_TO_ONE);
  private static final Parameter TREND =
      Parameter.constant("adjustment_trend", Unit.SHARE, "That trend.").in(Range.ZERO_TO_ONE);

  public EquityByType() {
    super("equity_by_type", "sqrt(type_1² + 2 × correlation × type_1 × type_2 + type_2²)",
        SHOCK, ADJUSTMENT_SHARE, TYPE_1, CORRELATION, BOUND, DAMPING, TREND);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<AssetLine> lines = Inputs.assets(context, AssetLine.AssetClass.EQUITY);
    if (lines.isEmpty()) {
      return notAssessed("the study has no equity");
    }
    RegimeParameters parameters = context.parameters();
    Charge unbounded = adjustment(context, lines.get(0).location());
    double bound = parameters.number(BOUND);
    Figure adjusted = context.define(new FigureDefinition(context.name() + ".symmetric_adjustment",
        "Symmetric adjustment", FigureDefinition.Measure.RATIO,
        "as given, or damping × (index / average - 1 - trend); within the bound"));
    Charge adjustment =
        Charges.recorded(adjusted, position -> Math.max(-bound, Math.min(bound, unbounded.at(position))));
    context.explain(adjusted, workings -> statedAdjustment(workings, context));
    Predicate<AssetLine> isFirst = line -> parameters.names(TYPE_1).contains(line.category());
    List<AssetLine> firstLines = lines.stream().filter(isFirst).toList();
    List<AssetLine> secondLines = lines.stream().filter(isFirst.negate()).toList();
    Figure firstFigure = define(context, "1", firstLines, adjusted);
    Figure secondFigure = define(context, "2", secondLines, adjusted);
    Charge first = Charges.recorded(firstFigure, type(context, firstLines, adjustment));
    Charge second = Charges.recorded(secondFigure, type(context, secondLines, adjustment));
    explainOnInvestments(context, workings -> {
      Formula one = workings.figure(firstFigure);
      Formula two = workings.figure(secondFigure);
      return Formulas.root(
          one.power(2).plus(workings.parameter(CORRELATION).times(2).times(one).times(two)).plus(two.power(2)));
    });
    double correlation = parameters.number(CORRELATION);
    return assessedOnInvestments(context, position -> {
      double one = first.at(position);
      double two = second.at(position);
      return Math.sqrt(Math.max(0, one * one + 2 * correlation * one * two + two * two));
    });
  }

  private static Charge type(ModuleContext context, List<AssetLine> lines, Charge adjustment) {
    Function<Parameter, WeightedSum> weighted = table ->
        WeightedSum.of(
            lines, AssetLine::value, line -> context.parameters().get(table, line.location(), line.category()));
    WeightedSum base = weighted.apply(SHOCK);
    WeightedSum adjusted = weighted.apply(ADJUSTMENT_SHARE);
    return position -> Math.max(0, base.at(position) + adjustment.at(position) * adjusted.at(position));
  }

  private static Figure define(ModuleContext context, String type, List<AssetLine> lines, Figure adjustment) {
    Figure figure = context.define("type_" + type, "Type " + type + " equity",
        "sum over its holdings of value × (shock + adjustment_share × symmetric adjustment)");
    context.explain(figure, workings -> Formulas.sum(workings, lines, line -> workings.figure(line.value())
        .times(workings.parameter(SHOCK, line.category())
            .plus(workings.parameter(ADJUSTMENT_SHARE, line.category()).times(workings.figure(adjustment))))).max(0));
    return figure;
  }

  private static Formula statedAdjustment(Workings workings, ModuleContext context) {
    Formula unbounded = context.driver("company.symmetric_adjustment").map(workings::driver)
        .orElseGet(
            () -> workings.parameter(DAMPING).times(workings.driver(Inputs.companyDriver(context, "equity_index"))
            .over(workings.driver(Inputs.companyDriver(context, "equity_index_average")))
            .minus(1).minus(workings.parameter(TREND))));
    return workings.parameter(BOUND).negated().max(workings.parameter(BOUND).min(unbounded));
  }

  private static Charge adjustment(ModuleContext context, Location equity) {
    Optional<Driver> given = context.driver("company.symmetric_adjustment");
    Optional<Driver> index = context.driver("company.equity_index");
    Optional<Driver> average = context.driver("company.equity_index_average");
    if (given.isPresent() && index.isEmpty() && average.isEmpty()) {
      return position -> position.get(given.get());
    }
    if (given.isPresent() || index.isEmpty() || average.isEmpty()) {
      throw new InputException(equity,
          "equity needs, in the 'company' block, either symmetric_adjustment or both"
              + " equity_index and equity_index_average");
    }
    double damping = context.parameters().number(DAMPING);
    double trend = context.parameters().number(TREND);
    return position -> damping * (position.get(index.get()) / position.get(average.get()) - 1 - trend);
  }
}
