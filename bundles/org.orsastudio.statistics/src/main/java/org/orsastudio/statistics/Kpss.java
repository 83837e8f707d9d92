package org.orsastudio.statistics;

import java.util.OptionalDouble;

/** The test of Kwiatkowski, Phillips, Schmidt and Shin. The null hypothesis is stationarity around a level. */
public final class Kpss {

  private static final double CRITICAL_VALUE = 0.463;

  private Kpss() {
  }

  /** With Bartlett weights on ⌊4 (n/100)^¼⌋ lags, for three values or more that are not all equal. */
  public static Outcome test(double[] series) {
    int lags = (int) (4 * Math.pow(series.length / 100.0, 0.25));
    double[] autocorrelations = Autocorrelations.of(series, lags).values();
    double longRunVariance = 1;
    for (int lag = 1; lag <= lags; lag++) {
      longRunVariance += 2 * (1 - lag / (lags + 1.0)) * autocorrelations[lag - 1];
    }
    double partialSum = 0;
    double squares = 0;
    for (double value : Moments.of(series).standardised()) {
      partialSum += value;
      squares += partialSum * partialSum;
    }
    double statistic = squares / series.length / series.length / longRunVariance;
    return new Outcome(statistic, OptionalDouble.empty(), statistic > CRITICAL_VALUE);
  }
}
