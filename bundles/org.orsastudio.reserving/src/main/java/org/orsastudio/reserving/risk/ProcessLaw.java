package org.orsastudio.reserving.risk;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The law of a future amount, given its mean and variance. */
public enum ProcessLaw {

  /** The only one that can take a positive mean to a negative amount. */
  NORMAL,
  LOGNORMAL,
  GAMMA;

  /** Beyond this mean² / variance or its inverse, a draw cannot be told from the mean or from zero. */
  private static final double DEGENERATE_SHAPE = 1e30;

  /** A draw for a negative mean is the mirror image of one for a positive mean. */
  double draw(double mean, double variance, UniformRandomProvider random) {
    if (variance == 0) {
      return mean;
    }
    double shape = mean / variance * mean;
    if (this != NORMAL && !(shape > 1 / DEGENERATE_SHAPE && shape < DEGENERATE_SHAPE)) {
      return mean;
    }
    return switch (this) {
      case NORMAL -> mean + Math.sqrt(variance) * ZigguratSampler.NormalizedGaussian.of(random).sample();
      case LOGNORMAL -> {
        double logVariance = StrictMath.log1p(1 / shape);
        double normal = ZigguratSampler.NormalizedGaussian.of(random).sample();
        yield mean * StrictMath.exp(Math.sqrt(logVariance) * normal - logVariance / 2);
      }
      case GAMMA -> mean * AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1 / shape).sample();
    };
  }
}
