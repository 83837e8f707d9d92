package org.orsastudio.fitting.kind;

import java.util.Map;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.fit.Step;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.RegimeEstimator;
import org.orsastudio.fitting.model.NormalMixture;
import org.orsastudio.fitting.model.RegimeSwitchingLognormal;
import org.orsastudio.fitting.process.MixtureProcess;
import org.orsastudio.fitting.series.History;
import org.orsastudio.statistics.Outcome;
import org.osgi.service.component.annotations.Component;

/** {@code fit rsln}. */
@Component(service = ModelKind.class)
public final class RslnKind extends EquityKind {

  private static final Parameter REPLICATIONS = Parameter.constant("replications", Unit.COUNT,
      "Tests two regimes against one by a bootstrap of this many refits, each as slow as the fit.")
      .in(Range.between(20, 10_000)).with(Parameter.Trait.WHOLE).optional();

  public RslnKind() {
    super("rsln", "Normal log returns in two hidden regimes, one calm and one turbulent.", 40,
        STATE, REPLICATIONS, Simulation.SEED);
  }

  @Override
  void estimate(double[] returns, History history, Arguments arguments, Fit.Builder fit) {
    RegimeEstimator estimator = new RegimeEstimator(returns, history.location());
    Fitted<RegimeSwitchingLognormal> fitted = estimator.fit();
    RegimeSwitchingLognormal model = fitted.model();
    Step step = history.spacing().step();
    add("calm", model.calm(), step, fit);
    add("turbulent", model.turbulent(), step, fit);
    double turbulentNext = estimator.turbulentNext(model);
    fit.estimate("turbulent_share", model.turbulentShare(), Unit.SHARE, "The long-run share of turbulent time.");
    fit.estimate("turbulent_now", turbulentNext, Unit.SHARE, "The probability that the next step is turbulent.");
    double turbulentFirst = startsFromCurrentState(arguments) ? turbulentNext : model.turbulentShare();
    NormalMixture year = model.logReturnLaw(history.spacing().stepsInYear(), turbulentFirst);
    fit.estimate("sigma", Math.sqrt(year.variance()), Unit.RATE, "The standard deviation of the year's log return.");
    EquityShock.exact(year, history, arguments, fit);
    fit.process(MixtureProcess.switching(model, history.spacing().stepsInYear(), turbulentFirst));
    if (arguments.has(REPLICATIONS)) {
      Outcome one = estimator.testOneRegime((int) arguments.number(REPLICATIONS),
          ZigguratSampler.NormalizedGaussian.of(Simulation.random(arguments)));
      new Checks(fit, history.location(), "returns").judge(
          Map.of("Bootstrap likelihood ratio", new Outcome(one.statistic(), one.probability(), !one.rejected())),
          "have two regimes", "may well have a single regime", "gbm describes them as well");
    }
    conclude(fitted, 6, "two regimes", history, fit);
  }

  private static void add(String name, RegimeSwitchingLognormal.Regime regime, Step step, Fit.Builder fit) {
    fit.estimatePer(step, name + "_mean", regime.mean(), Unit.SHARE, "The mean log return when " + name + ".");
    fit.estimatePer(step, name + "_sigma", regime.deviation(), Unit.SHARE, "The volatility when " + name + ".");
    fit.estimatePer(step, name + "_exit", regime.leaving(), Unit.SHARE,
        "The probability of leaving the " + name + " regime.");
  }
}
