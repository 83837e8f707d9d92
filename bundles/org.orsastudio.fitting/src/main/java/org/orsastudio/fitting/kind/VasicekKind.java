package org.orsastudio.fitting.kind;

import org.orsastudio.api.Arguments;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.PriceOfRisk;
import org.orsastudio.fitting.estimate.ShortRateEstimator;
import org.orsastudio.fitting.model.Vasicek;
import org.orsastudio.fitting.process.VasicekProcess;
import org.orsastudio.fitting.series.History;
import org.orsastudio.market.ZeroCurve;
import org.osgi.service.component.annotations.Component;

/** {@code fit vasicek}. */
@Component(service = ModelKind.class)
public final class VasicekKind extends ShortRateKind<Vasicek> {

  public VasicekKind() {
    super("vasicek", "A normal short rate that reverts to a mean: dr = kappa (theta - r) dt + sigma dW.");
  }

  @Override
  Fitted<Vasicek> fitHistory(ShortRateEstimator estimator, History history, Arguments arguments, Fit.Builder fit) {
    Fitted<Vasicek> fitted = estimator.vasicek();
    AutoregressionStatistics.add(estimator.regression(), history.spacing().step(), fit);
    return fitted;
  }

  @Override
  PriceOfRisk fitCurve(Vasicek model, double rate, ZeroCurve curve, Location location) {
    return PriceOfRisk.of(model, rate, curve);
  }

  /** The mean and the price of risk only add a deterministic path, which the plan's curve replaces. */
  @Override
  RandomProcess process(Vasicek model, double lambda, double rate) {
    return new VasicekProcess(model.kappa(), model.sigma());
  }

  @Override
  void addPriceOfRisk(double lambda, Fit.Builder fit) {
    fit.estimate("lambda", lambda, Unit.NUMBER, "The market price of risk: prices use theta - lambda sigma / kappa.");
  }
}
