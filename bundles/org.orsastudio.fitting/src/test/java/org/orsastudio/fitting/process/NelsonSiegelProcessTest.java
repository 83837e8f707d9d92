package org.orsastudio.fitting.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.Autoregression;
import org.orsastudio.fitting.model.CorrelatedNoise;
import org.orsastudio.fitting.model.DynamicNelsonSiegel;
import org.orsastudio.fitting.model.MarkovChain;
import org.orsastudio.fitting.model.NelsonSiegel;

class NelsonSiegelProcessTest {

  private static final int PATHS = 40_000;
  private static final NelsonSiegel TODAY = new NelsonSiegel(0.04, -0.02, 0.01, 0.4);
  private static final DynamicNelsonSiegel MODEL = model(0.002, List.of(0.4, 1.0));

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 12})
  void aYearInOneStepMatchesAPlainSimulation(int steps) {
    Random random = new Random(4);
    double[] rates = new double[PATHS];
    double[] integrals = new double[PATHS];
    for (int path = 0; path < PATHS; path++) {
      double level = 0.04;
      double slope = -0.02;
      double curvature = 0.01;
      boolean isFast = false;
      for (int step = 0; step < 2 * steps; step++) {
        double opening = level + slope;
        double common = random.nextGaussian();
        level += 0.0001 + 0.002 * common;
        slope = -0.003 + 0.9 * slope + 0.002 * (-0.8 * common + 0.6 * random.nextGaussian());
        curvature = 0.005 + 0.7 * curvature + 0.004 * random.nextGaussian();
        isFast = random.nextDouble() < (isFast ? 0.8 : 0.1);
        integrals[path] += (opening + level + slope) / (2 * steps);
      }
      double scaled = 3 * (isFast ? 1 : 0.4);
      rates[path] = level + (slope + curvature) * (1 - Math.exp(-scaled)) / scaled - curvature * Math.exp(-scaled);
    }
    RandomProcess process = new NelsonSiegelProcess(MODEL, TODAY, steps, false, false);
    Paths paths = Paths.realWorld(process, PATHS, 2, 3, 5);
    double deviation = process.deviation(2, 3).orElseThrow();
    Paths.checkMoments(rates, StatUtils.mean(rates), deviation);
    Paths.checkMoments(paths.in(2), 0, deviation);
    // Both sides are simulated, and each variance has a relative error of √(2 / paths).
    double[] simulated = paths.each(path -> paths.integral(2, path));
    assertThat(StatUtils.variance(simulated) / StatUtils.variance(integrals))
        .isCloseTo(1, within(4 * Math.sqrt(4.0 / PATHS)));
    Paths.checkMean(simulated, 0);
  }

  @Test
  void withOneDecayTheScoreIsTheFiveYearRate() {
    Paths paths =
        Paths.realWorld(new NelsonSiegelProcess(model(0.002, List.of(0.4)), TODAY, 12, true, false), 100, 1, 5);
    assertThat(paths.correlationWithScore(paths.in(1))).isCloseTo(1, within(1e-9));
  }

  @Test
  void onItsForwardsAPathKeepsEachDeflatedBondPrice() {
    RandomProcess process = new NelsonSiegelProcess(MODEL, TODAY, 12, true, true);
    Paths paths = Paths.realWorld(process, PATHS, 4, 2, 5);
    // The bond of year 6 has five years left after year 1, and two after year 4.
    assertThat(paths.each(path -> paths.integral(4, path) + 2 * paths.at(4, 0, path)
        - paths.integral(1, path) - 5 * paths.at(1, 1, path))).containsOnly(new double[] {0}, within(1e-14));
    Paths.checkMoments(paths.in(4), 0, process.deviation(4, 2).orElseThrow());
    assertThat(process.deviation(1, 5))
        .isEqualTo(new NelsonSiegelProcess(MODEL, TODAY, 12, true, false).deviation(1, 5));
  }

  @Test
  void annualRatesMoveTheContinuousRateByLess() {
    double rate = 0.04 - 0.01 * (1 - Math.exp(-2)) / 2 - 0.01 * Math.exp(-2);
    assertThat(new NelsonSiegelProcess(MODEL, TODAY, 12, true, false).deviation(1, 5).orElseThrow() * (1 + rate))
        .isCloseTo(new NelsonSiegelProcess(MODEL, TODAY, 12, false, false).deviation(1, 5).orElseThrow(),
            within(1e-15));
  }

  @Test
  void noVolatilityGivesExactlyZero() {
    Paths paths = Paths.realWorld(new NelsonSiegelProcess(model(0, List.of(0.4)), TODAY, 12, true, false), 10, 3, 5);
    assertThat(paths.each(path -> Math.abs(paths.at(3, 0, path)) + Math.abs(paths.integral(3, path)))).containsOnly(0);
  }

  @Test
  void thereIsNoRiskNeutralForm() {
    RandomProcess process = new NelsonSiegelProcess(MODEL, TODAY, 12, true, false);
    assertThat(process.canBeRiskNeutral()).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> process.start(true, List.of(1)));
  }

  /** The level is a random walk. */
  private static DynamicNelsonSiegel model(double deviation, List<Double> decays) {
    double variance = deviation * deviation;
    return new DynamicNelsonSiegel(
        List.of(new Autoregression(0.0001, 1, deviation), new Autoregression(-0.003, 0.9, deviation),
            new Autoregression(0.005, 0.7, 2 * deviation)),
        new CorrelatedNoise(
            new double[][] {{variance, -0.8 * variance, 0}, {-0.8 * variance, variance, 0}, {0, 0, 4 * variance}}),
        decays, new MarkovChain(decays.size() == 1 ? new double[][] {{1}} : new double[][] {{0.9, 0.1}, {0.2, 0.8}}));
  }
}
