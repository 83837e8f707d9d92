package org.orsastudio.statistics;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The autocorrelations of a series from lag 1, and the tests that they are all nil. Immutable. */
public final class Autocorrelations {

  private final int count;
  private final double[] values;

  private Autocorrelations(int count, double[] values) {
    this.count = count;
    this.values = values;
  }

  /** For a series that is not constant and is longer than the number of lags. */
  public static Autocorrelations of(double[] series, int lags) {
    if (lags < 1 || lags >= series.length) {
      throw new IllegalArgumentException(series.length + " values do not give " + lags + " lags");
    }
    double[] standardised = Moments.of(series).standardised();
    double[] values = new double[lags];
    for (int lag = 1; lag <= lags; lag++) {
      for (int time = lag; time < series.length; time++) {
        values[lag - 1] += standardised[time] * standardised[time - lag] / series.length;
      }
    }
    return new Autocorrelations(series.length, values);
  }

  /** Element 0 is lag 1. */
  public double[] values() {
    return values.clone();
  }

  /** By the Durbin-Levinson recursion. Element 0 is lag 1. */
  public double[] partial() {
    double[] partial = new double[values.length];
    double[] coefficients = new double[values.length];
    double unexplained = 1;
    for (int order = 0; order < values.length; order++) {
      double[] previous = coefficients.clone();
      double remainder = values[order];
      for (int lag = 0; lag < order; lag++) {
        remainder -= previous[lag] * values[order - 1 - lag];
      }
      partial[order] = remainder / unexplained;
      coefficients[order] = partial[order];
      for (int lag = 0; lag < order; lag++) {
        coefficients[lag] -= partial[order] * previous[order - 1 - lag];
      }
      unexplained *= 1 - partial[order] * partial[order];
    }
    return partial;
  }

  /** 1.96/√n: the half-width within which 95% of an independent series' autocorrelations fall. */
  public double band() {
    return 1.96 / Math.sqrt(count);
  }

  /** n (n + 2) Σ ρ(k)² / (n - k), against χ² on the lags less the coefficients that were fitted. */
  public Outcome ljungBox(int fittedCoefficients) {
    double sum = IntStream.range(0, values.length)
        .mapToDouble(index -> values[index] * values[index] / (count - index - 1)).sum();
    return Outcome.ofChiSquared(count * (count + 2.0) * sum, freedom(fittedCoefficients));
  }

  /** n Σ ρ(k)², against the same law as {@link #ljungBox}. */
  public Outcome boxPierce(int fittedCoefficients) {
    return Outcome.ofChiSquared(count * StatUtils.sumSq(values), freedom(fittedCoefficients));
  }

  private int freedom(int fittedCoefficients) {
    if (fittedCoefficients >= values.length) {
      throw new IllegalArgumentException(values.length + " lags cannot test " + fittedCoefficients + " coefficients");
    }
    return values.length - fittedCoefficients;
  }
}
