package org.orsastudio.reserving.risk;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.orsastudio.reserving.ChainLadder;

/**
 * England and Verrall's bootstrap: resample the residuals into a pseudo-triangle, refit the chain ladder, and draw each
 * future payment from a gamma law that carries the sign of its mean. Those laws share the scale φ, so their sum is
 * exactly one gamma draw for the payments less one for the recoveries.
 */
final class PoissonBootstrap {

  private final double[][] means;
  private final double[][] deviations;
  private final double[] pool;
  private final double scale;
  // A step with no fitted payment keeps the factor 1, whatever the amounts before it.
  private final boolean[] empty;
  private final TailDraw tail;

  PoissonBootstrap(ChainLadder chainLadder, double[][] means, double[] pool, double scale) {
    this.means = means;
    this.pool = pool;
    this.scale = scale;
    deviations = Arrays.stream(means).map(row -> Arrays.stream(row).map(mean -> Math.sqrt(Math.abs(mean))).toArray())
        .toArray(double[][]::new);
    empty = new boolean[chainLadder.steps()];
    for (int from = 0; from < empty.length; from++) {
      int period = from + 1;
      empty[from] = Arrays.stream(means).allMatch(row -> row.length <= period || row[period] == 0);
    }
    tail = TailDraw.of(chainLadder);
  }

  DoubleSupplier replications(UniformRandomProvider random) {
    DiscreteSampler index = DiscreteUniformSampler.of(random, 0, pool.length - 1);
    double[] amounts = new double[means.length];
    return () -> replicate(random, index, amounts);
  }

  /** Goes column by column, so that each factor is used as soon as it is known. */
  private double replicate(UniformRandomProvider random, DiscreteSampler index, double[] amounts) {
    for (int origin = 0; origin < amounts.length; origin++) {
      amounts[origin] = means[origin][0] + deviations[origin][0] * pool[index.sample()];
    }
    int known = amounts.length;
    // The projected amounts of the origins past their latest period, by sign, which positive factors preserve.
    double positive = 0;
    double negative = 0;
    double payments = 0;
    double recoveries = 0;
    for (int period = 1; period <= empty.length; period++) {
      while (means[known - 1].length == period) {
        known--;
        positive += Math.max(0, amounts[known]);
        negative += Math.max(0, -amounts[known]);
      }
      if (empty[period - 1]) {
        continue;
      }
      double before = 0;
      double paid = 0;
      for (int origin = 0; origin < known; origin++) {
        double payment = means[origin][period] + deviations[origin][period] * pool[index.sample()];
        before += amounts[origin];
        paid += payment;
        amounts[origin] += payment;
      }
      if (before <= 0 || before + paid <= 0) {
        return Simulation.UNDEFINED;
      }
      double growth = paid / before;
      payments += growth > 0 ? growth * positive : -growth * negative;
      recoveries += growth > 0 ? growth * negative : -growth * positive;
      positive *= 1 + growth;
      negative *= 1 + growth;
    }
    double future = ProcessLaw.GAMMA.draw(payments, scale * payments, random)
        - ProcessLaw.GAMMA.draw(recoveries, scale * recoveries, random);
    double latest = 0;
    for (double amount : amounts) {
      latest += amount;
    }
    return future + (latest + future) * (tail.factor(random) - 1);
  }
}
