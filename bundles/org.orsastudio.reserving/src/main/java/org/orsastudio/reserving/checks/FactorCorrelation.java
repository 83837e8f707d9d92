package org.orsastudio.reserving.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.orsastudio.reserving.LinkRatios;

/**
 * Mack's test for correlation between successive link ratios. Spearman's coefficient of two adjacent steps with n
 * origins in common has variance 1 / (n − 1), and T is the mean of those coefficients weighted by n − 1.
 *
 * @param weight the sum of the weights, which is 1 / Var T
 */
record FactorCorrelation(double correlation, int weight) {

  static FactorCorrelation of(List<LinkRatios> steps) {
    double sum = 0;
    int weight = 0;
    for (int from = 1; from < steps.size(); from++) {
      LinkRatios earlier = steps.get(from - 1);
      LinkRatios later = steps.get(from);
      Map<Integer, Double> ratios = new HashMap<>();
      IntStream.range(0, earlier.count()).forEach(link -> ratios.put(earlier.origin(link), earlier.ratio(link)));
      int[] common = IntStream.range(0, later.count()).filter(link -> ratios.containsKey(later.origin(link))).toArray();
      double[] first = Arrays.stream(common).map(later::origin).mapToDouble(ratios::get).toArray();
      double[] second = Arrays.stream(common).mapToDouble(later::ratio).toArray();
      if (varies(first) && varies(second)) {
        sum += (common.length - 1) * new SpearmansCorrelation().correlation(first, second);
        weight += common.length - 1;
      }
    }
    return new FactorCorrelation(weight == 0 ? 0 : sum / weight, weight);
  }

  /** T standardised; empty if no two adjacent steps can be ranked. */
  OptionalDouble score() {
    return weight > 0 ? OptionalDouble.of(correlation * Math.sqrt(weight)) : OptionalDouble.empty();
  }

  private static boolean varies(double[] values) {
    return Arrays.stream(values).anyMatch(value -> value != values[0]);
  }
}
