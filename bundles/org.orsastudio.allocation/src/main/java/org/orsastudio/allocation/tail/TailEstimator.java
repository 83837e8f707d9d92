package org.orsastudio.allocation.tail;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.math.Sample;
import org.orsastudio.math.Streams;

/** Shares the tail of some losses by each method. The last part of every result is the total. */
final class TailEstimator {

  /** Enough to know a standard error within a tenth of itself. */
  private static final int RESAMPLES = 50;
  /** Keeps a cumulative probability from missing the level by rounding alone. */
  private static final double RANK_TOLERANCE = 1e-12;

  private final double level;
  private final boolean exact;
  /** The outcomes by rising total. */
  private final double[] totals;
  private final double[][] parts;
  private final double[] weights;

  TailEstimator(Losses losses, double level) {
    this.level = level;
    exact = losses.probabilities().isPresent();
    double[] unsorted = new double[losses.size()];
    for (double[] risk : losses.values()) {
      Arrays.setAll(unsorted, outcome -> unsorted[outcome] + risk[outcome]);
    }
    int[] order = IntStream.range(0, unsorted.length).boxed()
        .sorted(Comparator.comparingDouble(outcome -> unsorted[outcome])).mapToInt(Integer::intValue).toArray();
    totals = inOrder(unsorted, order);
    parts = Stream.concat(Arrays.stream(losses.values()).map(risk -> inOrder(risk, order)), Stream.of(totals))
        .toArray(double[][]::new);
    weights = losses.probabilities().map(given -> inOrder(given, order))
        .orElseGet(() -> Arrays.stream(order).mapToDouble(outcome -> 1).toArray());
  }

  private static double[] inOrder(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(outcome -> values[outcome]).toArray();
  }

  double valueAtRisk() {
    return totals[rank(weights, level)];
  }

  /** By method, then risk. The value at risk must be above 0. */
  Map<TailMethod, double[]> estimate() {
    return estimate(weights);
  }

  /** The standard deviations of those estimates over bootstrap resamples; empty if the probabilities are exact. */
  Optional<Map<TailMethod, double[]>> errors(long seed) {
    if (exact) {
      return Optional.empty();
    }
    List<Map<TailMethod, double[]>> resamples = IntStream.rangeClosed(1, RESAMPLES).mapToObj(resample -> {
      RandomGenerator random = Streams.of(seed, resample, 1);
      double[] counts = new double[totals.length];
      for (int draw = 0; draw < counts.length; draw++) {
        counts[random.nextInt(counts.length)]++;
      }
      return estimate(counts);
    }).toList();
    Map<TailMethod, double[]> errors = new EnumMap<>(TailMethod.class);
    for (TailMethod method : TailMethod.values()) {
      errors.put(method, IntStream.range(0, parts.length).mapToDouble(part -> Sample.of(resamples.stream()
          .mapToDouble(resample -> requireNonNull(resample.get(method))[part]).toArray()).standardDeviation())
          .toArray());
    }
    return Optional.of(errors);
  }

  /** The first outcome at which the cumulative weight reaches a level: the product's one rule for quantiles. */
  private static int rank(double[] weights, double level) {
    double wanted = Arrays.stream(weights).sum() * level * (1 - RANK_TOLERANCE);
    int rank = 0;
    for (double reached = weights[0]; reached < wanted && rank < weights.length - 1; reached += weights[rank]) {
      rank++;
    }
    return rank;
  }

  private Map<TailMethod, double[]> estimate(double[] weight) {
    int rank = rank(weight, level);
    double valueAtRisk = totals[rank];
    if (valueAtRisk <= 0) {
      // Only a resample can come here: it has no capital to share.
      return Arrays.stream(TailMethod.values())
          .collect(Collectors.toMap(method -> method, method -> new double[parts.length]));
    }
    int first = rank;
    while (first > 0 && totals[first - 1] == valueAtRisk) {
      first--;
    }
    int last = rank;
    while (last + 1 < totals.length && totals[last + 1] == valueAtRisk) {
      last++;
    }
    int end = totals.length - 1;
    double tail = Arrays.stream(weight, first, totals.length).sum();
    // One draw says little of who causes a loss of that size, so a sample takes its neighbours too.
    double window = (1 - level) / 2;
    double[] near = exact ? sums(first, last, outcome -> weight[outcome])
        : sums(Math.min(first, rank(weight, level - window)), Math.max(last, rank(weight, level + window)),
            outcome -> totals[outcome] > 0 ? weight[outcome] : 0);
    return Map.of(
        TailMethod.LAYERS, layers(weight, rank),
        TailMethod.CO_VAR, Arrays.stream(near).map(sum -> valueAtRisk * sum / near[near.length - 1]).toArray(),
        TailMethod.ALTERNATIVE_CO_VAR,
            sums(first, end, outcome -> valueAtRisk * weight[outcome] / totals[outcome] / tail),
        TailMethod.CO_TVAR, sums(first, end, outcome -> weight[outcome] / tail));
  }

  /** Each layer is shared by every outcome that reaches it, so an outcome bears its part of all those below it. */
  private double[] layers(double[] weight, int rank) {
    int first = IntStream.range(0, totals.length).filter(outcome -> totals[outcome] > 0).findFirst().orElseThrow();
    double[] reaching = new double[totals.length + 1];
    for (int outcome = totals.length - 1; outcome >= first; outcome--) {
      reaching[outcome] = reaching[outcome + 1] + weight[outcome];
    }
    double[] borne = new double[totals.length];
    double perWeight = 0;
    for (int outcome = first; outcome < totals.length; outcome++) {
      if (outcome <= rank) {
        perWeight += (totals[outcome] - (outcome == first ? 0 : totals[outcome - 1])) / reaching[outcome];
      }
      borne[outcome] = perWeight * weight[outcome] / totals[outcome];
    }
    return sums(first, totals.length - 1, outcome -> borne[outcome]);
  }

  /** Each part's sum of factor × loss, over a span of outcomes that includes both ends. */
  private double[] sums(int first, int last, IntToDoubleFunction factor) {
    double[] sums = new double[parts.length];
    for (int outcome = first; outcome <= last; outcome++) {
      double times = factor.applyAsDouble(outcome);
      for (int part = 0; part < parts.length; part++) {
        sums[part] += times * parts[part][outcome];
      }
    }
    return sums;
  }
}
