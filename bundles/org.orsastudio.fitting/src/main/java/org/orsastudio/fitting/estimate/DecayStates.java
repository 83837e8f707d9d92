package org.orsastudio.fitting.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.fitting.model.MarkovChain;
import org.orsastudio.math.Sample;
import org.orsastudio.statistics.MarkovProperty;
import org.orsastudio.statistics.Outcome;

/** Groups the decays of a history into a few states, and counts the chain's transitions. */
final class DecayStates {

  /** Decays that a search left this close together, as at one of its bounds, are the same. */
  private static final double SAME = 1e-5;

  private final int[] states;
  private final List<Double> decays = new ArrayList<>();
  private final int[] moves;

  /** Groups of equal size, each standing for its median. Equal decays stay together, which may leave fewer groups. */
  DecayStates(double[] fitted, int groups, int[] moves) {
    this.moves = moves;
    this.states = new int[fitted.length];
    Sample sample = Sample.of(fitted);
    double floor = 0;
    for (int group = 1; group <= groups; group++) {
      double above = floor;
      double ceiling = sample.quantile((double) group / groups) + SAME;
      int[] members = IntStream.range(0, fitted.length)
          .filter(date -> fitted[date] > above && fitted[date] <= ceiling).toArray();
      if (members.length > 0) {
        Arrays.stream(members).forEach(date -> states[date] = decays.size());
        decays.add(Sample.sorting(Arrays.stream(members).mapToDouble(date -> fitted[date]).toArray()).quantile(0.5));
      }
      floor = ceiling;
    }
  }

  List<Double> decays() {
    return List.copyOf(decays);
  }

  double decayAt(int date) {
    return decays.get(states[date]);
  }

  /** The observed frequencies. A state that no move starts from is kept. */
  MarkovChain chain() {
    double[][] counts = new double[decays.size()][decays.size()];
    Arrays.stream(moves).forEach(end -> counts[states[end - 1]][states[end]]++);
    for (int state = 0; state < counts.length; state++) {
      counts[state][state] += StatUtils.sum(counts[state]) == 0 ? 1 : 0;
      counts[state] = MathArrays.normalizeArray(counts[state], 1);
    }
    return new MarkovChain(counts);
  }

  Optional<Outcome> markovProperty() {
    int[][][] counts = new int[decays.size()][decays.size()][decays.size()];
    for (int move = 1; move < moves.length; move++) {
      int end = moves[move];
      if (moves[move - 1] == end - 1) {
        counts[states[end - 1]][states[end - 2]][states[end]]++;
      }
    }
    return MarkovProperty.test(counts);
  }
}
