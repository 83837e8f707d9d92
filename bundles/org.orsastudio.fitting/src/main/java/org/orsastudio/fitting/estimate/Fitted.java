package org.orsastudio.fitting.estimate;

import java.util.List;

/** A model with its log-likelihood and its residuals, which are standard normal if the model is right. */
public final class Fitted<M> {

  private final M model;
  private final double logLikelihood;
  private final double[] residuals;
  private final List<String> cautions;

  Fitted(M model, double logLikelihood, double[] residuals, List<String> cautions) {
    this.model = model;
    this.logLikelihood = logLikelihood;
    this.residuals = residuals;
    this.cautions = List.copyOf(cautions);
  }

  public M model() {
    return model;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  public double[] residuals() {
    return residuals.clone();
  }

  /** The rules that the estimator applied, as warnings for the user. */
  public List<String> cautions() {
    return cautions;
  }
}
