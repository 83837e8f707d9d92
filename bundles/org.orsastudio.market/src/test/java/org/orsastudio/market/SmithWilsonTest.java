package org.orsastudio.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SmithWilsonTest {

  private static final double ULTIMATE = 0.036;
  private static final double INTENSITY = Math.log(1 + ULTIMATE);
  private static final Convergence.Searched SEARCH = new Convergence.Searched(40, 0.05, 1e-4);

  @Test
  void oneNegativeZeroRateGivesTheClosedForm() {
    double alpha = 0.13;
    SmithWilson curve = SmithWilson.ofZeroRates(Map.of(10.0, -0.006), 0, 10, ULTIMATE, new Convergence.Given(alpha));
    double weight = (Math.pow(0.994, -10) * Math.exp(10 * INTENSITY) - 1) / wilson(alpha, 10, 10);
    for (double time : new double[] {0, 0.5, 3, 10, 11, 60, 150}) {
      assertThat(curve.discountFactor(time))
          .isCloseTo(Math.exp(-INTENSITY * time) * (1 + weight * wilson(alpha, time, 10)), within(1e-13));
    }
    assertThat(curve.zeroRate(10)).isCloseTo(-0.006, within(1e-14));
    assertThat(curve.zeroRate(0)).isCloseTo(curve.zeroRate(1e-6), within(1e-8));
  }

  @Test
  void repricesUnsortedNegativeParRatesLessTheAdjustment() {
    SmithWilson curve = negative(SEARCH);
    negativeRates().forEach((maturity, rate) -> {
      if (maturity >= 1 && maturity <= 20) {
        double price = curve.discountFactor(maturity);
        for (int year = 1; year <= maturity; year++) {
          price += (rate - 0.001) * curve.discountFactor(year);
        }
        assertThat(price).isCloseTo(1, within(1e-11));
      }
    });
    assertThat(curve.zeroRate(0.5)).isCloseTo(-0.0065, within(1e-11));
    assertThat(curve.discountFactor(10)).isGreaterThan(1);
  }

  @Test
  void findsTheSmallestAlphaThatConverges() {
    SmithWilson curve = negative(SEARCH);
    assertThat(gapAtSixty(curve)).isBetween(0.999e-4, 1e-4);
    assertThat(gapAtSixty(negative(new Convergence.Given(curve.alpha() - 1e-6)))).isGreaterThan(1e-4);
    assertThat(INTENSITY - curve.forwardIntensity(60)).isCloseTo(gapAtSixty(curve), within(1e-10));
  }

  @Test
  void aCurveAtTheUltimateRateStaysFlatWithTheLeastAlpha() {
    SmithWilson curve = SmithWilson.extend(ZeroCurve.flat(ULTIMATE), 20, ULTIMATE, 40, 0.05, 1e-4);
    assertThat(curve.alpha()).isEqualTo(0.05);
    assertThat(curve.tabulate(150).zeroRate(150)).isCloseTo(ULTIMATE, within(1e-12));
  }

  @Test
  void theSearchPassesAlphasThatGiveNegativeDiscountFactors() {
    ZeroCurve high = ZeroCurve.flat(0.15);
    assertThatThrownBy(() -> SmithWilson.extend(high, 20, ULTIMATE, 0.05))
        .isInstanceOf(CurveException.class).hasMessageContaining("negative discount factors");
    SmithWilson curve = SmithWilson.extend(high, 20, ULTIMATE, SEARCH);
    assertThat(gapAtSixty(curve)).isBetween(0.999e-4, 1.00001e-4);
    assertThat(curve.discountFactor(150)).isPositive();
  }

  @Test
  void theVolatilityAdjustmentMovesLiquidZeroRatesAndFades() {
    SmithWilson basic = negative(SEARCH);
    SmithWilson adjusted = basic.withVolatilityAdjustment(0.002);
    for (int year = 1; year <= 20; year++) {
      assertThat(adjusted.zeroRate(year) - basic.zeroRate(year)).isCloseTo(0.002, within(1e-11));
    }
    assertThat(gapAtSixty(adjusted)).isBetween(0.999e-4, 1e-4);
  }

  @Test
  void reportsAFailureToConverge() {
    assertThatThrownBy(() -> negative(new Convergence.Searched(1, 0.05, 1e-9)))
        .isInstanceOf(CurveException.class).hasMessageContainingAll("does not converge", "at 21 years");
  }

  @Test
  void refusesWhatCannotBeFitted() {
    assertThatThrownBy(() -> SmithWilson.ofParRates(negativeRates(), 0, 25, ULTIMATE, SEARCH))
        .hasMessage("no rate is quoted at the last liquid point, 25 years");
    assertThatThrownBy(() -> SmithWilson.ofParRates(Map.of(1.5, 0.01, 5.0, 0.01), 0, 5, ULTIMATE, SEARCH))
        .hasMessageContaining("whole number of years, not 1.5");
    assertThatThrownBy(() -> SmithWilson.extend(ZeroCurve.flat(0.01), 20, Double.NaN, 0.1))
        .isInstanceOf(CurveException.class);
    assertThatThrownBy(() -> SmithWilson.extend(ZeroCurve.flat(0.01), 20, ULTIMATE, 0))
        .hasMessage("alpha must be above 0, not 0");
  }

  private static Map<Double, Double> negativeRates() {
    Map<Double, Double> rates = new LinkedHashMap<>();
    double[] pairs = {10, -0.0026, 1, -0.0052, 30, 0.09, 20, 0.0001, 2, -0.0053, 0.5, -0.0055, 5, -0.0046, 15, -0.0007};
    for (int index = 0; index < pairs.length; index += 2) {
      rates.put(pairs[index], pairs[index + 1]);
    }
    return rates;
  }

  private static SmithWilson negative(Convergence convergence) {
    return SmithWilson.ofParRates(negativeRates(), 0.001, 20, ULTIMATE, convergence);
  }

  /** By a central difference of the discount factors. */
  private static double gapAtSixty(SmithWilson curve) {
    return Math.abs(Math.log(curve.discountFactor(59.9999) / curve.discountFactor(60.0001)) / 0.0002 - INTENSITY);
  }

  private static double wilson(double alpha, double time, double date) {
    double earlier = Math.min(time, date);
    return alpha * earlier - Math.exp(-alpha * Math.max(time, date)) * Math.sinh(alpha * earlier);
  }
}
