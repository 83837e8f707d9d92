package org.orsastudio.fitting.estimate;

import java.util.List;
import org.orsastudio.fitting.model.GeometricBrownianMotion;
import org.orsastudio.statistics.Moments;

/** Fits a geometric Brownian motion: log returns have mean (mu - sigma²/2) Δ and variance sigma² Δ. */
public final class GbmEstimator {

  private GbmEstimator() {
  }

  /** The variance has the divisor n - 1. The likelihood is at its maximum, as the criteria need. */
  public static Fitted<GeometricBrownianMotion> fit(double[] returns, double years) {
    Moments moments = Moments.of(returns);
    return new Fitted<>(model(moments, years), logLikelihood(returns), moments.standardised(), List.of());
  }

  /** Of independent normal returns: the benchmark that a richer model has to beat. */
  public static double logLikelihood(double[] returns) {
    return -returns.length / 2.0 * (Math.log(2 * Math.PI * Moments.of(returns).variance()) + 1);
  }

  static GeometricBrownianMotion model(Moments returns, double years) {
    double sigma = returns.sampleDeviation() / Math.sqrt(years);
    return new GeometricBrownianMotion(returns.mean() / years + sigma * sigma / 2, sigma);
  }
}
