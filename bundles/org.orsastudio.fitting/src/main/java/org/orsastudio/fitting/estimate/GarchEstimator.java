package org.orsastudio.fitting.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.model.Garch;
import org.orsastudio.statistics.Moments;

/**
 * Fits ARCH and GARCH(1,1) by Gaussian likelihood, together with the mean. Before the sample, the variance and the
 * squared residuals are the mean squared residual, so every order uses the same observations.
 */
public final class GarchEstimator {

  private static final double LOWEST_LOG_OMEGA = -12;
  private static final double HIGHEST_LOG_OMEGA = 2;
  private static final double HIGHEST_BETA = 0.9999;

  private final double[] returns;
  private final Moments moments;
  private final double[] standardised;
  private final Location location;

  public GarchEstimator(double[] returns, Location location) {
    this.returns = returns.clone();
    this.moments = Moments.of(returns);
    this.standardised = moments.standardised();
    this.location = location;
  }

  public Fitted<Garch> garch() {
    Garch found = search(1, true, List.of(start(1, 0.1, 0.85), start(1, 0.2, 0.3)));
    if (Maximiser.isAt(found.alphas()[0], 0)) {
      return describe(new Garch(moments.mean(), moments.variance(), new double[1], 0), List.of(
          "large moves do not raise the next variance, so alpha is 0; beta cannot then be estimated and is set to 0"));
    }
    return describe(found, List.of());
  }

  public Fitted<Garch> arch(int order) {
    return describe(search(order, false, List.of(start(order, 0.5, 0))), List.of());
  }

  /** The model's state after the last return. */
  public Garch.Path today(Garch model) {
    Garch.Path path = model.start(pastVariance(model));
    Arrays.stream(returns).forEach(path::observe);
    return path;
  }

  /** A point holds the mean, the log of omega, the alphas and beta, for returns of mean 0 and variance 1. */
  private static double[] start(int order, double alphas, double beta) {
    double[] point = new double[2 + order + (beta > 0 ? 1 : 0)];
    Arrays.fill(point, beta);
    Arrays.fill(point, 2, 2 + order, alphas / order);
    point[0] = 0;
    point[1] = Math.log(1 - alphas - beta);
    return point;
  }

  private Garch search(int order, boolean hasBeta, List<double[]> starts) {
    double[] lower = new double[starts.get(0).length];
    double[] upper = new double[lower.length];
    Arrays.fill(upper, HIGHEST_BETA);
    // An alpha may pass 1, so that an explosive fit shows as one.
    Arrays.fill(upper, 2, 2 + order, 2);
    lower[0] = -1;
    lower[1] = LOWEST_LOG_OMEGA;
    upper[1] = HIGHEST_LOG_OMEGA;
    Function<double[], Garch> model = point -> new Garch(point[0], Math.exp(point[1]),
        Arrays.copyOfRange(point, 2, 2 + order), hasBeta ? point[2 + order] : 0);
    Garch best = model.apply(
        Maximiser.maximise(point -> logLikelihood(model.apply(point)), starts, lower, upper, location));
    return new Garch(moments.mean() + moments.deviation() * best.mean(), moments.variance() * best.omega(),
        best.alphas(), best.beta());
  }

  /** Of the standardised returns, without its constant. */
  private double logLikelihood(Garch model) {
    Garch.Path path = model.start(1 + model.mean() * model.mean());
    LogProduct variances = new LogProduct();
    double squares = 0;
    for (double value : standardised) {
      variances.multiply(path.variance());
      squares += (value - model.mean()) * (value - model.mean()) / path.variance();
      path.observe(value);
    }
    return -(variances.value() + squares) / 2;
  }

  private Fitted<Garch> describe(Garch model, List<String> cautions) {
    Garch.Path path = model.start(pastVariance(model));
    double[] residuals = new double[returns.length];
    double logLikelihood = 0;
    for (int time = 0; time < returns.length; time++) {
      residuals[time] = (returns[time] - model.mean()) / Math.sqrt(path.variance());
      logLikelihood -= (Math.log(2 * Math.PI * path.variance()) + residuals[time] * residuals[time]) / 2;
      path.observe(returns[time]);
    }
    return new Fitted<>(model, logLikelihood, residuals, cautions);
  }

  private double pastVariance(Garch model) {
    return moments.variance() + Math.pow(moments.mean() - model.mean(), 2);
  }
}
