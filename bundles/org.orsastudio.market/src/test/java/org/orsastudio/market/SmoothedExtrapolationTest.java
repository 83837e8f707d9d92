package org.orsastudio.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.diagnostics.Location;

class SmoothedExtrapolationTest {

  private static final double EXACT = 1e-13;
  /** The continuous zero rate is -1% + 0.04% t, so the forward rate from a to b is -1% + 0.04% (a + b). */
  private static final YieldCurve MARKET = time -> Math.exp(-(-0.01 + 0.0004 * time) * time);

  @Test
  void followsTheMarketThenTheFormula() {
    SmoothedExtrapolation curve = SmoothedExtrapolation.of(MARKET, 20, -0.001, 0.033, 0.11);
    assertThat(curve.discountFactor(7.5)).isEqualTo(MARKET.discountFactor(7.5));
    double ultimate = Math.log(1.033);
    for (int beyond : new int[] {1, 10, 130}) {
      double forward = ultimate + (-0.001 - ultimate) * (1 - Math.exp(-0.11 * beyond)) / (0.11 * beyond);
      assertThat(curve.tabulate(150).zeroRate(20 + beyond))
          .isCloseTo(Math.exp((20 * -0.002 + beyond * forward) / (20 + beyond)) - 1, within(EXACT));
    }
  }

  @Test
  void weighsTheForwardsIntoAndOutOfTheSmoothingPoint() {
    assertThat(SmoothedExtrapolation.lastLiquidForwardRate(MARKET, 15, Map.of(30, 0.3, 20, 0.5, 50, 0.2)))
        .isCloseTo(0.5 * 0.004 + 0.3 * 0.010 + 0.2 * 0.018, within(EXACT));
    assertThat(SmoothedExtrapolation.of(MARKET, 20, 0.033, 0.11).lastLiquidForwardRate())
        .isCloseTo(0.0056, within(EXACT));
    assertThatThrownBy(() -> SmoothedExtrapolation.lastLiquidForwardRate(MARKET, 15, Map.of(20, 0.5, 30, 0.4)))
        .isInstanceOf(CurveException.class).hasMessageContaining("add up to 0.9");
    assertThatThrownBy(() -> SmoothedExtrapolation.lastLiquidForwardRate(MARKET, 20, Map.of(20, 1.0)))
        .hasMessageContaining("under 20 years");
  }

  @Test
  void theVolatilityAdjustmentCompoundsAndEntersWithTheFirstWeight() {
    SmoothedExtrapolation basic = SmoothedExtrapolation.of(MARKET, 20, 0.01, 0.033, 0.11);
    SmoothedExtrapolation adjusted = basic.withVolatilityAdjustment(0.003, 0.4);
    assertThat(1 + adjusted.zeroRate(12)).isCloseTo((1 + basic.zeroRate(12)) * 1.003, within(EXACT));
    assertThat(adjusted.discountFactor(60) / basic.discountFactor(60))
        .isCloseTo(Math.pow(1.003, -20 - 0.4 * (1 - Math.exp(-0.11 * 40)) / 0.11), within(EXACT));
  }

  @Test
  void theMarketCurveRepricesSwapsWithConstantForwardsBetweenThem() {
    Map<Double, Double> swaps = Map.of(2.0, -0.004, 5.0, 0.001, 15.0, 0.012, 20.0, 0.011);
    ZeroCurve curve = new CurveQuotes(CurveQuotes.Kind.PAR_RATES, new TreeMap<>(swaps), Location.of("swaps.csv"))
        .less(0.001).bootstrapConstantForwards();
    swaps.forEach((maturity, rate) -> {
      double price = curve.discountFactor(maturity);
      for (int year = 1; year <= maturity; year++) {
        price += (rate - 0.001) * curve.discountFactor(year);
      }
      assertThat(price).isCloseTo(1, within(EXACT));
    });
    assertThat(curve.zeroRate(1)).isCloseTo(-0.005, within(EXACT));
    assertThat(curve.discountFactor(20) / curve.discountFactor(19))
        .isCloseTo(curve.discountFactor(16) / curve.discountFactor(15), within(EXACT));
  }
}
