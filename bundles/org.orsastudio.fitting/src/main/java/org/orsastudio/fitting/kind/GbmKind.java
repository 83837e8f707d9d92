package org.orsastudio.fitting.kind;

import org.orsastudio.api.Arguments;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.GbmEstimator;
import org.orsastudio.fitting.model.GeometricBrownianMotion;
import org.orsastudio.fitting.process.LognormalProcess;
import org.orsastudio.fitting.series.History;
import org.osgi.service.component.annotations.Component;

/** {@code fit gbm}. */
@Component(service = ModelKind.class)
public final class GbmKind extends EquityKind {

  public GbmKind() {
    super("gbm", "Geometric Brownian motion: independent normal log returns.", 8);
  }

  @Override
  void estimate(double[] returns, History history, Arguments arguments, Fit.Builder fit) {
    double step = history.spacing().years();
    Fitted<GeometricBrownianMotion> fitted = GbmEstimator.fit(returns, step);
    GeometricBrownianMotion model = fitted.model();
    fit.estimate("mu", model.mu(), Unit.RATE, "The growth of the expected price, continuously compounded.");
    fit.estimate("sigma", model.sigma(), Unit.RATE, "The yearly volatility.");
    fit.estimate("mu_error", model.sigma() / Math.sqrt(returns.length * step), Unit.RATE, "The standard error of mu.");
    EquityShock.exact(model.logReturnLaw(1), history, arguments, fit);
    fit.process(LognormalProcess.independent(model.sigma()));
    fit.likelihood(fitted.logLikelihood(), 2, returns.length);
    new Checks(fit, history.location(), "returns").residuals(fitted, 0);
  }
}
