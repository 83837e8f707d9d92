package org.orsastudio.fitting.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.math.RiskMeasure;
import org.orsastudio.math.Sample;

class ShortRateModelsTest {

  private static final RiskMeasure VAR = new RiskMeasure(false, 0.995);
  private static final int PATHS = 20_000;

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);

  @Test
  void vasicekReproducesThePublishedRegressionInYearlyTerms() {
    Vasicek daily = Vasicek.ofRegression(0.002067, 0.935192, 0.001306, 1);
    assertThat(daily.kappa()).isCloseTo(0.067003, within(1e-6));
    assertThat(daily.theta()).isCloseTo(0.031894, within(1e-6));
    assertThat(daily.sigma()).isCloseTo(0.00134999, within(1e-8));
    Vasicek yearly = Vasicek.ofRegression(0.002067, 0.935192, 0.001306, 1 / 365.0);
    assertThat(yearly.kappa()).isCloseTo(24.46, within(0.005));
    assertThat(yearly.sigma()).isCloseTo(0.0258, within(5e-5));
  }

  @Test
  void aYearOfVasicekIsNotADay() {
    Vasicek model = new Vasicek(0.016146 * 252, 0.02735, 0.001262 * Math.sqrt(252), 0);
    assertThat(model.low(0.03, 1, VAR)).isCloseTo(0.0093, within(5e-5));
    assertThat(model.high(0.03, 1, VAR)).isCloseTo(0.0455, within(5e-5));
    assertThat(model.low(0.03, 1 / 252.0, VAR)).isCloseTo(0.0268, within(1e-4));
    assertThat(model.high(0.03, 1 / 252.0, VAR)).isCloseTo(0.0332, within(1e-4));
  }

  @Test
  void cirReproducesTheDerivedCurve() {
    CoxIngersollRoss model = new CoxIngersollRoss(0.3048, 0.0579, 0.00316, -0.0027);
    assertThat(DoubleStream.of(1, 5, 10, 30).map(maturity -> model.zeroRate(0.0313, maturity)).toArray())
        .containsExactly(new double[] {0.03501, 0.04443, 0.049877, 0.05542}, within(5e-6));
    assertThat(Math.exp(-10 * model.zeroRate(0.0313, 10))).isCloseTo(0.607275, within(5e-7));
    assertThat(new CoxIngersollRoss(200, 0.03, 0.02, 0).zeroRate(0.03, 30)).isCloseTo(0.03, within(1e-7));
  }

  /** Expected values come from SciPy's ncx2. The second model fails the Feller condition. */
  @ParameterizedTest
  @CsvSource({"0.3,0.04,0.06,0.0130350033,0.0603694952,0.06461435", "0.2,0.02,0.25,0,0.1965581316,0.23354238",
      "24,0.03,0.02,0.0287277410,0.0313035631,0.03146668"})
  void cirQuantiles(double kappa, double theta, double sigma, double low, double high, double tailMean) {
    CoxIngersollRoss model = new CoxIngersollRoss(kappa, theta, sigma, 0);
    assertThat(model.low(0.03, 1, VAR)).isCloseTo(low, within(1e-9));
    assertThat(model.high(0.03, 1, VAR)).isCloseTo(high, within(1e-9));
    assertThat(model.high(0.03, 1, new RiskMeasure(true, 0.995))).isCloseTo(tailMean, within(1e-8));
  }

  @Test
  void cirDensityMatchesSciPy() {
    assertThat(new CoxIngersollRoss(0.3, 0.04, 0.06, 0).logDensity(0.03, 1, 0.0301))
        .isCloseTo(3.78608417, within(1e-7));
    assertThat(new CoxIngersollRoss(0.2, 0.02, 0.25, 0).logDensity(0.03, 1, 0.0301))
        .isCloseTo(2.03742715, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 12})
  void drawsHaveTheSameLawAtAnyStep(int stepsPerYear) {
    for (ShortRateModel model : models()) {
      double bound = model.high(0.03, 2, new RiskMeasure(false, 0.9));
      double[] ends = DoubleStream.generate(() -> path(model, stepsPerYear, 2)[2 * stepsPerYear])
          .limit(PATHS).toArray();
      Sample sample = Sample.of(ends);
      assertThat(sample.mean()).isCloseTo(model.mean(0.03, 2), within(4 * sample.meanError()));
      assertThat(Arrays.stream(ends).filter(end -> end > bound).count() / (double) PATHS).isCloseTo(0.1, within(0.008));
    }
  }

  @Test
  void simulatedBondPricesMatchTheClosedForms() {
    for (ShortRateModel model : models()) {
      Sample prices = Sample.sorting(DoubleStream.generate(() -> {
        double[] rates = path(model, 6, 5);
        return Math.exp(-(StatUtils.sum(rates) - (rates[0] + rates[30]) / 2) / 6);
      }).limit(PATHS).toArray());
      assertThat(prices.mean()).isCloseTo(Math.exp(-5 * model.zeroRate(0.03, 5)), within(4 * prices.meanError()));
    }
  }

  private static List<ShortRateModel> models() {
    return List.of(new Vasicek(0.3, 0.04, 0.04, 0), new CoxIngersollRoss(0.3, 0.04, 0.06, 0),
        new CoxIngersollRoss(0.2, 0.02, 0.25, 0));
  }

  private double[] path(ShortRateModel model, int stepsPerYear, int years) {
    return DoubleStream.iterate(0.03, rate -> model.next(rate, 1.0 / stepsPerYear, random))
        .limit(years * stepsPerYear + 1).toArray();
  }
}
