package org.orsastudio.fitting.kind;

import java.util.List;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.GarchEstimator;
import org.orsastudio.fitting.model.Garch;
import org.orsastudio.fitting.process.GarchProcess;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.Spacing;
import org.orsastudio.statistics.Moments;

/** What ARCH and GARCH share: per-step estimates, and a shock simulated step by step through a year. */
abstract class VolatilityKind extends EquityKind {

  /** Above this, a long-run variance is mostly the noise of its small divisor. */
  private static final double HIGHEST_PERSISTENCE = 0.999;

  VolatilityKind(String name, String help, Parameter... own) {
    super(name, help, 40, join(List.of(own), STATE, Simulation.PATHS, Simulation.SEED).toArray(Parameter[]::new));
  }

  /** Fits the model, and adds the estimates of its lags. */
  abstract Fitted<Garch> fitLags(GarchEstimator estimator, History history, Arguments arguments, Fit.Builder fit);

  abstract int countParameters(Garch model);

  @Override
  final void estimate(double[] returns, History history, Arguments arguments, Fit.Builder fit) {
    GarchEstimator estimator = new GarchEstimator(returns, history.location());
    Fitted<Garch> fitted = fitLags(estimator, history, arguments, fit);
    Garch model = fitted.model();
    Spacing spacing = history.spacing();
    Garch.Path today = estimator.today(model);
    fit.estimatePer(spacing.step(), "omega", model.omega(), Unit.NUMBER, "The constant in a log return's variance.");
    fit.estimatePer(spacing.step(), "mean", model.mean(), Unit.SHARE, "The mean log return.");
    fit.estimatePer(spacing.step(), "persistence", model.persistence(), Unit.NUMBER,
        "The share of an excess of variance that remains a step later.");
    fit.estimate("current_sigma", Math.sqrt(today.variance() * spacing.perYear()), Unit.RATE,
        "The volatility of the next step, as a yearly figure.");
    if (model.persistence() < HIGHEST_PERSISTENCE) {
      fit.estimate("sigma", Math.sqrt(model.omega() / (1 - model.persistence()) * spacing.perYear()), Unit.RATE,
          "The long-run yearly volatility.");
    } else {
      fit.warn(history.location(), "the variance does not return to a long-run level (its persistence is "
          + Unit.NUMBER.format(model.persistence()) + "), so there is no sigma and the shock is unreliable;"
          + " a break in the history often causes this");
    }
    Garch.Path start = startsFromCurrentState(arguments) ? today : model.start(Moments.of(returns).variance());
    double[] years = simulate(start, spacing.stepsInYear(), arguments);
    EquityShock.simulated(years, years.length, history, arguments, fit);
    fit.process(new GarchProcess(start, spacing.stepsInYear()));
    conclude(fitted, countParameters(model), "changing volatility", history, fit);
  }

  private static double[] simulate(Garch.Path start, int steps, Arguments arguments) {
    NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(Simulation.random(arguments));
    double[] logReturns = new double[Simulation.paths(arguments)];
    for (int index = 0; index < logReturns.length; index++) {
      Garch.Path path = start.copy();
      for (int step = 0; step < steps; step++) {
        logReturns[index] += path.next(normal.sample());
      }
    }
    return logReturns;
  }
}
