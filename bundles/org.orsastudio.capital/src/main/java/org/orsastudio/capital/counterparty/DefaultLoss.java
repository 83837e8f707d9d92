package org.orsastudio.capital.counterparty;

import java.util.Map;
import java.util.NavigableMap;

/**
 * The common-shock model of losses from default.
 *
 * @param multiples standard deviations to charge, by the percentage of total exposure up to which each applies
 */
record DefaultLoss(double shape, NavigableMap<Double, Double> multiples) {

  /** The charge for single names with the given losses given default and probabilities of default. */
  double charge(double[] losses, double[] probabilities) {
    double variance = 0;
    double total = 0;
    for (int first = 0; first < losses.length; first++) {
      double p = probabilities[first];
      total += losses[first];
      variance += (1 + 2 * shape) * p * (1 - p) / (2 + 2 * shape - p) * losses[first] * losses[first];
      for (int second = 0; second < losses.length && p > 0; second++) {
        double q = probabilities[second];
        variance += p * (1 - p) * q * (1 - q) / ((1 + shape) * (p + q) - p * q) * losses[first] * losses[second];
      }
    }
    double deviation = Math.sqrt(variance);
    for (Map.Entry<Double, Double> band : multiples.entrySet()) {
      if (deviation <= band.getKey() / 100 * total) {
        return band.getValue() * deviation;
      }
    }
    return total;
  }
}
