package org.orsastudio.fitting.kind;

import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.PriceOfRisk;
import org.orsastudio.fitting.estimate.ShortRateEstimator;
import org.orsastudio.fitting.model.CoxIngersollRoss;
import org.orsastudio.fitting.process.CirProcess;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.market.ZeroCurve;
import org.osgi.service.component.annotations.Component;

/** {@code fit cir}. */
@Component(service = ModelKind.class)
public final class CirKind extends ShortRateKind<CoxIngersollRoss> {

  private static final Parameter METHOD = Parameter.choice("method",
      "The exact likelihood, or weighted least squares.", "likelihood", "regression").orElse("likelihood");

  public CirKind() {
    super("cir", "A positive short rate that reverts to a mean: dr = kappa (theta - r) dt + sigma √r dW.", METHOD);
  }

  @Override
  Fitted<CoxIngersollRoss> fitHistory(
      ShortRateEstimator estimator, History history, Arguments arguments, Fit.Builder fit) {
    List<String> notPositive = IntStream.range(0, history.size()).filter(index -> history.row(index)[0] <= 0)
        .mapToObj(history::label).toList();
    if (!notPositive.isEmpty()) {
      throw new InputException(history.location(), "cir needs rates above zero, and they are not at "
          + Words.list(notPositive) + "; fit vasicek, which allows negative rates");
    }
    if (arguments.has(CURRENT_RATE) && arguments.number(CURRENT_RATE) < 0) {
      throw new InputException(arguments.location(CURRENT_RATE), "cir cannot start from a negative rate");
    }
    return arguments.text(METHOD).equals("regression") ? estimator.cirByRegression() : estimator.cirByLikelihood();
  }

  @Override
  PriceOfRisk fitCurve(CoxIngersollRoss model, double rate, ZeroCurve curve, Location location) {
    return PriceOfRisk.of(model, rate, curve, location);
  }

  @Override
  RandomProcess process(CoxIngersollRoss model, double lambda, double rate) {
    return new CirProcess(model.withPriceOfRisk(lambda), rate, CirProcess.advisedSteps(model.kappa()));
  }

  @Override
  void addPriceOfRisk(double lambda, Fit.Builder fit) {
    fit.estimate("lambda", lambda, Unit.FREQUENCY, "The market price of risk: prices use the speed kappa + lambda.");
  }
}
