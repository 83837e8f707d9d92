package org.orsastudio.engine.simulation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.AppetiteResult.Verdict;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.checked.CheckedStatement;
import org.orsastudio.engine.Model;

/** Gives each statement of the appetite its verdict, and shares the capacity among the risks. */
public final class Appetite {

  private static final String OWN_FUNDS = "own_funds";
  /** The tail of the tolerances where no statement has a probability. */
  private static final double DEFAULT_LEVEL = 0.95;

  private Appetite() {
  }

  public static Optional<AppetiteResult> assess(
      Model model, List<ScenarioResult> scenarios, Optional<Simulation> simulation) {
    List<CheckedStatement> statements = model.study().explorations().appetite();
    if (statements.isEmpty()) {
      return Optional.empty();
    }
    ScenarioResult central = scenarios.get(0);
    List<AppetiteResult.Statement> verdicts = statements.stream()
        .map(statement -> assess(statement, scenarios, simulation)).toList();
    boolean allAssessed = verdicts.stream().noneMatch(verdict -> verdict.verdict() == Verdict.NOT_ASSESSED);
    return Optional.of(new AppetiteResult(verdicts, model.study().explorations().requiredCover(),
        simulation.map(paths -> tolerances(paths, statements, central.value(AppetiteResult.CAPACITY, 0).orElse(0))),
        allAssessed ? new LeastCapital(model, simulation).find(central) : Optional.empty()));
  }

  private static AppetiteResult.Statement assess(
      CheckedStatement statement, List<ScenarioResult> scenarios, Optional<Simulation> simulation) {
    int firstYear = IntStream.rangeClosed(statement.firstYear(), statement.lastYear())
        .filter(year -> scenarios.get(0).value(statement.figure(), year).isPresent()).findFirst()
        .orElseThrow(() -> new InputException(
            statement.location(), statement.figure() + " has no value in the years of this statement"));
    List<String> breachedIn = scenarios.stream()
        .filter(scenario -> isBreached(statement, year -> scenario.value(statement.figure(), year).orElse(Double.NaN)))
        .map(ScenarioResult::name).toList();
    Optional<SimulationResult.Breaches> breaches = simulation.map(paths -> paths.breaches(
        firstYear, statement.lastYear(),
        (year, item) -> statement.isBreachedBy(paths.value(statement.figure(), year, item), year)));
    Verdict verdict = breachedIn.contains(Results.CENTRAL) ? Verdict.BREACHED : Verdict.HOLDS;
    boolean closeCall = false;
    if (statement.probability().isPresent()) {
      verdict = Verdict.NOT_ASSESSED;
      if (breaches.isPresent()) {
        Estimated overall = breaches.get().overall();
        int paths = simulation.orElseThrow().paths();
        verdict = Math.round(overall.value() * paths) > breachesAllowed(statement, paths) ? Verdict.BREACHED
            : Verdict.HOLDS;
        closeCall = Math.abs(1 - overall.value() - statement.probability().getAsDouble()) < 2 * overall.error();
      }
    }
    return new AppetiteResult.Statement(
        statement.text(), statement.title(), statement.probability(), verdict, closeCall, breaches, breachedIn);
  }

  static boolean isBreached(CheckedStatement statement, IntToDoubleFunction valueInYear) {
    for (int year = statement.firstYear(); year <= statement.lastYear(); year++) {
      if (statement.isBreachedBy(valueInYear.applyAsDouble(year), year)) {
        return true;
      }
    }
    return false;
  }

  /** In decimals, since 1 - 0.9 falls just short of 0.1 as a double. */
  static long breachesAllowed(CheckedStatement statement, int paths) {
    return BigDecimal.ONE.subtract(BigDecimal.valueOf(statement.probability().orElseThrow()))
        .multiply(BigDecimal.valueOf(paths)).longValue();
  }

  private static AppetiteResult.Tolerances tolerances(
      Simulation simulation, List<CheckedStatement> statements, double capacity) {
    double level = statements.stream().flatMapToDouble(statement -> statement.probability().stream()).max()
        .orElse(DEFAULT_LEVEL);
    int[] tail = simulation.lowest(item -> simulation.value(OWN_FUNDS, 1, item), 1 - level);
    List<SimulationResult.Contribution> losses = Attribution.of(simulation, OWN_FUNDS, tail, item -> 1).stream()
        .map(effect -> new SimulationResult.Contribution(
            effect.name(), effect.title(), new Estimated(0 - effect.effect().value(), effect.effect().error())))
                .toList();
    // Nobody can be given a budget for the interaction, so the risks carry it in proportion.
    ToDoubleFunction<SimulationResult.Contribution> weight = loss ->
        loss.name().equals(SimulationResult.Contribution.INTERACTION) ? 0 : Math.max(0, loss.effect().value());
    double total = losses.stream().mapToDouble(weight).sum();
    double share = total > 0 ? Math.max(0, capacity) / total : 0;
    return new AppetiteResult.Tolerances(level,
        losses.stream().map(loss -> new AppetiteResult.Tolerance(loss, share * weight.applyAsDouble(loss))).toList());
  }
}
