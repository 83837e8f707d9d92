package org.orsastudio.fitting.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.orsastudio.math.RiskMeasure;

/**
 * dr = kappa (theta - r) dt + sigma dW. Rates may be negative.
 *
 * @param lambda the market price of risk: prices use the long-run mean theta - lambda sigma / kappa
 */
public record Vasicek(double kappa, double theta, double sigma, double lambda) implements ShortRateModel {

  /** From r' = intercept + slope r + deviation ε over a step of some years, with a slope between 0 and 1. */
  public static Vasicek ofRegression(double intercept, double slope, double deviation, double years) {
    double kappa = -Math.log(slope) / years;
    return new Vasicek(kappa, intercept / (1 - slope), deviation * Math.sqrt(2 * kappa / (1 - slope * slope)), 0);
  }

  @Override
  public Vasicek withPriceOfRisk(double price) {
    return new Vasicek(kappa, theta, sigma, price);
  }

  @Override
  public double zeroRate(double rate, double maturity) {
    double reverted = -Math.expm1(-kappa * maturity);
    double longRate = theta - lambda * sigma / kappa - sigma * sigma / (2 * kappa * kappa);
    return longRate + (rate - longRate) * reverted / (kappa * maturity)
        + Math.pow(sigma * reverted, 2) / (4 * Math.pow(kappa, 3) * maturity);
  }

  /** The short rate after a time, for a standard normal draw. */
  public double next(double rate, double years, double normal) {
    return mean(rate, years) + sigma * Math.sqrt(-Math.expm1(-2 * kappa * years) / (2 * kappa)) * normal;
  }

  @Override
  public double next(double rate, double years, UniformRandomProvider random) {
    return next(rate, years, ZigguratSampler.NormalizedGaussian.of(random).sample());
  }

  @Override
  public double low(double rate, double years, RiskMeasure measure) {
    return next(rate, years, -measure.ofStandardNormal());
  }

  @Override
  public double high(double rate, double years, RiskMeasure measure) {
    return next(rate, years, measure.ofStandardNormal());
  }
}
