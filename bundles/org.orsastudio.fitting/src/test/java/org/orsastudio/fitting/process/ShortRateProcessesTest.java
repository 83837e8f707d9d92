package org.orsastudio.fitting.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.CoxIngersollRoss;

/** The bond prices are those of Vasicek (1977) and of Cox, Ingersoll and Ross (1985), written out again here. */
class ShortRateProcessesTest {

  private static final int PATHS = 20_000;

  /** A year of the process with kappa Δ and sigma Δ^1.5 is a step of Δ years, with rates counted per step. */
  @ParameterizedTest
  @CsvSource({"0.15,1", "0.15,2", "0.15,12", "3,1", "3,4", "0.001,1", "0,1", "0,4"})
  void vasicekPricesBondsAtAnyStep(double kappa, int steps) {
    double sigma = 0.03;
    RandomProcess process = new VasicekProcess(kappa / steps, sigma / Math.pow(steps, 1.5));
    int years = 10 * steps;
    Paths paths = Paths.realWorld(process, PATHS, years, 5 * steps);
    // From a rate of 0 that reverts to 0, a bond's price is exp(Var(I) / 2).
    Paths.checkMoments(paths.each(path -> paths.integral(years, path)), 0, sigma * Math.sqrt(squares(kappa, 10)));
    Paths.checkMean(paths.each(path -> Math.exp(-paths.integral(years, path))),
        Math.exp(sigma * sigma * squares(kappa, 10) / 2));
    double deviation = sigma * Math.sqrt(duration(2 * kappa, 10)) * duration(kappa, 5) / 5 / steps;
    Paths.checkMoments(paths.in(years), 0, deviation);
    assertThat(process.deviation(years, 5 * steps).orElseThrow()).isCloseTo(deviation, within(1e-12));
    assertThat(paths.correlationWithScore(paths.in(1))).isCloseTo(1, within(1e-9));
    checkDeflatedBonds(Paths.riskNeutral(process, PATHS, years, 5 * steps), years, 5 * steps, 0);
  }

  /** Both measures take the same draws, so their gap is the convexity term, free of Monte Carlo error. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.0019, 0.0021, 0.15, 25})
  void theRiskNeutralShiftIsThatOfHullAndWhite(double kappa) {
    RandomProcess process = new VasicekProcess(kappa, 0.01);
    Paths real = Paths.realWorld(process, 2, 7, 20);
    Paths neutral = Paths.riskNeutral(process, 2, 7, 20);
    assertThat(neutral.integral(7, 1) - real.integral(7, 1)).isCloseTo(1e-4 * squares(kappa, 7) / 2, within(1e-11));
    assertThat(20 * (neutral.at(7, 0, 1) - real.at(7, 0, 1)))
        .isCloseTo(1e-4 * (squares(kappa, 27) - squares(kappa, 20) - squares(kappa, 7)) / 2, within(1e-11));
  }

  /** The degrees of freedom are 10, 1.6, exactly 1 and 0.22; below 2 the Feller condition fails. */
  @ParameterizedTest
  @CsvSource({
      "0.4,0.04,0.08,1", "0.4,0.04,0.08,12", "0.4,0.04,0.2,4", "0.25,0.0625,0.25,4", "0.1,0.05,0.3,1", "0.1,0.05,0.3,4",
      "0.1,0.05,0.3,12"})
  void cirPricesBondsAtAnyStep(double kappa, double theta, double sigma, int steps) {
    RandomProcess process = new CirProcess(new CoxIngersollRoss(kappa, theta, sigma, 0), 0.02, steps);
    // Each step leaves out a variance of sigma² r Δ³ / 12, and the mean rate stays below theta.
    double bias = 10 * sigma * sigma * theta / (24 * steps * steps);
    Paths paths = Paths.realWorld(process, PATHS, 10, 5);
    double meanIntegral = 10 * theta + (0.02 - theta) * duration(kappa, 10);
    double price = cirPrice(kappa, kappa * theta, sigma, 10).applyAsDouble(0.02);
    Paths.checkMean(paths.each(path -> paths.integral(10, path)), 0);
    Paths.checkMean(paths.each(path -> Math.exp(-meanIntegral - paths.integral(10, path))), price, bias);
    double kept = Math.exp(-3 * kappa);
    double deviation = cirLoading(kappa, sigma)
        * sigma * Math.sqrt(0.02 * (kept - kept * kept) / kappa + theta * (1 - kept) * (1 - kept) / (2 * kappa));
    Paths.checkMoments(paths.in(3), 0, deviation);
    assertThat(process.deviation(3, 5).orElseThrow()).isCloseTo(deviation, within(1e-12));
    // A rate that often touches zero within a step follows the score only loosely.
    assertThat(paths.correlationWithScore(paths.in(1))).isGreaterThan(steps == 12 ? 0.6 : 0.1);
    checkDeflatedBonds(Paths.riskNeutral(process, PATHS, 10, 5), 10, 5, bias);
  }

  /** The risk-neutral speed is 0.1, 0 and -0.05. */
  @ParameterizedTest
  @ValueSource(doubles = {-0.2, -0.3, -0.35})
  void cirUsesItsPriceOfRiskInPricesOnly(double lambda) {
    RandomProcess process = new CirProcess(new CoxIngersollRoss(0.3, 0.03, 0.08, lambda), 0.02, 4);
    checkDeflatedBonds(Paths.riskNeutral(process, PATHS, 5, 5), 5, 5, 0);
    double kept = Math.exp(-0.3);
    Paths.checkMoments(Paths.realWorld(process, PATHS, 1, 5).in(1), 0, cirLoading(0.3 + lambda, 0.08)
        * 0.08 * Math.sqrt(0.02 * (kept - kept * kept) / 0.3 + 0.03 * (1 - kept) * (1 - kept) / 0.6));
  }

  @ParameterizedTest
  @CsvSource({"0.1,1", "0.3,1", "0.3,12"})
  void theCirRateIsANoncentralChiSquared(double sigma, int steps) {
    RandomProcess process = new CirProcess(new CoxIngersollRoss(0.1, 0.05, sigma, 0), 0.02, steps);
    Paths paths = Paths.realWorld(process, 5 * PATHS, 1, 5);
    double scale = sigma * sigma * duration(0.1, 1) / 4;
    PoissonDistribution counts = new PoissonDistribution(0.02 * Math.exp(-0.1) / scale / 2);
    double loading = cirLoading(0.1, sigma);
    for (double bound : new double[] {0.001, 0.02, 0.06}) {
      double probability = 0;
      for (int count = 0; count < 50; count++) {
        probability += counts.probability(count)
            * new ChiSquaredDistribution(0.02 / (sigma * sigma) + 2 * count).cumulativeProbability(bound / scale);
      }
      double shift = loading * (bound - 0.05 + 0.03 * Math.exp(-0.1));
      Paths.checkMean(paths.each(path -> paths.at(1, 0, path) < shift ? 1 : 0), probability);
    }
  }

  @Test
  void theScoreStillDrivesARateThatRevertsWithinDays() {
    Paths paths = Paths.realWorld(
        new CirProcess(new CoxIngersollRoss(24, 0.03, 0.15, 0), 0.02, CirProcess.advisedSteps(24)), 2000, 1, 1);
    assertThat(paths.correlationWithScore(paths.in(1))).isGreaterThan(0.95);
    Paths.checkMean(paths.in(1, 1), 0);
  }

  @Test
  void aTinyVolatilityGivesATinyDeparture() {
    Paths paths = Paths.riskNeutral(new CirProcess(new CoxIngersollRoss(0.2, 0.05, 1e-9, 0), 0.02, 12), 10, 3, 10);
    assertThat(paths.at(3, 0, 9)).isCloseTo(0, within(1e-8));
    assertThat(paths.integral(3, 9)).isCloseTo(0, within(1e-8));
  }

  /** The outputs are added to today's forwards, so a deflated price over today's price has mean 1. */
  private static void checkDeflatedBonds(Paths paths, int years, int maturity, double bias) {
    for (int year : new int[] {1, years}) {
      Paths.checkMean(paths.each(path -> Math.exp(-paths.integral(year, path))), 1, bias);
      Paths.checkMean(
          paths.each(path -> Math.exp(-paths.integral(year, path) - maturity * paths.at(year, 0, path))), 1, bias);
    }
  }

  private static double duration(double kappa, double years) {
    return kappa == 0 ? years : -Math.expm1(-kappa * years) / kappa;
  }

  /** The variance of the integral of the short rate, for a sigma of 1. */
  private static double squares(double kappa, double years) {
    return kappa == 0 ? Math.pow(years, 3) / 3
        : (years - 2 * duration(kappa, years) + duration(2 * kappa, years)) / (kappa * kappa);
  }

  /** What the short rate adds to the five-year zero rate. */
  private static double cirLoading(double speed, double sigma) {
    return -Math.log(cirPrice(speed, 0, sigma, 5).applyAsDouble(1)) / 5;
  }

  private static DoubleUnaryOperator cirPrice(double speed, double inflow, double sigma, double maturity) {
    double gamma = Math.sqrt(speed * speed + 2 * sigma * sigma);
    double denominator = (gamma + speed) * Math.expm1(gamma * maturity) + 2 * gamma;
    double scale = 2 * gamma * Math.exp((gamma + speed) * maturity / 2) / denominator;
    return rate -> Math.pow(scale, 2 * inflow / (sigma * sigma))
        * Math.exp(-2 * Math.expm1(gamma * maturity) / denominator * rate);
  }
}
