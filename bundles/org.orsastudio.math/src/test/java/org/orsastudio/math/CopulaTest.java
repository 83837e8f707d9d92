package org.orsastudio.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CopulaTest {

  private static final int DRAWS = 100_000;

  private static CorrelationMatrix matrix(double correlation) {
    return CorrelationMatrix.of(List.of("a", "b"), new double[][] {{1, correlation}, {correlation, 1}});
  }

  private static double[][] draw(Copula copula) {
    RandomGenerator random = Streams.of(1, 1, 1);
    double[][] scores = new double[2][DRAWS];
    double[] pair = new double[2];
    for (int draw = 0; draw < DRAWS; draw++) {
      copula.draw(random, pair);
      scores[0][draw] = pair[0];
      scores[1][draw] = pair[1];
    }
    return scores;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 8})
  void scoresAreStandardNormalWithTheRankCorrelationOfAnEllipticalLaw(int degrees) {
    double[][] scores = draw(degrees == 0 ? Copula.gaussian(matrix(0.6)) : Copula.student(matrix(0.6), degrees));

    Sample second = Sample.of(scores[1]);
    assertThat(second.standardDeviation()).isCloseTo(1, within(4 * second.standardDeviationError()));
    assertThat(second.quantile(0.005)).isCloseTo(-2.5758, within(4 * second.quantileError(0.005)));
    assertThat(new KendallsCorrelation().correlation(scores[0], scores[1]))
        .isCloseTo(2 / Math.PI * Math.asin(0.6), within(0.008));
  }

  @Test
  void uncorrelatedExtremesComeTogetherOnlyUnderStudent() {
    // Both beyond their 1% quantile: 0.01² if independent; with 2 degrees, near 0.01 × the tail dependence of 0.18.
    assertThat(jointExtremes(Copula.gaussian(matrix(0)))).isLessThan(25);
    assertThat(jointExtremes(Copula.student(matrix(0), 2))).isBetween(140L, 240L);
  }

  @Test
  void aSingularMatrixGivesEqualScores() {
    double[][] scores = draw(Copula.gaussian(matrix(1)));

    assertThat(scores[1]).isEqualTo(scores[0]);
  }

  private static long jointExtremes(Copula copula) {
    double[][] scores = draw(copula);
    return IntStream.range(0, DRAWS).filter(draw -> scores[0][draw] < -2.3263 && scores[1][draw] < -2.3263).count();
  }
}
