package org.orsastudio.fitting.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.CorrelatedNoise;
import org.orsastudio.fitting.model.Garch;
import org.orsastudio.fitting.model.GeometricBrownianMotion;
import org.orsastudio.fitting.model.MarketModel;
import org.orsastudio.fitting.model.MertonJumpDiffusion;
import org.orsastudio.fitting.model.RegimeSwitchingLognormal;
import org.orsastudio.fitting.model.RegimeSwitchingLognormal.Regime;

class PriceProcessesTest {

  private static final int PATHS = 100_000;
  private static final RegimeSwitchingLognormal REGIMES =
      new RegimeSwitchingLognormal(new Regime(0.015, 0.025, 0.05), new Regime(-0.02, 0.06, 0.08));

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 12})
  void theBridgeKeepsItsStepsIndependentAndSumsThemToTheScore(int steps) {
    Random random = new Random(1);
    Bridge bridge = Bridge.even(steps);
    double[][] draws = new double[20_000][steps];
    for (double[] normals : draws) {
      double score = random.nextGaussian();
      bridge.draw(score, random, normals);
      assertThat(Arrays.stream(normals).sum() / Math.sqrt(steps)).isCloseTo(score, within(1e-12));
    }
    Paths.checkMoments(Arrays.stream(draws).mapToDouble(normals -> normals[0]).toArray(), 0, 1);
    Paths.checkMean(
        Arrays.stream(draws).mapToDouble(normals -> normals[0] * normals[steps - 1]).toArray(), steps == 1 ? 1 : 0);
  }

  @Test
  void jumpsHaveTheMomentsOfACompoundPoissonLaw() {
    RandomProcess process = MixtureProcess.independent(new MertonJumpDiffusion(0.07, 0.1, 2, -0.08, 0.05)
        .logReturnLaw(1));
    // E exp(uX) = exp(u² sigma² / 2 + lambda (E exp(uJ) - 1)), leaving out the drift.
    double first = 0.01 / 2 + 2 * Math.expm1(-0.08 + 0.0025 / 2);
    double second = 0.01 * 2 + 2 * Math.expm1(-0.16 + 0.0025 * 2);
    double deviation = Math.sqrt(Math.expm1(second - 2 * first));
    assertThat(process.deviation(3, 0).orElseThrow()).isCloseTo(deviation, within(1e-9));
    Paths paths = Paths.realWorld(process, PATHS, 2);
    Paths.checkMoments(paths.in(2), 1, deviation);
    double[] centred = paths.each(path -> Math.log(paths.at(1, 0, path)) + first + 2 * 0.08);
    Paths.checkMean(
        Arrays.stream(centred).map(value -> Math.pow(value, 3)).toArray(), -2 * 0.08 * (0.0064 + 3 * 0.0025));
    // The diffusion alone would give 0.6.
    assertThat(paths.correlationWithScore(centred)).isGreaterThan(0.95);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 12})
  void regimesHaveTheMomentsOfTheirChain(int steps) {
    RandomProcess process = MixtureProcess.switching(REGIMES, steps, 0.9);
    Paths paths = Paths.realWorld(process, PATHS, 3);
    assertThat(process.deviation(1, 0).orElseThrow()).isCloseTo(Math.sqrt(variance(steps, 0.9)), within(1e-12));
    // The second year's law depends on the regime of the first year's last step.
    double turbulent = 5.0 / 13 + (0.9 - 5.0 / 13) * Math.pow(1 - 0.05 - 0.08, steps - 1);
    double later = Math.sqrt(turbulent * variance(steps, 0.92) + (1 - turbulent) * variance(steps, 0.05));
    assertThat(process.deviation(2, 0).orElseThrow()).isCloseTo(later, within(1e-12));
    Paths.checkMoments(paths.in(1), 1, Math.sqrt(variance(steps, 0.9)));
    Paths.checkMoments(paths.in(2), 1, later);
    checkProduct(paths);
    assertThat(paths.correlationWithScore(paths.in(1))).isGreaterThan(0.9);
  }

  @Test
  void dailyRegimesSurviveTheirNegligibleCases() {
    Paths paths = Paths.realWorld(MixtureProcess.switching(
        new RegimeSwitchingLognormal(new Regime(5e-4, 0.005, 0.03), new Regime(-1e-3, 0.02, 0.3)), 252, 0), PATHS, 3);
    checkProduct(paths);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 12, 52})
  void garchIsAMartingaleWithTheVarianceOfItsRecursion(int steps) {
    double longRun = 0.04 / steps;
    Garch model = new Garch(0.01, 0.2 * longRun, new double[] {0.1}, 0.7);
    Paths paths = Paths.realWorld(new GarchProcess(model.start(2 * longRun), steps), PATHS / 2, 3);
    // E h(k) = longRun (1 + 0.8^k), and the log of the factor has mean -Σ E h / 2.
    double variance = longRun * (steps + 4 * (1 - Math.pow(0.8, steps)));
    Paths.checkMean(paths.each(path -> Math.log(paths.at(1, 0, path))), -variance / 2);
    Paths.checkMean(paths.in(1), 1);
    checkProduct(paths);
    assertThat(paths.correlationWithScore(paths.in(1))).isGreaterThan(0.9);
  }

  @Test
  void archMatchesAPlainSimulationInItsTail() {
    Garch model = new Garch(0, 0.0015, new double[] {0.25, 0.2}, 0);
    Random random = new Random(2);
    double share = DoubleStream.generate(() -> {
      double last = 0.003;
      double before = 0.003;
      double logarithm = 0;
      for (int month = 0; month < 12; month++) {
        double variance = 0.0015 + 0.25 * last + 0.2 * before;
        double residual = Math.sqrt(variance) * random.nextGaussian();
        logarithm += residual - variance / 2;
        before = last;
        last = residual * residual;
      }
      return logarithm < Math.log(0.6) ? 1 : 0;
    }).limit(2 * PATHS).average().orElseThrow();
    Paths paths = Paths.realWorld(new GarchProcess(model.start(0.003), 12), PATHS, 1);
    Paths.checkMean(paths.each(path -> paths.at(1, 0, path) < 0.6 ? 1 : 0), share, Math.sqrt(share / PATHS));
  }

  @Test
  void aPortfolioIsAWeightedSumOfLognormalPrices() {
    RandomProcess process = new PortfolioProcess(new MarketModel(new GeometricBrownianMotion(0.07, 0.2),
        List.of(new MarketModel.Share(0.1, 1.5), new MarketModel.Share(0, 0.5)),
        new CorrelatedNoise(new double[][] {{0.04, 0.01}, {0.01, 0.02}})), new double[] {0.3, 0.7});
    // The log returns have means 0.175 and 0.025, variances 0.13 and 0.03, and covariance 0.04.
    double first = 0.3 * Math.exp(0.175 + 0.065);
    double second = 0.7 * Math.exp(0.025 + 0.015);
    double deviation = Math.sqrt(first * first * Math.expm1(0.13) + second * second * Math.expm1(0.03)
        + 2 * first * second * Math.expm1(0.04)) / (first + second);
    assertThat(process.deviation(1, 0).orElseThrow()).isCloseTo(deviation, within(1e-12));
    Paths paths = Paths.realWorld(process, PATHS, 1);
    Paths.checkMoments(paths.in(1), 1, deviation);
    assertThat(paths.correlationWithScore(paths.in(1))).isGreaterThan(0.97);
  }

  @Test
  void noVolatilityGivesExactlyOne() {
    Regime still = new Regime(0, 0, 0.25);
    MarketModel market = new MarketModel(new GeometricBrownianMotion(0.07, 0),
        List.of(new MarketModel.Share(0.1, 1.5), new MarketModel.Share(0, 0.5)), new CorrelatedNoise(new double[2][2]));
    for (RandomProcess process : List.of(new GarchProcess(new Garch(0.01, 0, new double[] {0.2}, 0.5).start(0), 12),
        MixtureProcess.switching(new RegimeSwitchingLognormal(still, still), 12, 0.5),
        new PortfolioProcess(market, new double[] {0.3, 0.7}))) {
      assertThat(Paths.realWorld(process, 100, 3).in(3)).containsOnly(1);
    }
  }

  private static void checkProduct(Paths paths) {
    Paths.checkMean(paths.each(path -> paths.at(1, 0, path) * paths.at(2, 0, path) * paths.at(3, 0, path)), 1);
  }

  private static double variance(int steps, double turbulentFirst) {
    return moment(2, steps, turbulentFirst) / Math.pow(moment(1, steps, turbulentFirst), 2) - 1;
  }

  /** E exp(power × log return), by a product of matrices. */
  private static double moment(int power, int steps, double turbulentFirst) {
    double calm = 1 - turbulentFirst;
    double turbulent = turbulentFirst;
    for (int step = 0; step < steps; step++) {
      double afterCalm = calm * Math.exp(power * 0.015 + Math.pow(power * 0.025, 2) / 2);
      double afterTurbulence = turbulent * Math.exp(power * -0.02 + Math.pow(power * 0.06, 2) / 2);
      calm = 0.95 * afterCalm + 0.08 * afterTurbulence;
      turbulent = 0.05 * afterCalm + 0.92 * afterTurbulence;
    }
    return calm + turbulent;
  }
}
