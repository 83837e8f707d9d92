package org.orsastudio.fitting.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.random.ProcessKind;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.api.random.RandomProcess.Output;
import org.orsastudio.fitting.process.Paths;

/** The processes that a study gives by their parameters, and those that fits carry. */
class ProcessKindsTest {

  private static final int PATHS = 40_000;
  /** The 99.5% quantile of the standard normal law. */
  private static final double QUANTILE = 2.5758293035489;

  private final Random random = new Random(8);

  @Test
  void gbmHasIndependentYears() {
    check(create(new GbmProcessKind(), "sigma=0.3"), Output.FACTOR, 4, Math.sqrt(Math.expm1(0.09)));
  }

  @ParameterizedTest
  @CsvSource({"0,1", "0.5,1.3125", "1,3"})
  void lognormalDrawsAccumulateWithTheirPersistence(double persistence, double yearsOfVariance) {
    RandomProcess process = create(new LognormalProcessKind(), "sd=0.2", "persistence=" + persistence);
    check(process, Output.FACTOR, 1, 0.2);
    check(process, Output.FACTOR, 3, Math.sqrt(Math.pow(1.04, yearsOfVariance) - 1));
  }

  @Test
  void aShiftRevertsAtItsYearlySpeed() {
    check(create(new MeanRevertingProcessKind(), "kappa=0.4", "sigma=0.01"), Output.SHIFT, 3,
        0.01 * Math.sqrt((1 - Math.exp(-2.4)) / 0.8));
    check(create(new MeanRevertingProcessKind(), "kappa=0", "sigma=0.01"), Output.SHIFT, 4, 0.02);
  }

  @Test
  void cirStartsFromItsMeanUnlessARateIsGiven() {
    assertThat(create(new CirProcessKind(), "kappa=0.2", "theta=0.03", "sigma=0.05")).isEqualTo(
        create(new CirProcessKind(), "kappa=0.2", "theta=0.03", "sigma=0.05", "current_rate=0.03", "steps=12"))
        .isNotEqualTo(create(new CirProcessKind(), "kappa=0.2", "theta=0.03", "sigma=0.05", "current_rate=0.01"))
        .isNotEqualTo(create(new CirProcessKind(), "kappa=0.2", "theta=0.03", "sigma=0.05", "steps=4"));
  }

  @Test
  void noVolatilityGivesExactlyThePlan() {
    for (RandomProcess process : List.of(create(new GbmProcessKind(), "sigma=0"),
        create(new LognormalProcessKind(), "sd=0", "persistence=1"),
        create(new MeanRevertingProcessKind(), "kappa=0.3", "sigma=0"),
        create(new VasicekProcessKind(), "kappa=0.3", "sigma=0"),
        create(new CirProcessKind(), "kappa=0.3", "theta=0.04", "current_rate=0.01", "sigma=0"))) {
      double plan = process.output() == Output.FACTOR ? 1 : 0;
      for (Paths paths : List.of(Paths.realWorld(process, 20, 3, 10), Paths.riskNeutral(process, 20, 3, 10))) {
        assertThat(paths.each(path -> Math.abs(paths.at(3, 0, path) - plan) + Math.abs(paths.integral(3, path))))
            .containsOnly(0);
      }
    }
  }

  /** The shock without drift is divided by exp(m + v / 2) and the factor by the mean, which differ a little. */
  @Test
  void eachEquityProcessFallsAsItsShockSays() {
    boolean[] turbulent = {false};
    String prices = Synthetic.prices(Synthetic.Calendar.MONTHS, 400, () -> {
      turbulent[0] ^= random.nextDouble() < 0.1;
      return 0.01 + (turbulent[0] ? 0.06 : 0.025) * random.nextGaussian();
    });
    for (ModelKind kind : List.of(new GbmKind(), new MertonKind(), new ArchKind(), new GarchKind(), new RslnKind())) {
      Fit fit = Fits.fit(kind, prices);
      Paths paths = Paths.realWorld(fit.process().orElseThrow(), PATHS, 1);
      Paths.checkMean(paths.in(1), 1);
      double bound = 1 - Fits.value(fit, "shock_without_drift");
      Paths.checkMean(paths.each(path -> paths.at(1, 0, path) < bound ? 1 : 0), 0.005, 0.001);
    }
  }

  @Test
  void aPortfolioOfOneShareHasItsYearlyVolatility() {
    double[] prices = {100, 100};
    Fit fit = Fits.fit(new CapmKind(), Synthetic.table("market,share", Synthetic.Calendar.MONTHS, 200, date -> {
      double market = 0.04 * random.nextGaussian();
      prices[0] *= Math.exp(market);
      prices[1] *= Math.exp(1.2 * market + 0.03 * random.nextGaussian());
      return prices;
    }));
    double sigma = Math.hypot(
        Fits.value(fit, "beta") * Fits.value(fit, "market_sigma"), Fits.cell(fit, "shares", "share", "residual_sigma"));
    check(fit.process().orElseThrow(), Output.FACTOR, 2, Math.sqrt(Math.expm1(sigma * sigma)));
  }

  @Test
  void eachRateProcessSpansItsFitsShifts() {
    String rates = autoregression("rate");
    double[] level = {0.03};
    String curves = Synthetic.table("1Y,2Y,5Y,10Y,20Y", Synthetic.Calendar.MONTHS, 120, date -> {
      level[0] = 0.003 + 0.9 * level[0] + 0.002 * random.nextGaussian();
      return Arrays.stream(new double[] {-0.01, -0.007, -0.003, -0.001, 0})
          .map(spread -> level[0] + spread + 1e-4 * random.nextGaussian()).toArray();
    });
    for (Fit fit : List.of(Fits.fit(new VasicekKind(), rates), Fits.fit(new CirKind(), rates),
        Fits.fit(new DieboldLiKind(), curves), Fits.fit(new MarkovNelsonSiegelKind(), curves))) {
      // The shifts are of annual rates near 3%, and two of the laws are not quite normal.
      double deviation = (Fits.cell(fit, "shifts", 2, "up") + Fits.cell(fit, "shifts", 2, "down")) / (2 * QUANTILE);
      assertThat(fit.process().orElseThrow().deviation(1, 2).orElseThrow() * 1.03 / deviation)
          .isCloseTo(1, within(0.02));
    }
    // On the forwards, the third year's curve has only the first year's risk.
    assertThat(Fits.fit(new DieboldLiKind(), curves, "later_years=forwards").process().orElseThrow().deviation(3, 2))
        .isNotEqualTo(Fits.fit(new DieboldLiKind(), curves).process().orElseThrow().deviation(3, 2));
  }

  @ParameterizedTest
  @CsvSource({"rate,level,SHIFT", "share,log,SHIFT", "money,level,FACTOR", "frequency,log,FACTOR"})
  void anAutoregressionShiftsRatesAndScalesOtherLevels(String unit, String scale, Output output) {
    Fit fit = Fits.fit(new Ar1Kind(), autoregression("value"), "unit=" + unit, "scale=" + scale);
    double phi = Fits.value(fit, "phi");
    double variance = Math.pow(Fits.value(fit, "sigma"), 2) * (1 - Math.pow(phi, 24)) / (1 - phi * phi);
    double forecast = Fits.value(fit, "forecast");
    double deviation = scale.equals("log") ? forecast * Math.sqrt(Math.expm1(variance)) : Math.sqrt(variance);
    check(fit.process().orElseThrow(), output, 1, output == Output.SHIFT ? deviation : deviation / forecast);
  }

  @Test
  void aLevelThatIsNotPositiveHasNoFactor() {
    assertThat(Fits.fit(new Ar1Kind(), autoregression("value").replace(",0.", ",-0.")).process()).isEmpty();
  }

  @Test
  void premiumRiskScalesTheClaims() {
    Fit fit = Fits.fit(new PremiumRiskKind(),
        "year,premium,ultimate\n2020,100,70\n2021,100,90\n2022,100,80\n2023,100,70\n2024,100,90\n");
    // The claims have mean 80 and a sample deviation of 10.
    check(fit.process().orElseThrow(), Output.FACTOR, 2, 0.125);
  }

  private String autoregression(String header) {
    return Synthetic.path(
        header, Synthetic.Calendar.MONTHS, 240, 0.03, value -> 0.0015 + 0.95 * value + 0.0015 * random.nextGaussian());
  }

  private static RandomProcess create(ProcessKind kind, String... settings) {
    return kind.create(Fits.arguments(kind, settings));
  }

  private static void check(RandomProcess process, Output output, int year, double deviation) {
    assertThat(process.output()).isEqualTo(output);
    assertThat(process.deviation(year, 0).orElseThrow()).isCloseTo(deviation, within(1e-10));
    Paths paths = Paths.realWorld(process, PATHS, year);
    Paths.checkMoments(paths.in(year), output == Output.FACTOR ? 1 : 0, deviation);
    assertThat(paths.correlationWithScore(paths.in(1))).isGreaterThan(0.95);
  }
}
