package org.orsastudio.book.savings.valuation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Picks a few pairs of paths whose means of some values are those of all the pairs. */
final class Representatives {

  private static final int MOST_PASSES = 20;

  private Representatives() {
  }

  /**
   * Starts from the first pairs, and swaps one for another for as long as that brings the means closer.
   *
   * @param values each holds one number for each pair
   */
  static int[] choose(List<double[]> values, int wanted) {
    int pairs = values.get(0).length;
    double[][] scores = values.stream().map(Representatives::standardised).toArray(double[][]::new);
    int[] chosen = IntStream.range(0, wanted).toArray();
    BitSet taken = new BitSet();
    taken.set(0, wanted);
    double[] gap = Arrays.stream(scores).mapToDouble(score -> Arrays.stream(score, 0, wanted).sum()).toArray();
    boolean improved = true;
    for (int pass = 0; pass < MOST_PASSES && improved; pass++) {
      improved = false;
      for (int place = 0; place < wanted; place++) {
        int leaving = chosen[place];
        int best = leaving;
        double least = distance(gap, scores, leaving, leaving);
        for (int pair = taken.nextClearBit(0); pair < pairs; pair = taken.nextClearBit(pair + 1)) {
          double distance = distance(gap, scores, leaving, pair);
          if (distance < least) {
            least = distance;
            best = pair;
          }
        }
        for (int value = 0; value < gap.length; value++) {
          gap[value] += scores[value][best] - scores[value][leaving];
        }
        taken.clear(leaving);
        taken.set(best);
        chosen[place] = best;
        improved |= best != leaving;
      }
    }
    return taken.stream().toArray();
  }

  private static double distance(double[] gap, double[][] scores, int leaving, int joining) {
    double sum = 0;
    for (int value = 0; value < gap.length; value++) {
      double after = gap[value] + (scores[value][joining] - scores[value][leaving]);
      sum += after * after;
    }
    return sum;
  }

  private static double[] standardised(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double spread = Math.sqrt(Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum());
    return Arrays.stream(values).map(value -> spread > 0 ? (value - mean) / spread : 0).toArray();
  }
}
