package org.orsastudio.book.savings.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The risk-neutral paths against closed forms, within four standard errors. */
class PathsTest {

  private static final int PAIRS = 10_000;
  private static final double SIGMA = 0.015;

  private static Paths paths(double kappa) {
    return new Paths(new Method(20, true, 1, 10, 5, kappa, -0.3, 2 * PAIRS, 2, 1), new Paths.Volatility(SIGMA, 0.2),
        IntStream.range(0, PAIRS).toArray());
  }

  /** Over its forward value. */
  private static double deflator(Paths paths, int year, int path) {
    return IntStream.range(0, year).mapToDouble(earlier -> paths.bond(earlier, 1, path)).reduce(1, (a, b) -> a * b);
  }

  private static void assertMean(IntToDoubleFunction byPath, double expected) {
    double[] pairs = IntStream.range(0, PAIRS)
        .mapToDouble(pair -> (byPath.applyAsDouble(2 * pair) + byPath.applyAsDouble(2 * pair + 1)) / 2).toArray();
    double mean = Arrays.stream(pairs).average().orElseThrow();
    double error = Math.sqrt(Arrays.stream(pairs).map(value -> Math.pow(value - mean, 2)).sum()) / PAIRS;
    assertThat(error).isLessThan(0.02 * Math.abs(expected));
    assertThat(mean).isCloseTo(expected, within(4 * error));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 2})
  void deflatedBondsAreMartingales(double kappa) {
    Paths paths = paths(kappa);
    for (int year : new int[] {2, 10, 20}) {
      assertMean(path -> deflator(paths, year, path), 1);
      assertMean(path -> deflator(paths, year, path) * paths.bond(year, 10, path), 1);
    }
  }

  /** At the money, Hull and White's price is 2 N(s / 2) - 1, with s = σ B(10) √((1 - e^(-10κ)) / 2κ) = 0.168569. */
  @Test
  void anOptionOnABondHasHullAndWhitesPrice() {
    Paths paths = paths(0.1);
    assertMean(path -> deflator(paths, 5, path) * Math.max(0, 1 - paths.bond(5, 10, path)), 0.067170);
  }

  /** The put is worth 2 N(0.1) - 1. The covariance is ρ × 0.2 × σ √((1 - e^(-0.2)) / 0.2) × B(1). */
  @Test
  void equityHasItsVolatilityAndCorrelation() {
    Paths paths = paths(0.1);
    assertMean(path -> paths.equity[3][path], 1);
    assertMean(path -> Math.max(0, 1 - paths.equity[3][path]), 0.0796557);
    assertThat(IntStream.range(0, paths.count)
        .mapToDouble(path -> -Math.log(paths.bond(1, 1, path)) * (Math.log(paths.equity[1][path]) + 0.02)).average())
        .hasValueCloseTo(-0.3 * 0.2 * SIGMA * 0.952022 * 0.951626, within(1.2e-4));
  }
}
