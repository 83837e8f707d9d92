package org.orsastudio.reserving.fit;

import java.util.OptionalDouble;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.reserving.risk.Outcomes;

/**
 * A reserve's risk as shares of the chain-ladder reserve, which must be above zero.
 *
 * @param oneYear whether it runs over twelve months, as capital requirements do, and not to the ultimate
 * @param sigma the standard deviation
 * @param shock the risk measure of the loss beyond the reserve
 * @param sigmaError by Monte Carlo; empty for a closed form, as is the shock's
 */
public record RelativeRisk(
    boolean oneYear, double sigma, double shock, OptionalDouble sigmaError, OptionalDouble shockError) {

  /** Takes the cost after a year as lognormal, with the reserve as its mean. */
  static RelativeRisk ofLognormal(double oneYearError, double reserve, RiskMeasure measure) {
    double sigma = oneYearError / reserve;
    double logVariance = Math.log1p(sigma * sigma);
    return new RelativeRisk(true, sigma, measure.ofLognormal(-logVariance / 2, Math.sqrt(logVariance)) - 1,
        OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** One-year outcomes are losses; the others are payments, of which the reserve is already provided for. */
  static RelativeRisk of(Outcomes outcomes, boolean oneYear, double reserve, RiskMeasure measure) {
    Outcomes.Statistic deviation = outcomes.standardDeviation();
    Outcomes.Statistic extreme = outcomes.measure(measure);
    return new RelativeRisk(oneYear, deviation.value() / reserve, extreme.value() / reserve - (oneYear ? 0 : 1),
        OptionalDouble.of(deviation.error() / reserve), OptionalDouble.of(extreme.error() / reserve));
  }

  /** The name of a figure. An ultimate one has a prefix, so that it cannot be taken for a one-year one. */
  public String name(String figure) {
    return oneYear ? figure : "ultimate_" + figure;
  }
}
