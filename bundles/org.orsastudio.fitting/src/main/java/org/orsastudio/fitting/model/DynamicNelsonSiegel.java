package org.orsastudio.fitting.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Nelson-Siegel curves whose three factors follow autoregressions with correlated innovations, and whose decay follows
 * an independent Markov chain. With one decay it is the model of Diebold and Li. It holds for one step of the data.
 *
 * @param factors the level, the slope and the curvature
 * @param decays per year, one for each state of the chain
 */
public record DynamicNelsonSiegel(
    List<Autoregression> factors, CorrelatedNoise innovations, List<Double> decays, MarkovChain chain) {

  public DynamicNelsonSiegel {
    factors = List.copyOf(factors);
    decays = List.copyOf(decays);
  }

  /** The curve after one step, for three independent standard normal draws and a uniform one. */
  public NelsonSiegel next(NelsonSiegel curve, double[] normals, double uniform) {
    double[] values = innovations.draw(normals);
    double[] present = curve.factors();
    for (int factor = 0; factor < values.length; factor++) {
      values[factor] += factors.get(factor).next(present[factor], 0);
    }
    return NelsonSiegel.of(values, decays.get(chain.next(state(curve), uniform)));
  }

  /** The law of a maturity's rate after some steps: normal for each decay that the chain may then have. */
  public NormalMixture rateLaw(NelsonSiegel curve, double maturity, int steps) {
    double[] probabilities = chain.probabilities(state(curve), steps);
    double[] present = curve.factors();
    List<NormalMixture.Component> components = new ArrayList<>();
    for (int state = 0; state < probabilities.length; state++) {
      double[] loadings = NelsonSiegel.loadings(decays.get(state), maturity);
      double mean = 0;
      for (int factor = 0; factor < loadings.length; factor++) {
        mean += loadings[factor] * factors.get(factor).mean(present[factor], steps);
      }
      components.add(new NormalMixture.Component(probabilities[state], mean, Math.sqrt(variance(loadings, steps))));
    }
    return new NormalMixture(components);
  }

  /** The variance of a weighted sum of the factors after some steps. */
  public double variance(double[] loadings, int steps) {
    double variance = 0;
    for (int row = 0; row < loadings.length; row++) {
      for (int column = 0; column < loadings.length; column++) {
        variance += loadings[row] * loadings[column] * innovations.covariance(row, column)
            * Autoregression.geometricSum(factors.get(row).phi() * factors.get(column).phi(), steps);
      }
    }
    return variance;
  }

  /** The state of the chain that has a curve's decay. */
  public int state(NelsonSiegel curve) {
    int state = decays.indexOf(curve.decay());
    if (state < 0) {
      throw new IllegalArgumentException("the decay " + curve.decay() + " is not one of the states " + decays);
    }
    return state;
  }
}
