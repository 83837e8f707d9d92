package org.orsastudio.fitting.process;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** One exact step of dr = (inflow - speed r) dt + sigma √r dW, as a multiple of a noncentral χ². For one thread. */
final class CirStep {

  private final double remaining;
  private final double scale;
  private final boolean hasNormalPart;
  private final double endWeight;
  private final double constant;
  private final ContinuousSampler central;
  /** The sampler keeps its source, while each step may be given another generator. */
  private RandomGenerator source = () -> 0;

  CirStep(double inflow, double speed, double sigma, double years) {
    remaining = Math.exp(-speed * years);
    double duration = Reversion.integral(speed, years);
    scale = sigma * sigma * duration / 4;
    double freedom = 4 * inflow / (sigma * sigma);
    hasNormalPart = freedom > 1;
    central = AhrensDieterMarsagliaTsangGammaSampler.of(this::bits, (hasNormalPart ? freedom - 1 : freedom) / 2, 2);
    endWeight = duration / (1 + remaining);
    constant = speed == 0 ? 0 : inflow * (years - 2 * endWeight) / speed;
  }

  private long bits() {
    return source.nextLong();
  }

  /** The rate after the step, which rises with the standard normal draw unless it is close to zero. */
  double next(double rate, double normal, RandomGenerator random) {
    source = random;
    double noncentrality = rate * remaining / scale;
    double squares = central.sample();
    if (!hasNormalPart) {
      // The law is χ²(freedom + 2N), with N the arrivals of a Poisson process before noncentrality / 2. If there is
      // a first arrival, the rest is a noncentral χ² of two degrees.
      noncentrality -= 2 * random.nextExponential();
      if (noncentrality <= 0) {
        return scale * squares;
      }
      double second = random.nextGaussian();
      squares += second * second;
    }
    double shifted = normal + Math.sqrt(noncentrality);
    return scale * (squares + shifted * shifted);
  }

  /** A trapezoid whose weights, tanh(speed years / 2) / speed, give the exact mean at any speed. */
  double integral(double opening, double closing) {
    return constant + endWeight * (opening + closing);
  }
}
