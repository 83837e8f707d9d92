package org.orsastudio.fitting.model;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A log price that is a Brownian motion plus normal jumps at Poisson times.
 *
 * @param logDrift of the log price between jumps, per year
 * @param sigma between jumps, per year
 * @param intensity the expected number of jumps a year, above 0
 * @param jumpMean of the log price
 */
public record MertonJumpDiffusion(
    double logDrift, double sigma, double intensity, double jumpMean, double jumpDeviation) {

  /** Numbers of jumps that are less likely than this are left out of the law. */
  private static final double NEGLIGIBLE = 1e-12;

  /** The yearly growth rate of the expected price, jumps included. */
  public double mu() {
    return logDrift + sigma * sigma / 2 + intensity * Math.expm1(jumpMean + jumpDeviation * jumpDeviation / 2);
  }

  /** The log return over a time. The normal draw drives the diffusion; the jumps come from the generator. */
  public double logReturn(double years, double normal, UniformRandomProvider random) {
    int jumps = PoissonSampler.of(random, intensity * years).sample();
    double jumped = jumps == 0 ? 0
        : jumps * jumpMean + jumpDeviation * Math.sqrt(jumps) * ZigguratSampler.NormalizedGaussian.of(random).sample();
    return logDrift * years + sigma * Math.sqrt(years) * normal + jumped;
  }

  /** One normal law for each number of jumps. */
  public NormalMixture logReturnLaw(double years) {
    double expected = intensity * years;
    List<NormalMixture.Component> components = new ArrayList<>();
    for (int jumps = 0; jumps <= expected + 8 * Math.sqrt(expected) + 12; jumps++) {
      double weight = Math.exp(jumps * Math.log(expected) - expected - Gamma.logGamma(jumps + 1));
      if (weight > NEGLIGIBLE) {
        components.add(new NormalMixture.Component(weight, logDrift * years + jumps * jumpMean,
            Math.sqrt(sigma * sigma * years + jumps * jumpDeviation * jumpDeviation)));
      }
    }
    return new NormalMixture(components);
  }
}
