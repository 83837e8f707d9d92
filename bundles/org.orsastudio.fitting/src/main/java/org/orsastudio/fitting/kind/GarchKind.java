package org.orsastudio.fitting.kind;

import org.orsastudio.api.Arguments;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.fit.Step;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.GarchEstimator;
import org.orsastudio.fitting.model.Garch;
import org.orsastudio.fitting.series.History;
import org.osgi.service.component.annotations.Component;

/** {@code fit garch}. */
@Component(service = ModelKind.class)
public final class GarchKind extends VolatilityKind {

  public GarchKind() {
    super("garch", "Gaussian GARCH(1,1) on log returns: the variance follows the last return and the last variance.");
  }

  @Override
  Fitted<Garch> fitLags(GarchEstimator estimator, History history, Arguments arguments, Fit.Builder fit) {
    Fitted<Garch> fitted = estimator.garch();
    Step step = history.spacing().step();
    fit.estimatePer(step, "alpha", fitted.model().alphas()[0], Unit.NUMBER, "The weight of the last squared residual.");
    fit.estimatePer(step, "beta", fitted.model().beta(), Unit.NUMBER, "The weight of the last variance.");
    return fitted;
  }

  @Override
  int countParameters(Garch model) {
    return 4;
  }
}
