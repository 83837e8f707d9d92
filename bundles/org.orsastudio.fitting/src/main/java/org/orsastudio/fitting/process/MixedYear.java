package org.orsastudio.fitting.process;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.orsastudio.statistics.StandardNormal;

/**
 * The law of a year's log return, as a mixture of normal laws, with the price divided by its mean.
 *
 * <p>The score and one more normal are rotated into two independent normals. One picks the case and the other draws
 * within it, each tied to the score by its share of the variance. The law stays exact, and a copula also reaches the
 * jumps and the regimes.
 */
final class MixedYear {

  /**
   * One normal law.
   *
   * @param next the law of the following year, as an index
   */
  record Case(double weight, double mean, double deviation, int next) {
  }

  private final Case[] cases;
  private final double totalWeight;
  /** The normal quantile at which each case but the last ends. */
  private final double[] bounds;
  private final double logMean;
  private final double between;
  private final double within;

  MixedYear(List<Case> all) {
    cases = all.stream().filter(one -> one.weight > 0).sorted(Comparator.comparingDouble(Case::mean))
        .toArray(Case[]::new);
    totalWeight = Arrays.stream(cases).mapToDouble(Case::weight).sum();
    bounds = new double[cases.length - 1];
    double cumulated = 0;
    for (int index = 0; index < bounds.length; index++) {
      cumulated += cases[index].weight / totalWeight;
      // Rounding can take the sum to 1 before the last, negligible cases.
      bounds[index] = cumulated < 1 ? StandardNormal.quantile(cumulated) : Double.POSITIVE_INFINITY;
    }
    logMean = Math.log(expect(one -> Math.exp(one.mean + one.deviation * one.deviation / 2)));
    double mean = expect(Case::mean);
    double angle = Math.atan2(Math.sqrt(expect(one -> Math.pow(one.mean - mean, 2))), expect(Case::deviation));
    between = Math.sin(angle);
    within = Math.cos(angle);
  }

  /** For the score and an independent standard normal draw. */
  Case pick(double score, double normal) {
    int found = Arrays.binarySearch(bounds, between * score + within * normal);
    return cases[found < 0 ? -found - 1 : found];
  }

  /** For the case that the same two draws picked. */
  double factor(Case picked, double score, double normal) {
    return Math.exp(picked.mean - logMean + picked.deviation * (within * score - between * normal));
  }

  double factorVariance() {
    return Math.max(expect(one -> Math.expm1(2 * (one.mean - logMean + one.deviation * one.deviation))), 0);
  }

  double probabilityOfNext(int next) {
    return expect(one -> one.next == next ? 1 : 0);
  }

  private double expect(ToDoubleFunction<Case> value) {
    return Arrays.stream(cases).mapToDouble(one -> one.weight * value.applyAsDouble(one)).sum() / totalWeight;
  }
}
