package org.orsastudio.reserving.risk;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.LinkRatios;
import org.orsastudio.reserving.Triangle;

/**
 * Simulates Mack's model. A replication resamples the residuals into a factor f* for each step, draws the next
 * diagonals with mean C f* and variance C σ², refits the factors on the triangle with those diagonals, and projects
 * what is left. One year's diagonals make it re-reserving; all of them leave nothing to project.
 */
public final class MackBootstrap {

  private final ChainLadder chainLadder;
  private final ProcessLaw law;
  private final double[] factors;
  private final double[] sigmas;
  private final double[] volumes;
  // For each step and link, σ √C / S: what a residual of 1 adds to the factor.
  private final double[][] loadings;
  private final double[] pool;
  private final TailDraw tail;

  private MackBootstrap(Mack mack, ProcessLaw law) {
    this.law = law;
    chainLadder = mack.chainLadder();
    factors = chainLadder.factors();
    sigmas = mack.sigmas();
    volumes = IntStream.range(0, factors.length).mapToDouble(chainLadder::volume).toArray();
    List<LinkRatios> steps = LinkRatios.of(chainLadder);
    loadings = steps.stream().map(this::loadings).toArray(double[][]::new);
    pool = pool(steps, chainLadder.triangle());
    tail = TailDraw.of(chainLadder);
  }

  /** The distribution of all that remains to be paid. */
  public static Outcomes toUltimate(Mack mack, ProcessLaw law, Simulation simulation) {
    ChainLadder fitted = mack.chainLadder();
    return new MackBootstrap(mack, law).run(simulation, fitted.steps(), fitted.totalLatest(), fitted.totalReserve());
  }

  /** The distribution of the next twelve months' loss: payments, plus the new reserve, less the old one. */
  public static Outcomes overOneYear(Mack mack, ProcessLaw law, Simulation simulation) {
    ChainLadder fitted = mack.chainLadder();
    return new MackBootstrap(mack, law)
        .run(simulation, fitted.triangle().timing().periodsPerYear(), fitted.totalUltimate(), 0);
  }

  private Outcomes run(Simulation simulation, int diagonals, double deducted, double expected) {
    return simulation.run(chainLadder, random -> replications(random, diagonals, deducted), expected);
  }

  private DoubleSupplier replications(UniformRandomProvider random, int diagonals, double deducted) {
    DiscreteSampler index = DiscreteUniformSampler.of(random, 0, pool.length - 1);
    double[] amounts = new double[chainLadder.triangle().originCount()];
    return () -> newUltimate(random, index, amounts, diagonals) - deducted;
  }

  private double newUltimate(UniformRandomProvider random, DiscreteSampler index, double[] amounts, int diagonals) {
    Triangle triangle = chainLadder.triangle();
    Arrays.setAll(amounts, triangle::latest);
    // The oldest origin that has yet to make the step.
    int first = amounts.length;
    for (int from = 0; from < factors.length; from++) {
      while (triangle.observed(first - 1) <= from + 1) {
        first--;
      }
      double factor = factors[from];
      for (double loading : loadings[from]) {
        factor += loading * pool[index.sample()];
      }
      double before = volumes[from];
      double after = volumes[from] * factors[from];
      int origin = first;
      for (; origin < amounts.length && from + 1 - triangle.observed(origin) < diagonals; origin++) {
        double amount = amounts[origin];
        amounts[origin] = law.draw(amount * factor, Math.abs(amount) * sigmas[from] * sigmas[from], random);
        before += amount;
        after += amounts[origin];
      }
      // A step whose amounts are all zero keeps the factor 1.
      boolean refits = origin < amounts.length && volumes[from] > 0;
      if (factor <= 0 || (refits && (before <= 0 || after <= 0))) {
        return Simulation.UNDEFINED;
      }
      for (; refits && origin < amounts.length; origin++) {
        amounts[origin] *= after / before;
      }
    }
    double total = 0;
    for (double amount : amounts) {
      total += amount;
    }
    return total * tail.factor(random);
  }

  private double[] loadings(LinkRatios step) {
    return IntStream.range(0, step.count())
        .mapToDouble(link -> sigmas[step.from()] * Math.sqrt(step.amount(link)) / volumes[step.from()])
        .filter(loading -> loading > 0).toArray();
  }

  /** The residuals times √(n / (n − 1)) for their step's bias, then brought to mean 0 and variance 1. */
  private static double[] pool(List<LinkRatios> steps, Triangle triangle) {
    double[] adjusted = steps.stream().flatMapToDouble(step -> step.residuals().stream()
        .mapToDouble(residual -> residual.value() * Math.sqrt(step.count() / (step.count() - 1.0)))).toArray();
    if (adjusted.length == 0) {
      // Every σ is zero, so none is ever drawn.
      return new double[1];
    }
    double mean = Arrays.stream(adjusted).average().orElseThrow();
    double deviation =
        Math.sqrt(Arrays.stream(adjusted).map(value -> (value - mean) * (value - mean)).average().orElseThrow());
    if (deviation < 1e-6) {
      throw Prerequisites.refusal(triangle, "the residuals are all the same, so there is nothing to resample");
    }
    return Arrays.stream(adjusted).map(value -> (value - mean) / deviation).toArray();
  }
}
