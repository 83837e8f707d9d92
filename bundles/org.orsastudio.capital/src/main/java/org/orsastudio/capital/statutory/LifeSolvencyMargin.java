package org.orsastudio.capital.statutory;

import java.util.Collection;
import java.util.List;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** The flat-rate solvency margin of life business: shares of the mathematical reserve and of the sums at risk. */
@Component(service = RiskModuleKind.class)
public final class LifeSolvencyMargin extends Calculator {

  private static final String FACTOR = "factor";
  private static final String FLOOR = "floor";
  private static final String COLUMNS = "By segment: the factor, and the floor of the share that counts as retained.";
  private static final Parameter ON_RESERVE = Parameter.grid("on_reserve", Unit.SHARE, COLUMNS).in(Range.ZERO_TO_ONE);
  private static final Parameter ON_SUM_AT_RISK =
      Parameter.grid("on_sum_at_risk", Unit.SHARE, COLUMNS).in(Range.ZERO_TO_ONE);
  private static final String FORMULA = "sum over segments of factor × max(net, floor × gross)";

  public LifeSolvencyMargin() {
    super("life_solvency_margin", "charge on the mathematical reserve + charge on the sums at risk", ON_RESERVE,
        ON_SUM_AT_RISK);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Exposure> reserves = context.exposures(Exposure.MATHEMATICAL_RESERVE);
    if (reserves.isEmpty()) {
      return notAssessed("no book has a mathematical reserve");
    }
    context.exposures(Exposure.BEST_ESTIMATE).stream().map(Exposure::line)
        .filter(line -> line.business().isLife() && reserves.stream().noneMatch(book -> book.line().equals(line)))
        .forEach(line -> context.warn(
            line.location(), "this book has no mathematical reserve, so the life solvency margin leaves it out"));
    Figure onReserve = context.define(ON_RESERVE.name(), "Margin on the mathematical reserve", FORMULA);
    Figure onSumAtRisk = context.define(ON_SUM_AT_RISK.name(), "Margin on the sums at risk", FORMULA);
    context.explain(workings -> workings.figure(onReserve).plus(workings.figure(onSumAtRisk)));
    return assessed(Charges.sum(List.of(part(context, onReserve, ON_RESERVE, reserves),
        part(context, onSumAtRisk, ON_SUM_AT_RISK, context.exposures(Exposure.SUM_AT_RISK)))));
  }

  /** Gross × max(floor, net / gross), written without the division. */
  private static Charge part(ModuleContext context, Figure figure, Parameter table, List<Exposure> volumes) {
    Collection<List<Exposure>> segments = Inputs.grouped(volumes, Exposure::segment).values();
    context.explain(figure, workings -> workings.sum(segments.stream().map(books -> {
      String segment = books.get(0).segment();
      Formula gross = workings.sum(books.stream().map(book -> workings.figure(book.gross())).toList());
      Formula net = workings.sum(books.stream().map(book -> workings.figure(book.net())).toList());
      return workings.parameter(table, segment, FACTOR)
          .times(net.max(workings.parameter(table, segment, FLOOR).times(gross)));
    }).toList()));
    return Charges.recorded(figure, Charges.sum(segments.stream().<Charge>map(books -> {
      LineOfBusiness line = books.get(0).line();
      double factor = context.parameters().get(table, line.location(), line.segment(), FACTOR);
      double floor = context.parameters().get(table, line.location(), line.segment(), FLOOR);
      WeightedSum gross = WeightedSum.ofGross(books);
      WeightedSum net = WeightedSum.ofNet(books);
      return position -> factor * Math.max(net.at(position), floor * gross.at(position));
    }).toList()));
  }
}
