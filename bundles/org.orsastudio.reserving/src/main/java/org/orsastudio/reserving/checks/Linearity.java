package org.orsastudio.reserving.checks;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.orsastudio.reserving.LinkRatios;

/**
 * Whether one column is proportional to the one before: Student's test of a = 0 in C(j+1) = a + b C(j), by least
 * squares with Mack's weights 1 / C(j).
 *
 * @param correlation Pearson's, between the two columns
 * @param statistic the intercept over its standard error
 * @param probability two-sided
 */
public record Linearity(int from, double correlation, double statistic, double probability) {

  private static final int FEWEST_LINKS = 4;
  /** A sum of squares this small beside its total is rounding. It also caps the statistic of an exact line. */
  private static final double ROUNDING = 1e-14;

  /** Empty if the step has too few link ratios, or if they or either column never vary. */
  static Optional<Linearity> of(LinkRatios step) {
    int count = step.count();
    double[] before = IntStream.range(0, count).mapToDouble(step::amount).toArray();
    double[] after = IntStream.range(0, count).mapToDouble(link -> step.amount(link) * step.ratio(link)).toArray();
    if (count < FEWEST_LINKS || step.variance().orElseThrow() == 0) {
      return Optional.empty();
    }
    // Divided by C(j), the line is ratio = b + a / C(j), with weights C(j).
    double volume = Arrays.stream(before).sum();
    double meanRatio = Arrays.stream(after).sum() / volume;
    double meanInverse = count / volume;
    double inverseSquares = 0;
    double ratioSquares = 0;
    double products = 0;
    for (int link = 0; link < count; link++) {
      double inverse = 1 / before[link] - meanInverse;
      double ratio = step.ratio(link) - meanRatio;
      inverseSquares += before[link] * inverse * inverse;
      ratioSquares += before[link] * ratio * ratio;
      products += before[link] * inverse * ratio;
    }
    double unexplained = Math.max(ratioSquares - products * products / inverseSquares, ROUNDING * ratioSquares);
    double statistic = products / Math.sqrt(inverseSquares * unexplained / (count - 2));
    double correlation = new PearsonsCorrelation().correlation(before, after);
    if (inverseSquares <= ROUNDING * count * meanInverse || ratioSquares <= ROUNDING * ROUNDING * volume
        || !Double.isFinite(statistic + correlation)) {
      return Optional.empty();
    }
    double probability = 2 * new TDistribution(null, count - 2).cumulativeProbability(-Math.abs(statistic));
    return Optional.of(new Linearity(step.from(), correlation, statistic, probability));
  }
}
