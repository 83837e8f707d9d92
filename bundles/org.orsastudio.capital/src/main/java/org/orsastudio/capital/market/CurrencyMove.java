package org.orsastudio.capital.market;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** Currency risk. Books are in the study's currency, so the worse direction is always a fall of the foreign one. */
@Component(service = RiskModuleKind.class)
public final class CurrencyMove extends Calculator {

  private static final String OTHER = "other";
  private static final Parameter SHOCK = Parameter.keyed("shock", Unit.SHARE,
      "The move of each currency by its code, and under 'other' of those not listed.").in(Range.ZERO_TO_ONE);
  private static final Parameter PEGGED = Parameter.grid("pegged", Unit.SHARE,
      "The smaller move between a pegged currency (rows) and its anchor (columns).").in(Range.ZERO_TO_ONE).optional();

  public CurrencyMove() {
    super("currency_move", "sum over foreign currencies of the value held in it × its shock", SHOCK, PEGGED);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<AssetLine> lines = context.assets().stream().filter(line -> !line.currency().equals(context.currency()))
        .toList();
    if (lines.isEmpty()) {
      return notAssessed("the study has no holding in a foreign currency");
    }
    explainOnInvestments(
        context, workings -> Formulas.sum(workings, Inputs.grouped(lines, AssetLine::currency).entrySet(),
        held -> statedShock(workings, held.getKey(), context).times(
            Formulas.amount(workings, "Held in " + held.getKey(), Formulas.values(workings, held.getValue())))));
    return assessedOnInvestments(context, WeightedSum.of(lines, AssetLine::value, line -> shock(line, context))::at);
  }

  private static double shock(AssetLine line, ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    return Stream.of(parameters.find(PEGGED, line.currency(), context.currency()),
            parameters.find(PEGGED, context.currency(), line.currency()), parameters.find(SHOCK, line.currency()))
        .flatMapToDouble(OptionalDouble::stream).findFirst()
            .orElseGet(() -> parameters.get(SHOCK, line.location(), OTHER));
  }

  private static Formula statedShock(Workings workings, String currency, ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    return Stream.of(new String[] {currency, context.currency()}, new String[] {context.currency(), currency})
        .filter(pair -> parameters.find(PEGGED, pair).isPresent()).findFirst()
            .map(pair -> workings.parameter(PEGGED, pair))
        .orElseGet(() -> workings.parameter(SHOCK, parameters.find(SHOCK, currency).isPresent() ? currency : OTHER));
  }
}
