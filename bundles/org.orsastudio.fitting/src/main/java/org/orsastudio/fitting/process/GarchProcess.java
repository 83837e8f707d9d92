package org.orsastudio.fitting.process;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.Garch;

/**
 * The yearly move of a price under ARCH or GARCH. The model's own move has no finite mean over several steps, so each
 * step is divided by its mean given the past: the factor is the product of exp(√h z - h / 2).
 */
public final class GarchProcess implements RandomProcess {

  private final Garch.Path opening;
  private final Bridge bridge;

  /** From the variance and the past residuals at the valuation date. */
  public GarchProcess(Garch.Path opening, int stepsInYear) {
    this.opening = opening.copy();
    this.bridge = Bridge.even(stepsInYear);
  }

  @Override
  public Output output() {
    return Output.FACTOR;
  }

  @Override
  public OptionalDouble deviation(int year, int maturity) {
    return OptionalDouble.empty();
  }

  @Override
  public Walk start(boolean riskNeutral, List<Integer> maturities) {
    Garch.Path path = opening.copy();
    double[] normals = new double[bridge.size()];
    return new Walk() {
      @Override
      public void reset() {
        path.returnTo(opening);
      }

      @Override
      public void advance(double score, RandomGenerator random, double[] output) {
        bridge.draw(score, random, normals);
        double logarithm = 0;
        for (double normal : normals) {
          double variance = path.variance();
          logarithm += Math.sqrt(variance) * normal - variance / 2;
          path.next(normal);
        }
        output[0] = Math.exp(logarithm);
      }
    };
  }
}
