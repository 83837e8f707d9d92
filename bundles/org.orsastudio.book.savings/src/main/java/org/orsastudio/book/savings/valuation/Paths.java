package org.orsastudio.book.savings.valuation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.orsastudio.math.Streams;

/**
 * Risk-neutral paths in antithetic pairs, as departures from any curve. Immutable.
 *
 * <p>Rates follow Hull and White's model at year ends, with money rolled in one-year bonds. With
 * B(k) = (1 - e^(-κk)) / κ, a bond of k years is worth its forward price × exp(-B(k) x(t) - c(t, k)), where
 * x(t + 1) = e^(-κ) x(t) + √v z. Deflated prices are exact martingales if
 * c(t + 1, k) = c(t, k + 1) - c(t, 1) + v B(k)² / 2. Equity earns the one-year rate times a lognormal factor of mean 1.
 */
final class Paths {

  /** Those of the short rate, in points, and of equity. */
  record Volatility(double rates, double equity) {
  }

  /** The longest bond that is priced. */
  static final int LONGEST_BOND = 151;

  final int count;
  /** By year, then term up to the reinvestment term, then path: a bond's price over its forward price. */
  final double[][][] bond;
  /** By year, then path: 1 + the benchmark rate, over its forward value. */
  final double[][] benchmark;
  final double[][] equity;

  private final double[][] state;
  private final double[] loading = new double[LONGEST_BOND + 1];
  private final double[][] convexity;

  /** The pairs of the given numbers; with none, the one path on which nothing departs. */
  Paths(Method method, Volatility volatility, int[] pairs) {
    count = Math.max(1, 2 * pairs.length);
    int years = method.years();
    double kappa = method.meanReversion();
    double variance = pairs.length == 0 ? 0 : volatility.rates() * volatility.rates() * loading(2 * kappa, 1);
    Arrays.setAll(loading, term -> loading(kappa, term));
    convexity = convexity(years, kappa, variance);
    state = new double[years + 1][count];
    equity = new double[years + 1][];
    Arrays.setAll(equity, year -> InForce.ones(count));
    double sigma = volatility.equity();
    for (int pair = 0; pair < pairs.length; pair++) {
      RandomGenerator random = Streams.of(method.seed(), pairs[pair], 0);
      for (int year = 1; year <= years; year++) {
        double ofRates = random.nextGaussian();
        double ofEquity = method.correlation() * ofRates
            + Math.sqrt(1 - method.correlation() * method.correlation()) * random.nextGaussian();
        state[year][2 * pair] = Math.exp(-kappa) * state[year - 1][2 * pair] + Math.sqrt(variance) * ofRates;
        state[year][2 * pair + 1] = -state[year][2 * pair];
        equity[year][2 * pair] = Math.exp(sigma * ofEquity - sigma * sigma / 2);
        equity[year][2 * pair + 1] = Math.exp(-sigma * ofEquity - sigma * sigma / 2);
      }
    }
    bond = new double[years + 1][method.reinvestmentTerm() + 1][count];
    benchmark = new double[years + 1][count];
    for (int year = 0; year <= years; year++) {
      for (int path = 0; path < count; path++) {
        for (int term = 1; term <= method.reinvestmentTerm(); term++) {
          bond[year][term][path] = Math.exp(-exponent(year, term, path));
        }
        benchmark[year][path] = Math.exp(exponent(year, method.benchmarkTerm(), path) / method.benchmarkTerm());
      }
    }
  }

  private static double loading(double kappa, int term) {
    return kappa == 0 ? term : -Math.expm1(-kappa * term) / kappa;
  }

  private static double[][] convexity(int years, double kappa, double variance) {
    double[] loadings = IntStream.rangeClosed(0, LONGEST_BOND + years).mapToDouble(term -> loading(kappa, term))
        .toArray();
    double[][] convexity = new double[years + 1][LONGEST_BOND + years + 1];
    for (int year = 1; year <= years; year++) {
      for (int term = 1; term <= LONGEST_BOND + years - year; term++) {
        convexity[year][term] =
            convexity[year - 1][term + 1] - convexity[year - 1][1] + variance * loadings[term] * loadings[term] / 2;
      }
    }
    return convexity;
  }

  private double exponent(int year, int term, int path) {
    return loading[term] * state[year][path] + convexity[year][term];
  }

  /** For any term. */
  double bond(int year, int term, int path) {
    return term < bond[year].length ? bond[year][term][path] : Math.exp(-exponent(year, term, path));
  }
}
