package org.orsastudio.fitting.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.math.Sample;
import org.orsastudio.statistics.Moments;

/** Tolerances on recovered parameters are three to four standard errors. */
class EquityKindsTest {

  private static final int RETURNS = 4000;

  private final Random random = new Random(11);

  @ParameterizedTest
  @EnumSource
  void gbmGivesThePublishedStudysShockAtAnyStep(Synthetic.Calendar calendar) {
    double sigma = 0.10738;
    double[] exact = Synthetic.exactNoise(500);
    PrimitiveIterator.OfDouble normals = Arrays.stream(exact).iterator();
    String prices = Synthetic.prices(calendar, exact.length,
        () -> (0.02021 - sigma * sigma / 2) * calendar.step + sigma * Math.sqrt(calendar.step) * normals.nextDouble());
    Fit fit = Fits.fit(new GbmKind(), prices);
    Fits.check(fit, "mu", 0.02021, 1e-9);
    Fits.check(fit, "sigma", sigma, 1e-9);
    Fits.check(fit, "shock", 0.2306, 5e-5);
    Fits.check(fit, "shock_without_drift", 0.2460, 5e-5);
    assertThat(Fits.estimate(fit, "sigma").per()).isEmpty();
    assertThat(fit.plots()).hasSize(4);
  }

  @ParameterizedTest
  @EnumSource(names = {"WEEKDAYS", "MONTHS", "YEARS"})
  void mertonRecoversItsParameters(Synthetic.Calendar calendar) {
    double deviation = 0.1 * Math.sqrt(calendar.step);
    PoissonDistribution jumps = new PoissonDistribution(new Well19937c(5), 0.1, 1e-12, 1000);
    String prices = Synthetic.prices(calendar, RETURNS, () -> {
      int count = jumps.sample();
      return deviation * (0.2 + random.nextGaussian() - 2 * count + 4 * Math.sqrt(count) * random.nextGaussian());
    });
    Fit fit = Fits.fit(new MertonKind(), prices);
    Fits.check(fit, "sigma", 0.1, 0.006);
    Fits.check(fit, "lambda", 0.1 / calendar.step, 0.03 / calendar.step);
    Fits.check(fit, "jump_mean", -2 * deviation, 0.9 * deviation);
    Fits.check(fit, "jump_sigma", 4 * deviation, 0.7 * deviation);
  }

  @ParameterizedTest
  @ValueSource(strings = {"centred", "skewed"})
  void mertonByMomentsMatchesTheCumulants(String jumps) {
    double[] returns = DoubleStream.generate(() -> 0.03 * random.nextGaussian()
        + (random.nextInt(20) == 0 ? 0.1 * random.nextGaussian() - 0.04 : 0)).limit(RETURNS).toArray();
    Fit fit = Fits.fit(new MertonKind(), Synthetic.table("log_return", Synthetic.Calendar.MONTHS, RETURNS,
        row -> new double[] {returns[row]}), "method=moments", "jumps=" + jumps);
    double lambda = Fits.value(fit, "lambda") / 12;
    double mean = Fits.value(fit, "jump_mean");
    double square = mean * mean;
    double variance = Math.pow(Fits.value(fit, "jump_sigma"), 2);
    Moments moments = Moments.of(returns);
    assertThat(Math.pow(Fits.value(fit, "sigma"), 2) / 12 + lambda * (square + variance))
        .isCloseTo(moments.variance(), withinPercentage(1e-6));
    assertThat(lambda * (square * square + 6 * square * variance + 3 * variance * variance))
        .isCloseTo((moments.kurtosis() - 3) * Math.pow(moments.variance(), 2), withinPercentage(1e-6));
    assertThat(lambda * mean * (square + 3 * variance))
        .isCloseTo(jumps.equals("centred") ? 0 : moments.skewness() * Math.pow(moments.variance(), 1.5), within(1e-12));
    assertThat(lambda * (Math.pow(square, 3) + 15 * square * square * variance + 45 * square * variance * variance
        + 15 * Math.pow(variance, 3)) / Math.pow(moments.variance(), 3)).isCloseTo(moments.standardMoment(6)
            - 15 * moments.kurtosis() - 10 * Math.pow(moments.skewness(), 2) + 30, withinPercentage(1e-6));
  }

  @Test
  void thinTailsHaveNoJumps() {
    String uniform = Synthetic.prices(Synthetic.Calendar.MONTHS, 200, () -> 0.1 * (random.nextDouble() - 0.5));
    Fits.refuses("no admissible solution", new MertonKind(), uniform, "method=moments");
    assertThat(Fits.warnings(Fits.fit(new MertonKind(), uniform))).contains("little evidence of jumps");
  }

  @ParameterizedTest
  @EnumSource(names = {"WEEKDAYS", "MONTHS", "YEARS"})
  void garchRecoversItsParameters(Synthetic.Calendar calendar) {
    double[] variance = {1e-4};
    Fit fit = Fits.fit(new GarchKind(), Synthetic.prices(calendar, RETURNS, () -> {
      double residual = Math.sqrt(variance[0]) * random.nextGaussian();
      variance[0] = 1e-5 + 0.15 * residual * residual + 0.75 * variance[0];
      return residual;
    }), "paths=2000");
    Fits.check(fit, "omega", 1e-5, 5e-6);
    Fits.check(fit, "alpha", 0.15, 0.05);
    Fits.check(fit, "beta", 0.75, 0.08);
    assertThat(Fits.value(fit, "sigma")).isCloseTo(0.01 / Math.sqrt(calendar.step), withinPercentage(10));
    assertThat(Fits.estimate(fit, "omega").per()).isPresent();
  }

  @ParameterizedTest
  @EnumSource(names = {"WEEKDAYS", "MONTHS", "YEARS"})
  void archRecoversItsParametersAndItsOrder(Synthetic.Calendar calendar) {
    double[] past = new double[2];
    Fit fit = Fits.fit(new ArchKind(), Synthetic.prices(calendar, RETURNS, () -> {
      double residual = Math.sqrt(1e-4 + 0.15 * past[0] * past[0] + 0.35 * past[1] * past[1]) * random.nextGaussian();
      past[1] = past[0];
      past[0] = residual;
      return residual;
    }), "paths=2000");
    Fits.check(fit, "order", 2, 0);
    Fits.check(fit, "omega", 1e-4, 1.6e-5);
    Fits.check(fit, "alpha1", 0.15, 0.07);
    Fits.check(fit, "alpha2", 0.35, 0.09);
  }

  @ParameterizedTest
  @ValueSource(strings = {"var", "tvar"})
  void aSimulatedShockIsWithinItsErrorOfTheClosedForm(String measure) {
    // A large return is always followed by a small one, so alpha is 0 and the returns are normal.
    int[] time = {0};
    String prices = Synthetic.prices(Synthetic.Calendar.MONTHS, 600,
        () -> (time[0]++ % 2 == 0 ? 0.06 : 0.01) * random.nextGaussian());
    double exact = Fits.value(Fits.fit(new GbmKind(), prices, "measure=" + measure), "shock");
    List<Fit> fits = IntStream.range(0, 30).mapToObj(
        seed -> Fits.fit(new ArchKind(), prices, "order=1", "paths=10000", "seed=" + seed, "measure=" + measure))
        .toList();
    Sample shocks = Sample.sorting(fits.stream().mapToDouble(fit -> Fits.value(fit, "shock")).toArray());
    Sample errors = Sample.sorting(fits.stream().mapToDouble(fit -> Fits.value(fit, "shock_error")).toArray());
    assertThat(shocks.mean()).isCloseTo(exact, within(4 * shocks.meanError()));
    assertThat(errors.mean()).isCloseTo(shocks.standardDeviation(), withinPercentage(40));
    assertThat(Fits.fit(new ArchKind(), prices, "order=1", "paths=10000", "seed=0", "measure=" + measure).estimates())
        .isEqualTo(fits.get(0).estimates());
    Fits.refuses("needs paths to be at least 50000", new GarchKind(), prices, "paths=1000", "level=0.9999");
  }

  @ParameterizedTest
  @EnumSource(names = {"WEEKDAYS", "MONTHS", "YEARS"})
  void rslnRecoversItsParameters(Synthetic.Calendar calendar) {
    Fit fit = Fits.fit(new RslnKind(), regimes(calendar, RETURNS));
    Fits.check(fit, "calm_mean", 0.002, 0.0007);
    Fits.check(fit, "calm_sigma", 0.01, 0.0006);
    Fits.check(fit, "calm_exit", 0.04, 0.017);
    Fits.check(fit, "turbulent_mean", -0.005, 0.0035);
    Fits.check(fit, "turbulent_sigma", 0.03, 0.003);
    Fits.check(fit, "turbulent_exit", 0.1, 0.04);
  }

  @Test
  void theBootstrapTellsTwoRegimesFromOne() {
    assertThat(Fits.warnings(Fits.fit(new RslnKind(), regimes(Synthetic.Calendar.MONTHS, 150), "replications=20")))
        .doesNotContain("single regime");
    String one = Synthetic.prices(Synthetic.Calendar.MONTHS, 60, () -> 0.04 * random.nextGaussian());
    assertThat(Fits.warnings(Fits.fit(new RslnKind(), one, "replications=20"))).contains("single regime");
  }

  @ParameterizedTest
  @EnumSource(names = {"WEEKDAYS", "MONTHS", "YEARS"})
  void capmRecoversBetas(Synthetic.Calendar calendar) {
    Fit fit = Fits.fit(new CapmKind(), shares(calendar, 2000), "values=log_returns", "paths=2000", "resamples=20",
        "weights=share,weight\na,300\nb,100");
    assertThat(Fits.cell(fit, "shares", "a", "beta")).isCloseTo(1.4, within(0.05));
    assertThat(Fits.cell(fit, "shares", "b", "residual_sigma")).isCloseTo(0.1, within(0.006));
    Fits.check(fit, "beta", 0.75 * 1.4 + 0.25 * 0.5, 0.05);
    Fits.check(fit, "market_sigma", 0.15, 0.009);
  }

  @Test
  void capmKeepsTheResidualsCorrelatedAndAddsTheUncertaintyOfTheDrift() {
    // Two copies of one share cannot diversify. Over T years, the drift's error adds 1/T to a year's variance.
    double[] noise = Synthetic.exactNoise(120);
    String twins = Synthetic.table("market,a,b", Synthetic.Calendar.MONTHS, 120,
        row -> new double[] {0.04 * random.nextGaussian(), 0.06 * noise[row], 0.06 * noise[row]});
    Fit fit = Fits.fit(new CapmKind(), twins, "values=log_returns", "resamples=1000", "paths=200000");
    Fits.check(fit, "shock", -Math.expm1(-2.575829 * 0.06 * Math.sqrt(12 * 1.1)), 0.007);
    assertThat(Fits.warnings(fit)).contains("weigh the same");
  }

  @Test
  void capmRefusesWeightsThatDoNotMatch() {
    String shares = shares(Synthetic.Calendar.MONTHS, 60);
    Fits.refuses("no weight for b", new CapmKind(), shares, "values=log_returns", "weights=share,weight\na,1");
    Fits.refuses("'c' has no prices", new CapmKind(), shares, "values=log_returns", "weights=share,weight\nc,1");
  }

  private String regimes(Synthetic.Calendar calendar, int returns) {
    boolean[] turbulent = {false};
    return Synthetic.prices(calendar, returns, () -> {
      turbulent[0] ^= random.nextDouble() < (turbulent[0] ? 0.1 : 0.04);
      return turbulent[0] ? -0.005 + 0.03 * random.nextGaussian() : 0.002 + 0.01 * random.nextGaussian();
    });
  }

  private String shares(Synthetic.Calendar calendar, int returns) {
    return Synthetic.table("a,market,b", calendar, returns, row -> {
      double market = 0.15 * random.nextGaussian();
      return MathArrays.scale(Math.sqrt(calendar.step), new double[] {
          1.4 * market + 0.1 * random.nextGaussian(), market, 0.5 * market + 0.1 * random.nextGaussian()});
    });
  }
}
