package org.orsastudio.fitting.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.orsastudio.math.RiskMeasure;

/**
 * dr = kappa (theta - r) dt + sigma √r dW. The rate after any time is a multiple of a noncentral χ², so nothing is
 * discretised or floored, whether or not the Feller condition holds.
 *
 * @param lambda the market price of risk: prices use the speed kappa + lambda, and the same product kappa theta
 */
public record CoxIngersollRoss(double kappa, double theta, double sigma, double lambda) implements ShortRateModel {

  /** Whether 2 kappa theta ≥ sigma², so that the rate never touches zero. */
  public boolean meetsFellerCondition() {
    return 2 * kappa * theta >= sigma * sigma;
  }

  @Override
  public CoxIngersollRoss withPriceOfRisk(double price) {
    return new CoxIngersollRoss(kappa, theta, sigma, price);
  }

  @Override
  public double zeroRate(double rate, double maturity) {
    double speed = kappa + lambda;
    double gamma = Math.sqrt(speed * speed + 2 * sigma * sigma);
    // The usual formulas divided through by exp(gamma maturity), which overflows for a fast reversion.
    double remaining = Math.exp(-gamma * maturity);
    double denominator = (gamma + speed) * (1 - remaining) + 2 * gamma * remaining;
    // gamma - speed, without the cancellation that the division by a small sigma² would magnify.
    double excess = speed > 0 ? 2 * sigma * sigma / (gamma + speed) : gamma - speed;
    double logScale = -2 * kappa * theta / (sigma * sigma)
        * (Math.log1p(-excess * (1 - remaining) / (2 * gamma)) + excess * maturity / 2);
    return (2 * (1 - remaining) / denominator * rate - logScale) / maturity;
  }

  @Override
  public double next(double rate, double years, UniformRandomProvider random) {
    return scale(years) * law(rate, years).sample(random);
  }

  /** The short rate after a time at a probability between 0 and 1, as a copula needs. Far slower than a draw. */
  public double quantile(double rate, double years, double probability) {
    return scale(years) * law(rate, years).quantile(probability);
  }

  /** The probability of ending at or below a rate after a time. */
  public double cumulative(double rate, double years, double end) {
    return law(rate, years).cumulative(end / scale(years));
  }

  /** The log of the transition density between two positive rates. */
  public double logDensity(double rate, double years, double end) {
    double scale = scale(years);
    return law(rate, years).logDensity(end / scale) - Math.log(scale);
  }

  @Override
  public double low(double rate, double years, RiskMeasure measure) {
    double tail = 1 - measure.level();
    return measure.tail() ? partialMean(rate, years, tail) / tail : quantile(rate, years, tail);
  }

  @Override
  public double high(double rate, double years, RiskMeasure measure) {
    return measure.tail()
        ? (mean(rate, years) - partialMean(rate, years, measure.level())) / (1 - measure.level())
        : quantile(rate, years, measure.level());
  }

  private double partialMean(double rate, double years, double probability) {
    NoncentralChiSquared law = law(rate, years);
    return scale(years) * law.partialMean(law.quantile(probability));
  }

  private double scale(double years) {
    return -sigma * sigma * Math.expm1(-kappa * years) / (4 * kappa);
  }

  private NoncentralChiSquared law(double rate, double years) {
    return new NoncentralChiSquared(
        4 * kappa * theta / (sigma * sigma), rate * Math.exp(-kappa * years) / scale(years));
  }
}
