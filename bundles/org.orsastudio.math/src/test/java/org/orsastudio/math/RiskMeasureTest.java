package org.orsastudio.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class RiskMeasureTest {

  @Test
  void matchesTheNormalTables() {
    assertThat(new RiskMeasure(false, 0.995).ofStandardNormal()).isCloseTo(2.5758, within(5e-5));
    assertThat(new RiskMeasure(true, 0.99).ofStandardNormal()).isCloseTo(2.6652, within(5e-5));
  }

  @Test
  void givesTheExactLognormalMultiplier() {
    double variance = Math.log(1 + 0.1 * 0.1);
    assertThat(new RiskMeasure(false, 0.995).ofLognormal(-variance / 2, Math.sqrt(variance)) - 1)
        .isCloseTo(0.286554, within(1e-6));
  }

  @Test
  void lognormalTailsAgreeWithAFineGridOfQuantiles() {
    NormalDistribution normal = new NormalDistribution(0.03, 0.2);
    double[] prices = IntStream.range(0, 200_000)
        .mapToDouble(point -> Math.exp(normal.inverseCumulativeProbability((point + 0.5) / 200_000))).toArray();
    RiskMeasure measure = new RiskMeasure(true, 0.99);
    assertThat(measure.ofLognormal(0.03, 0.2)).isCloseTo(measure.of(Sample.of(prices)), within(1e-4));
    assertThat(measure.ofLognormalFall(0.03, 0.2))
        .isCloseTo(measure.of(Sample.of(Arrays.stream(prices).map(price -> 1 - price).toArray())), within(1e-4));
  }
}
