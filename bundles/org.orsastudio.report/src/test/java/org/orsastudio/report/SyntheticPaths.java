package org.orsastudio.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SimulationResult;

/** An invented simulation, and an appetite assessed on it. */
final class SyntheticPaths {

  /** In standard deviations from the plan, in the order of the statistics. */
  private static final double[] SCORES = {0, 1, -2.58, -1.64, -0.67, -0.05, 0.67, 1.64, 2.58};

  private SyntheticPaths() {
  }

  static SimulationResult simulation(ScenarioResult central, int horizon, String suffix) {
    List<SimulationResult.Distribution> distributions = new ArrayList<>();
    for (String figure : List.of("own_funds", "result", "scr", "solvency_ratio")) {
      IntStream.rangeClosed(0, horizon).forEach(year -> central.value(figure, year).ifPresent(
          plan -> distributions.add(new SimulationResult.Distribution(figure, year, statistics(plan, year)))));
    }
    return new SimulationResult(10_000, 20_241_231, false, "student", distributions, breaches(horizon, 0.0031),
        List.of(new SimulationResult.WorstPath(4711, horizon, 0.412), new SimulationResult.WorstPath(12, 1, 0.55)),
        0.01, List.of(contribution("equity", "Listed shares" + suffix, -0.62, 0.021),
            contribution(SimulationResult.Contribution.INTERACTION, "interaction", 0.04, 0.008)),
        List.of(check("Treasury rates", SimulationResult.Check.Type.DEFLATOR, 1, 0.9712, true),
            check("Treasury rates", SimulationResult.Check.Type.DEFLATOR, 2, 0.9714, true),
            check("Share index" + suffix, SimulationResult.Check.Type.DEFLATED_INDEX, 1, 0.9755, false)));
  }

  static AppetiteResult appetite(int horizon, String suffix) {
    return new AppetiteResult(List.of(
        new AppetiteResult.Statement("solvency_ratio >= 150% in every year with probability 90%",
            Optional.of("Stay strong" + suffix), OptionalDouble.of(0.9), AppetiteResult.Verdict.BREACHED, false,
            Optional.of(breaches(horizon, 0.041)), List.of("stress_0")),
        new AppetiteResult.Statement("result >= 0 in every year" + suffix, Optional.empty(), OptionalDouble.empty(),
            AppetiteResult.Verdict.HOLDS, false, Optional.empty(), List.of())),
        1.5, Optional.of(new AppetiteResult.Tolerances(0.9, List.of(
            new AppetiteResult.Tolerance(contribution("equity", "Listed shares", 150e6, 2.4e6), 257.55e6),
            new AppetiteResult.Tolerance(contribution("claims", "Claims", 50e6, 0.031e6), 85.85e6)))),
        Optional.of(new AppetiteResult.LeastCapital(1512.3e6, 112.3e6)));
  }

  private static Map<String, Estimated> statistics(double plan, int year) {
    double deviation = 0.1 * plan * Math.sqrt(year);
    return IntStream.range(0, SCORES.length).boxed().collect(Collectors.toMap(SimulationResult.STATISTICS::get,
        index -> new Estimated((index == 1 ? 0 : plan) + SCORES[index] * deviation, deviation / 100)));
  }

  private static SimulationResult.Breaches breaches(int horizon, double yearlyRise) {
    return new SimulationResult.Breaches(IntStream.rangeClosed(1, horizon).boxed().collect(
        Collectors.toMap(year -> year, year -> probability(yearlyRise * (year - 1) / horizon * 5))),
        probability(yearlyRise * 6));
  }

  private static Estimated probability(double value) {
    return new Estimated(value, Math.sqrt(value * (1 - value) / 10_000));
  }

  private static SimulationResult.Contribution contribution(String name, String title, double value, double error) {
    return new SimulationResult.Contribution(name, title, new Estimated(value, error));
  }

  private static SimulationResult.Check check(
      String risk, SimulationResult.Check.Type type, int year, double simulated, boolean passed) {
    return new SimulationResult.Check(risk, type, year, 0.971, new Estimated(simulated, 0.00031), passed);
  }
}
