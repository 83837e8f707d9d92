package org.orsastudio.reserving.checks;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.orsastudio.reserving.LinkRatios;
import org.orsastudio.reserving.Triangle;

/**
 * Mack's test for calendar-period effects. Each link ratio is small or large beside its step's median, and Z sums the
 * lesser of the two counts over the diagonals. A diagonal that is mostly one or the other lowers it.
 */
record CalendarEffect(double observed, double expected, double variance) {

  static CalendarEffect of(List<LinkRatios> steps, Triangle triangle) {
    Map<Integer, int[]> smallAndLarge = new TreeMap<>();
    for (LinkRatios step : steps) {
      if (step.count() < 2) {
        continue;
      }
      double[] ratios = IntStream.range(0, step.count()).mapToDouble(step::ratio).toArray();
      double median = new Median().evaluate(ratios);
      for (int link = 0; link < ratios.length; link++) {
        if (ratios[link] != median) {
          int diagonal = triangle.diagonal(step.origin(link), step.from());
          smallAndLarge.computeIfAbsent(diagonal, key -> new int[2])[ratios[link] < median ? 0 : 1]++;
        }
      }
    }
    double observed = 0;
    double expected = 0;
    double variance = 0;
    for (int[] counts : smallAndLarge.values()) {
      int count = counts[0] + counts[1];
      if (count > 1) {
        // C(n − 1, ⌊(n − 1) / 2⌋) n / 2ⁿ, without overflow on a long monthly diagonal.
        double middle = new BinomialDistribution(null, count - 1, 0.5).probability((count - 1) / 2) * count / 2;
        double mean = count / 2.0 - middle;
        observed += Math.min(counts[0], counts[1]);
        expected += mean;
        variance += (count - 1) * (count / 4.0 - middle) + mean - mean * mean;
      }
    }
    return new CalendarEffect(observed, expected, variance);
  }

  /** Z standardised; empty if no diagonal has two link ratios to compare. */
  OptionalDouble score() {
    return variance > 0 ? OptionalDouble.of((observed - expected) / Math.sqrt(variance)) : OptionalDouble.empty();
  }
}
