package org.orsastudio.reserving.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.fit.Plot;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.LinkRatios;
import org.orsastudio.reserving.Reserves;
import org.orsastudio.reserving.ReservingParameters;
import org.orsastudio.reserving.checks.Checks;
import org.orsastudio.reserving.checks.Plots;
import org.orsastudio.reserving.risk.Mack;
import org.orsastudio.reserving.risk.MackBootstrap;
import org.orsastudio.reserving.risk.Outcomes;
import org.orsastudio.reserving.risk.OverDispersedPoisson;
import org.orsastudio.reserving.risk.ProcessLaw;
import org.orsastudio.reserving.risk.SigmaRule;
import org.orsastudio.reserving.risk.Simulation;
import org.orsastudio.tables.Table;

/**
 * All that one method says of a triangle, in the triangle's unit. The optional parts are those of some methods only.
 *
 * @param reserves the chain ladder itself, except under Bornhuetter-Ferguson
 * @param outcomes the one-year loss under re-reserving, and all future payments under a bootstrap
 */
public record ReserveAnalysis(
    Method method, ChainLadder chainLadder, Reserves reserves, Optional<Mack> mack,
    Optional<OverDispersedPoisson> poisson, Optional<Outcomes> outcomes, Optional<RelativeRisk> risk, Checks checks,
    List<Diagnostic> warnings) {

  /** The quantile that every simulation reports, whatever its risk measure. */
  public static final double SOLVENCY_LEVEL = 0.995;

  /** A reserve this small beside the ultimate is zero but for rounding. */
  private static final double ROUNDING = 1e-12;

  /** Runs a method with the arguments of its parameters, or throws an {@link InputException} naming the cause. */
  public static ReserveAnalysis of(Method method, Table data, boolean incremental, Arguments given, int threads) {
    ChainLadder chainLadder = ReservingParameters.chainLadder(data, incremental, given, method.measuresRisk()
        ? ReservingParameters.optional(given, ReservingParameters.TAIL_ERROR) : OptionalDouble.empty());
    Reserves reserves = method == Method.BORNHUETTER_FERGUSON
        ? ReservingParameters.bornhuetterFerguson(chainLadder, data, given) : chainLadder;
    Optional<Mack> mack = method.usesMack()
        ? Optional.of(Mack.of(chainLadder, ReservingParameters.choice(given, RiskParameters.LAST_SIGMA,
            SigmaRule.class)))
        : Optional.empty();
    Optional<OverDispersedPoisson> poisson =
        method == Method.BOOTSTRAP ? Optional.of(OverDispersedPoisson.of(chainLadder)) : Optional.empty();
    Optional<Outcomes> outcomes =
        method.simulates() ? Optional.of(simulate(method, mack, poisson, given, threads)) : Optional.empty();
    Checks checks = Checks.of(chainLadder, mack);

    Diagnostics found = new Diagnostics();
    found.addAll(reserves.warnings());
    mack.ifPresent(model -> found.addAll(model.warnings()));
    poisson.ifPresent(model -> found.addAll(model.warnings()));
    outcomes.ifPresent(
        simulated -> found.addAll(simulated.warnings(Math.max(SOLVENCY_LEVEL, given.number(TailParameters.LEVEL)))));
    found.addAll(checks.warnings());

    Optional<RelativeRisk> risk = Optional.empty();
    double reserve = reserves.totalReserve();
    if (method.measuresRisk() && reserve <= ROUNDING * Math.abs(reserves.totalUltimate())) {
      found.warning(data.location(), "the reserve is not above zero, so there is no sigma or shock as a share of it");
    } else if (method.measuresRisk()) {
      RiskMeasure measure = TailParameters.read(given);
      risk = Optional.of(outcomes.isPresent()
          ? RelativeRisk.of(outcomes.get(), method == Method.RE_RESERVING, reserve, measure)
          : RelativeRisk.ofLognormal(mack.orElseThrow().oneYearError().total(), reserve, measure));
    }
    return new ReserveAnalysis(method, chainLadder, reserves, mack, poisson, outcomes, risk, checks, found.all());
  }

  /** With Pearson's residuals under the Poisson bootstrap, and Mack's otherwise. */
  public List<Plot> plots() {
    return Plots.of(chainLadder, poisson.map(OverDispersedPoisson::residuals)
        .orElseGet(() -> LinkRatios.of(chainLadder).stream().flatMap(step -> step.residuals().stream()).toList()));
  }

  private static Outcomes simulate(
      Method method, Optional<Mack> mack, Optional<OverDispersedPoisson> poisson, Arguments given, int threads) {
    Simulation simulation =
        new Simulation((int) given.number(RiskParameters.PATHS), (long) given.number(RiskParameters.SEED), threads);
    if (poisson.isPresent()) {
      return poisson.get().bootstrap(simulation);
    }
    ProcessLaw law = ReservingParameters.choice(given, RiskParameters.PROCESS, ProcessLaw.class);
    return method == Method.RE_RESERVING
        ? MackBootstrap.overOneYear(mack.orElseThrow(), law, simulation)
        : MackBootstrap.toUltimate(mack.orElseThrow(), law, simulation);
  }
}
