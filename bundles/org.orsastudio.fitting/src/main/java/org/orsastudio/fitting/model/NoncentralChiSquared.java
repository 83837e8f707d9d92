package org.orsastudio.fitting.model;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.orsastudio.math.Roots;
import org.orsastudio.statistics.StandardNormal;

/** The noncentral χ² law, which Commons Math lacks: a Poisson mixture of central ones. */
record NoncentralChiSquared(double freedom, double noncentrality) {

  /** Beyond this mean the skewness is below 0.003, and the series is too long to be worth its precision. */
  private static final double NEARLY_NORMAL = 1e6;
  /** From here Debye's expansion of the Bessel function is right to about 1e-8. */
  private static final double DEBYE_FROM = 50;
  private static final int BESSEL_TERMS = 200;

  double sample(UniformRandomProvider random) {
    if (freedom > 1) {
      double shifted = ZigguratSampler.NormalizedGaussian.of(random).sample() + Math.sqrt(noncentrality);
      return shifted * shifted + central(freedom - 1, random);
    }
    int extra = noncentrality > 0 ? PoissonSampler.of(random, noncentrality / 2).sample() : 0;
    return central(freedom + 2.0 * extra, random);
  }

  private static double central(double degrees, UniformRandomProvider random) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random, degrees / 2, 2).sample();
  }

  double cumulative(double value) {
    if (value <= 0) {
      return 0;
    }
    if (freedom + noncentrality > NEARLY_NORMAL) {
      return StandardNormal.cumulative((value - freedom - noncentrality) / deviation());
    }
    double mean = noncentrality / 2;
    double half = value / 2;
    double reach = 9 * Math.sqrt(mean) + 20;
    int first = (int) Math.max(0, mean - reach);
    double shape = freedom / 2 + first;
    // P(a + 1, x) = P(a, x) - x^a exp(-x) / Γ(a + 1). The weights are relative, and normalised at the end.
    double central = Gamma.regularizedGammaP(shape, half);
    double decrement = Math.exp(shape * Math.log(half) - half - Gamma.logGamma(shape + 1));
    double weight = 1;
    double weights = 0;
    double sum = 0;
    for (int count = first; count <= mean + reach; count++) {
      sum += weight * central;
      weights += weight;
      central -= decrement;
      shape++;
      decrement *= half / shape;
      weight *= mean / (count + 1);
    }
    return sum / weights;
  }

  double quantile(double probability) {
    double highest = freedom + noncentrality + 20 * deviation() + 50;
    return Roots.between(0, highest, value -> cumulative(value) - probability).orElseThrow();
  }

  /** E[X; X ≤ bound]. */
  double partialMean(double bound) {
    return freedom * new NoncentralChiSquared(freedom + 2, noncentrality).cumulative(bound)
        + noncentrality * new NoncentralChiSquared(freedom + 4, noncentrality).cumulative(bound);
  }

  /** For a positive value and noncentrality. */
  double logDensity(double value) {
    double order = freedom / 2 - 1;
    return -Math.log(2) - (value + noncentrality) / 2 + order / 2 * Math.log(value / noncentrality)
        + logBessel(order, Math.sqrt(noncentrality * value));
  }

  private double deviation() {
    return Math.sqrt(2 * freedom + 4 * noncentrality);
  }

  /** The log of the modified Bessel function of the first kind, of an order above -1. */
  private static double logBessel(double order, double argument) {
    double size = Math.sqrt(order * order + argument * argument);
    if (size >= DEBYE_FROM) {
      double share = order * order / (size * size);
      double first = (3 - 5 * share) / 24;
      double second = (81 + share * (-462 + share * 385)) / 1152;
      double third = (30_375 + share * (-369_603 + share * (765_765 - share * 425_425))) / 414_720;
      return size + order * Math.log(argument / (order + size)) - Math.log(2 * Math.PI * size) / 2
          + Math.log1p((first + (second + third / size) / size) / size);
    }
    double term = 1;
    double sum = 1;
    for (int index = 1; index < BESSEL_TERMS && term > 1e-17 * sum; index++) {
      term *= argument * argument / (4 * index * (index + order));
      sum += term;
    }
    return order * Math.log(argument / 2) - Gamma.logGamma(order + 1) + Math.log(sum);
  }
}
