package org.orsastudio.fitting.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.math.Sample;

/** Each sampler, run step by step, agrees with the closed form from which the shock is taken. */
class SamplersTest {

  private static final int PATHS = 50_000;

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(3L);
  private final NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);

  @Test
  void gbm() {
    GeometricBrownianMotion model = new GeometricBrownianMotion(0.05, 0.2);
    check(model.logReturnLaw(1), () -> year(() -> model.logReturn(1 / 12.0, normal.sample())));
    RiskMeasure tail = new RiskMeasure(true, 0.99);
    assertThat(model.logReturnLaw(1).fall(tail)).isCloseTo(tail.ofLognormalFall(0.03, 0.2), within(1e-12));
  }

  @Test
  void merton() {
    MertonJumpDiffusion model = new MertonJumpDiffusion(0.08, 0.12, 1.5, -0.07, 0.1);
    check(model.logReturnLaw(1), () -> year(() -> model.logReturn(1 / 12.0, normal.sample(), random)));
    Sample prices = draw(() -> Math.exp(model.logReturn(1, normal.sample(), random)));
    assertThat(prices.mean()).isCloseTo(Math.exp(model.mu()), within(4 * prices.meanError()));
  }

  @Test
  void regimesPersistAsInThePublishedStudy() {
    RegimeSwitchingLognormal model = new RegimeSwitchingLognormal(
        new RegimeSwitchingLognormal.Regime(-0.0153, 0.0249, 0.0641),
        new RegimeSwitchingLognormal.Regime(0.0182, 0.0458, 0.0541));
    NormalMixture law = model.logReturnLaw(12, model.turbulentShare());
    assertThat(model.turbulentShare()).isCloseTo(0.5423, within(1e-5));
    assertThat(law.mean()).isCloseTo(0.0344, within(5e-5));
    assertThat(Math.sqrt(law.variance())).isCloseTo(0.207, within(5e-4));
    check(law, () -> {
      boolean[] turbulent = {random.nextDouble() < model.turbulentShare()};
      return year(() -> {
        turbulent[0] = model.nextIsTurbulent(turbulent[0], random.nextDouble());
        return model.logReturn(turbulent[0], normal.sample());
      });
    });
  }

  @Test
  void garchKeepsItsLongRunVariance() {
    Garch model = new Garch(0, 2e-4, new double[] {0.1}, 0.8);
    Sample squares = draw(() -> {
      Garch.Path path = model.start(2e-3);
      return Math.pow(year(() -> path.next(normal.sample())), 2);
    });
    assertThat(squares.mean()).isCloseTo(12 * 2e-3, within(4 * squares.meanError()));
  }

  @Test
  void curvesWithAMarkovDecay() {
    DynamicNelsonSiegel model = new DynamicNelsonSiegel(
        List.of(new Autoregression(1e-4, 1, 0.002), new Autoregression(-0.002, 0.9, 0.003),
            new Autoregression(0, 0.7, 0.005)),
        new CorrelatedNoise(new double[][] {{4e-6, -4e-6, 1e-6}, {-4e-6, 9e-6, 0}, {1e-6, 0, 25e-6}}),
        List.of(0.3, 1.5), new MarkovChain(new double[][] {{0.95, 0.05}, {0.2, 0.8}}));
    NelsonSiegel today = new NelsonSiegel(0.04, -0.03, 0.01, 1.5);
    check(model.rateLaw(today, 3, 12), () -> {
      NelsonSiegel curve = today;
      for (int month = 0; month < 12; month++) {
        double[] normals = {normal.sample(), normal.sample(), normal.sample()};
        curve = model.next(curve, normals, random.nextDouble());
      }
      return curve.rate(3);
    });
  }

  @Test
  void premiumRiskHasItsMeanAndDeviation() {
    PremiumRisk model = new PremiumRisk(0.7, 2);
    Sample ultimates = draw(() -> model.ultimate(400, normal.sample()));
    assertThat(ultimates.mean()).isCloseTo(280, within(4 * ultimates.meanError()));
    assertThat(ultimates.standardDeviation()).isCloseTo(400 * model.sigma(400), withinPercentage(1.5));
  }

  private static void check(NormalMixture law, DoubleSupplier sampler) {
    Sample sample = draw(sampler);
    assertThat(sample.mean()).isCloseTo(law.mean(), within(4 * sample.meanError()));
    assertThat(sample.quantile(0.01))
        .isCloseTo(law.low(new RiskMeasure(false, 0.99)), within(4 * sample.quantileError(0.01)));
    assertThat(sample.tailValueAtRisk(0.95))
        .isCloseTo(law.high(new RiskMeasure(true, 0.95)), within(0.05 * sample.standardDeviation()));
  }

  private static double year(DoubleSupplier month) {
    double sum = 0;
    for (int index = 0; index < 12; index++) {
      sum += month.getAsDouble();
    }
    return sum;
  }

  private static Sample draw(DoubleSupplier sampler) {
    return Sample.sorting(DoubleStream.generate(sampler).limit(PATHS).toArray());
  }
}
