package org.orsastudio.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.builtin.SimulationParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedSimulation;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.market.CurvePlan;
import org.orsastudio.engine.market.Market;

/** On risk-neutral paths, equity and property earn the short rate on average, in place of their planned return. */
final class RiskNeutralDrift {

  private RiskNeutralDrift() {
  }

  static List<Link> links(SimulationPlan plan) {
    Model model = plan.model();
    Location world = plan.checked().settings().location(SimulationParameters.WORLD);
    if (!model.market().curve(Market.DOMESTIC).orElseThrow().followsForwards()
        || !plan.checked().imported().isEmpty()) {
      throw new InputException(
          world, "risk-neutral paths need a curve with evolution = forward; a scenario set is used as it is");
    }
    plan.checked().factors().stream().filter(factor -> !factor.process().canBeRiskNeutral()).findFirst()
        .ifPresent(factor -> {
      throw new InputException(factor.location(), "this model of rates has no risk-neutral form; vasicek and cir have");
    });
    Link.Coefficient accrual = accrual(plan);
    List<Link> links = new ArrayList<>();
    for (CheckedComponent holding : priced(model)) {
      Yearly growth = central(model, holding, HoldingParameters.GROWTH);
      Yearly income = income(model, holding);
      // (1 + growth) × price + income must be the accrual times the surprise.
      links.add(new Link(Link.ALWAYS, holding.driver(HoldingParameters.PRICE).index(),
          (generator, path, year) -> accrual.in(generator, path, year) / (1 + growth.in(year)),
          (generator, path, year) -> -income.in(year) / (1 + growth.in(year))));
    }
    return links;
  }

  /** The holdings whose price moves. */
  static List<CheckedComponent> priced(Model model) {
    return model.study().insurer().holdings().stream().filter(holding -> holding.has(HoldingParameters.PRICE)).toList();
  }

  static Yearly income(Model model, CheckedComponent holding) {
    return central(model, holding,
        holding.has(HoldingParameters.DIVIDEND_YIELD) ? HoldingParameters.DIVIDEND_YIELD
            : HoldingParameters.RENTAL_YIELD);
  }

  static Yearly central(Model model, CheckedComponent holding, Parameter parameter) {
    return model.study().quantities().get(holding.driver(parameter).index()).central();
  }

  /** The factor that moves the curve of the study's currency, if one does. */
  static OptionalInt domesticRates(SimulationPlan plan) {
    Market market = plan.model().market();
    List<CheckedSimulation.Factor> factors = plan.checked().factors();
    return IntStream.range(0, factors.size())
        .filter(factor -> factors.get(factor).curve().map(market::curve).equals(market.curve(Market.DOMESTIC)))
            .findFirst();
  }

  /** What 1 grows to over a year at the path's short rate. */
  static Link.Coefficient accrual(SimulationPlan plan) {
    CurvePlan curve = plan.model().market().curve(Market.DOMESTIC).orElseThrow();
    OptionalInt rates = domesticRates(plan);
    return (generator, path, year) -> (1 + curve.unstressed(year - 1).zeroRate(1))
        * (rates.isEmpty() ? 1 : Math.exp(generator.output(rates.getAsInt(), year, MarketParameters.NODES.size())));
  }
}
