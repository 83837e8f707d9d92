package org.orsastudio.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.SimulationResult.Check;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedSimulation;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.market.CurvePlan;
import org.orsastudio.engine.market.Market;
import org.orsastudio.math.Sample;

/** Compares the generated paths with theory, in the first year and the last: their moments, or their martingales. */
final class GeneratorChecks {

  private static final int MOST_PATHS = 20_000;
  private static final double STANDARD_ERRORS = 4;
  private static final double ROUNDING = 1e-12;
  private static final int TERM = 10;

  /** A quantity to read off each path. */
  private record Probe(String risk, Check.Type type, int year, double expected, ToDoubleFunction<PathDraws> value) {
  }

  private GeneratorChecks() {
  }

  static List<Check> run(SimulationPlan plan, long seed, int paths) {
    List<Probe> probes = new ArrayList<>();
    IntStream.of(1, plan.model().horizon()).distinct().forEach(year -> {
      IntStream.range(0, plan.checked().factors().size()).forEach(factor -> addMoments(plan, factor, year, probes));
      if (plan.isRiskNeutral()) {
        addMartingales(plan, year, probes);
      }
    });
    double[][] values = new double[probes.size()][Math.min(MOST_PATHS, paths)];
    PathDraws draws = new PathDraws(plan, seed);
    for (int item = 0; !probes.isEmpty() && item < values[0].length; item++) {
      draws.draw(item + 1, PathDraws.ALL_RISKS);
      for (int probe = 0; probe < values.length; probe++) {
        values[probe][item] = probes.get(probe).value().applyAsDouble(draws);
      }
    }
    return IntStream.range(0, probes.size()).mapToObj(probe -> check(probes.get(probe), Sample.sorting(values[probe])))
        .toList();
  }

  private static Check check(Probe probe, Sample sample) {
    Estimated simulated = probe.type() == Check.Type.DEVIATION
        ? new Estimated(sample.standardDeviation(), sample.standardDeviationError())
            : new Estimated(sample.mean(), sample.meanError());
    return new Check(probe.risk(), probe.type(), probe.year(), probe.expected(), simulated,
        Math.abs(simulated.value() - probe.expected()) <= STANDARD_ERRORS * simulated.error() + ROUNDING);
  }

  private static void addMoments(SimulationPlan plan, int index, int year, List<Probe> probes) {
    CheckedSimulation.Factor factor = plan.checked().factors().get(index);
    RandomProcess.Output output = factor.process().output();
    if (output == RandomProcess.Output.CURVE && plan.isRiskNeutral()) {
      return;
    }
    int place = output == RandomProcess.Output.CURVE ? MarketParameters.NODES.indexOf(TERM) : 0;
    ToDoubleFunction<PathDraws> value = draws -> draws.generator().output(index, year, place);
    probes.add(new Probe(factor.title(), Check.Type.MEAN, year, output == RandomProcess.Output.FACTOR ? 1 : 0, value));
    factor.process().deviation(year, TERM)
        .ifPresent(deviation -> probes.add(new Probe(factor.title(), Check.Type.DEVIATION, year, deviation, value)));
  }

  /** These read the drivers that the projection receives, so they test the links as well as the processes. */
  private static void addMartingales(SimulationPlan plan, int year, List<Probe> probes) {
    Model model = plan.model();
    CurvePlan curve = model.market().curve(Market.DOMESTIC).orElseThrow();
    Link.Coefficient accrual = RiskNeutralDrift.accrual(plan);
    ToDoubleFunction<PathDraws> deflator = draws ->
        1 / product(year, elapsed -> accrual.in(draws.generator(), 0, elapsed));
    RiskNeutralDrift.domesticRates(plan).ifPresent(factor -> {
      String title = plan.checked().factors().get(factor).title();
      int node = curve.nodeShifts().get(MarketParameters.NODES.indexOf(TERM)).index();
      probes.add(new Probe(title, Check.Type.DEFLATOR, year, curve.opening().discountFactor(year), deflator));
      probes.add(new Probe(title, Check.Type.DEFLATED_BOND, year, curve.opening().discountFactor(year + TERM),
          draws -> deflator.applyAsDouble(draws)
              * Math.pow(1 + curve.unstressed(year).zeroRate(TERM) + draws.apply(node, year, 0), -TERM)));
    });
    for (CheckedComponent holding : RiskNeutralDrift.priced(model)) {
      Yearly growth = RiskNeutralDrift.central(model, holding, HoldingParameters.GROWTH);
      Yearly income = RiskNeutralDrift.income(model, holding);
      int price = holding.driver(HoldingParameters.PRICE).index();
      probes.add(new Probe(holding.title(), Check.Type.DEFLATED_INDEX, year, 1, draws -> deflator.applyAsDouble(draws)
          * product(year, elapsed -> (1 + growth.in(elapsed)) * draws.apply(price, elapsed, 1) + income.in(elapsed))));
    }
  }

  private static double product(int years, IntToDoubleFunction factor) {
    return IntStream.rangeClosed(1, years).mapToDouble(factor).reduce(1, (left, right) -> left * right);
  }
}
