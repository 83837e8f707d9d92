package org.orsastudio.fitting.kind;

import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.MertonEstimator;
import org.orsastudio.fitting.model.MertonJumpDiffusion;
import org.orsastudio.fitting.process.MixtureProcess;
import org.orsastudio.fitting.series.History;
import org.osgi.service.component.annotations.Component;

/** {@code fit merton}. */
@Component(service = ModelKind.class)
public final class MertonKind extends EquityKind {

  private static final Parameter METHOD = Parameter.choice("method",
      "Maximum likelihood, or matching the cumulants.", "likelihood", "moments").orElse("likelihood");
  private static final Parameter JUMPS = Parameter.choice("jumps",
      "Whether jumps have a mean of their own. Centred ones give no skew.", "skewed", "centred").orElse("skewed");

  public MertonKind() {
    super("merton", "Brownian motion plus normal jumps at Poisson times.", 40, METHOD, JUMPS);
  }

  @Override
  void estimate(double[] returns, History history, Arguments arguments, Fit.Builder fit) {
    boolean centred = arguments.text(JUMPS).equals("centred");
    MertonEstimator estimator = new MertonEstimator(returns, history.spacing().years(), centred, history.location());
    Fitted<MertonJumpDiffusion> fitted =
        arguments.text(METHOD).equals("moments") ? estimator.byMoments() : estimator.byLikelihood();
    MertonJumpDiffusion model = fitted.model();
    fit.estimate("mu", model.mu(), Unit.RATE, "The growth of the expected price, jumps included.");
    fit.estimate("sigma", model.sigma(), Unit.RATE, "The yearly volatility between jumps.");
    fit.estimate("lambda", model.intensity(), Unit.FREQUENCY, "The expected number of jumps a year.");
    fit.estimate("jump_mean", model.jumpMean(), Unit.SHARE, "The mean jump of the log price.");
    fit.estimate("jump_sigma", model.jumpDeviation(), Unit.SHARE, "The standard deviation of a jump.");
    EquityShock.exact(model.logReturnLaw(1), history, arguments, fit);
    fit.process(MixtureProcess.independent(model.logReturnLaw(1)));
    conclude(fitted, centred ? 4 : 5, "jumps", history, fit);
  }
}
