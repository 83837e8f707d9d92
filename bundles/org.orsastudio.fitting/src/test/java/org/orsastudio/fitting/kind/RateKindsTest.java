package org.orsastudio.fitting.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.fitting.model.CoxIngersollRoss;
import org.orsastudio.fitting.model.ShortRateModel;
import org.orsastudio.fitting.model.Vasicek;

/** Tolerances on recovered parameters are three to four standard errors. */
class RateKindsTest {

  private static final int MOVES = 5000;
  private static final double[] MATURITIES = {0.25, 1, 2, 5, 10, 20};
  private static final String TENORS = "3M,1Y,2Y,5Y,10Y,20Y";

  private final Random random = new Random(21);

  @ParameterizedTest
  @EnumSource
  void vasicekRecoversYearlyParameters(Synthetic.Calendar calendar) {
    double kappa = Math.max(0.6, 0.05 / calendar.step);
    Fit fit = Fits.fit(new VasicekKind(), vasicek(calendar, kappa, 0.03));
    Fits.check(fit, "kappa", kappa, 0.3 * kappa);
    Fits.check(fit, "theta", 0.03, 0.003);
    Fits.check(fit, "sigma", 0.008, 0.0004);
    double last = Fits.value(fit, "current_rate");
    assertThat(Fits.value(fit, "rate_high")).isCloseTo(0.03 + (last - 0.03) * Math.exp(-kappa)
        + 2.5758 * 0.008 * Math.sqrt((1 - Math.exp(-2 * kappa)) / (2 * kappa)), withinPercentage(8));
  }

  @ParameterizedTest
  @CsvSource({"WEEKDAYS,likelihood", "MONTHS,likelihood", "YEARS,likelihood", "DAYS,regression", "YEARS,regression"})
  void cirRecoversYearlyParameters(Synthetic.Calendar calendar, String method) {
    // The sum of the squares of twelve Ornstein-Uhlenbeck processes is a CIR process with 4 kappa theta = 12 sigma².
    double kappa = Math.max(0.6, 0.05 / calendar.step);
    double sigma = Math.sqrt(kappa * 0.03 / 3);
    double kept = Math.exp(-kappa * calendar.step / 2);
    double[] parts = DoubleStream.generate(() -> 0.05).limit(12).toArray();
    Fit fit = Fits.fit(new CirKind(), Synthetic.path("rate", calendar, MOVES, 0.03, rate -> {
      Arrays.setAll(parts, part -> kept * parts[part] + 0.05 * Math.sqrt(1 - kept * kept) * random.nextGaussian());
      return StatUtils.sumSq(parts);
    }), "method=" + method);
    Fits.check(fit, "kappa", kappa, 0.3 * kappa);
    Fits.check(fit, "theta", 0.03, 0.004);
    Fits.check(fit, "sigma", sigma, 0.05 * sigma);
    assertThat(fit.tests()).filteredOn(test -> test.name().equals("Jarque-Bera"))
        .allMatch(test -> test.statistic() < 12);
  }

  @Test
  void shocksAreTheShiftsOverTodaysCurve() {
    String history = vasicek(Synthetic.Calendar.MONTHS, 0.3, 0.03);
    Fit fit = Fits.fit(new VasicekKind(), history, "current_rate=0.03", "curve=maturity,zero_rate\n1,0.031\n10,0.04");
    assertThat(Fits.cell(fit, "shocks", 10, "up") * 0.04).isCloseTo(Fits.cell(fit, "shifts", 10, "up"), within(1e-12));
    // A zero rate moves by (1 - exp(-kappa t)) / (kappa t) of the short rate, in continuous compounding.
    double kappa = Fits.value(fit, "kappa");
    assertThat(Fits.cell(fit, "shifts", 10, "down")).isCloseTo(
        1.04 * (0.03 - Fits.value(fit, "rate_low")) * -Math.expm1(-10 * kappa) / (10 * kappa), withinPercentage(0.5));
    assertThat(Fits.warnings(Fits.fit(new VasicekKind(), history))).contains("no curve is given");
  }

  @Test
  void thePriceOfRiskOfAModelsOwnCurveIsFound() {
    String history = vasicek(Synthetic.Calendar.MONTHS, 0.4, 0.06);
    for (ModelKind kind : List.of(new VasicekKind(), new CirKind())) {
      Fit plain = Fits.fit(kind, history);
      double kappa = Fits.value(plain, "kappa");
      double theta = Fits.value(plain, "theta");
      double sigma = Fits.value(plain, "sigma");
      ShortRateModel model = kind instanceof CirKind
          ? new CoxIngersollRoss(kappa, theta, sigma, -0.15)
          : new Vasicek(kappa, theta, sigma, -0.15);
      String curve = IntStream.rangeClosed(1, 15).mapToObj(year -> year + "," + Math.expm1(model.zeroRate(0.05, year)))
          .collect(Collectors.joining("\n", "curve=maturity,zero_rate\n", ""));
      Fit fit = Fits.fit(kind, history, curve, "current_rate=0.05");
      Fits.check(fit, "lambda", -0.15, 1e-6);
      Fits.check(fit, "curve_error", 0, 1e-7);
    }
  }

  @Test
  void negativeRatesHaveShiftsButNoRelativeShocks() {
    String history = vasicek(Synthetic.Calendar.MONTHS, 0.6, -0.002);
    Fit fit = Fits.fit(new VasicekKind(), history, "current_rate=-0.003");
    assertThat(fit.tables()).extracting(EstimateTable::name).contains("shifts").doesNotContain("shocks");
    assertThat(Fits.warnings(fit)).contains("a relative shock has no meaning");
    Fits.refuses("cir needs rates above zero", new CirKind(), history);
  }

  @Test
  void historiesWithoutReversionAreRefused() {
    String rising = Synthetic.path("rate", Synthetic.Calendar.MONTHS, 60, 0.01,
        rate -> 1.03 * rate + 1e-4 * random.nextGaussian());
    String flat = Synthetic.path("rate", Synthetic.Calendar.MONTHS, 60, 0.01, rate -> rate);
    for (ModelKind kind : List.of(new VasicekKind(), new CirKind())) {
      Fits.refuses("no mean reversion", kind, rising);
      Fits.refuses("is constant", kind, flat);
    }
  }

  @Test
  void barePercentagesAreRefusedUntilDeclared() {
    String percent = Synthetic.path("rate", Synthetic.Calendar.MONTHS, 200, 3,
        rate -> 1.5 + 0.5 * rate + 0.1 * random.nextGaussian());
    Fits.refuses("set quoted to percent", new VasicekKind(), percent);
    Fits.check(Fits.fit(new VasicekKind(), percent, "quoted=percent"), "theta", 0.03, 0.0005);
    assertThat(Fits.warnings(Fits.fit(new VasicekKind(), vasicek(Synthetic.Calendar.YEARS, 1, 0.03), "quoted=percent")))
        .contains("100 times too low");
  }

  @Test
  void nelsonSiegelRecoversAnExactCurve() {
    double[] rates = curve(new double[] {0.045, -0.02, 0.015}, 0.6);
    Fit fit = Fits.fit(new NelsonSiegelKind(), IntStream.range(0, rates.length)
        .mapToObj(row -> MATURITIES[row] + "," + rates[row])
        .collect(Collectors.joining("\n", "maturity,zero_rate\n", "")));
    Fits.check(fit, "beta0", 0.045, 1e-7);
    Fits.check(fit, "beta1", -0.02, 1e-7);
    Fits.check(fit, "beta2", 0.015, 1e-7);
    Fits.check(fit, "decay", 0.6, 1e-5);
    Fits.refuses("needs at least 5", new NelsonSiegelKind(), "maturity,zero_rate\n1,0.02\n2,0.03\n5,0.035");
  }

  @ParameterizedTest
  @EnumSource(names = {"WEEKDAYS", "MONTHS", "YEARS"})
  void dieboldLiRecoversCorrelatedFactors(Synthetic.Calendar calendar) {
    Fit fit = Fits.fit(new DieboldLiKind(), curves(calendar, 3000, () -> 0.7308));
    Fits.check(fit, "beta0_phi", 0.9, 0.03);
    Fits.check(fit, "beta1_phi", 0.8, 0.04);
    Fits.check(fit, "beta2_phi", 0.5, 0.06);
    Fits.check(fit, "beta0_intercept", 0.005, 0.0015);
    Fits.check(fit, "beta1_sigma", 0.002, 0.0001);
    assertThat(Fits.cell(fit, "correlations", "level", "slope")).isCloseTo(-0.8, within(0.03));
    // The range of the one-year rate after a year, from the true parameters. Independent shocks would double it.
    int steps = (int) Math.round(1 / calendar.step);
    double slope = -Math.expm1(-0.7308) / 0.7308;
    double hump = slope - Math.exp(-0.7308);
    DoubleUnaryOperator sum = ratio -> (1 - Math.pow(ratio, steps)) / (1 - ratio);
    double deviation = 0.002 * Math.sqrt(sum.applyAsDouble(0.81) + slope * slope * sum.applyAsDouble(0.64)
        - 1.6 * slope * sum.applyAsDouble(0.72) + hump * hump * sum.applyAsDouble(0.25));
    assertThat(Fits.cell(fit, "shifts", 1, "up") + Fits.cell(fit, "shifts", 1, "down"))
        .isCloseTo(2 * 2.5758 * deviation, withinPercentage(12));
  }

  @ParameterizedTest
  @EnumSource(names = {"WEEKDAYS", "MONTHS", "YEARS"})
  void theMarkovVariantRecoversItsChain(Synthetic.Calendar calendar) {
    boolean[] fast = {false};
    Fit fit = Fits.fit(new MarkovNelsonSiegelKind(), curves(calendar, 800, () -> {
      fast[0] ^= random.nextDouble() < (fast[0] ? 0.2 : 0.1);
      return fast[0] ? 1.2 : 0.4;
    }), "states=2");
    assertThat(Fits.cell(fit, "decays", 1, "decay")).isCloseTo(0.4, within(1e-4));
    assertThat(Fits.cell(fit, "decays", 2, "decay")).isCloseTo(1.2, within(1e-4));
    assertThat(Fits.cell(fit, "transitions", 1, "to_2")).isCloseTo(0.1, within(0.045));
    assertThat(Fits.cell(fit, "transitions", 2, "to_1")).isCloseTo(0.2, within(0.08));
    Fits.check(fit, "beta1_phi", 0.8, 0.07);
    assertThat(fit.tests()).anyMatch(test -> test.name().equals("Markov order") && test.statistic() < 14);
    assertThat(Fits.cell(fit, "backtest", 1, "markov_decay")).isBetween(0.001, 0.004);
  }

  @Test
  void aDecayThatRemembersTwoStepsFailsTheMarkovTest() {
    int[] time = {0};
    String history = curves(Synthetic.Calendar.MONTHS, 100, () -> time[0]++ % 4 < 2 ? 0.4 : 1.2);
    assertThat(Fits.warnings(Fits.fit(new MarkovNelsonSiegelKind(), history, "states=2")))
        .contains("depend on more than the last one");
  }

  @Test
  void aMaturityNeedsItsUnit() {
    String history = curves(Synthetic.Calendar.MONTHS, 30, () -> 0.7);
    Fits.refuses("column 'long' is not a maturity", new DieboldLiKind(), history.replace("20Y", "long"));
    Fits.refuses("has the same maturity", new DieboldLiKind(), history.replace("3M", "12M"));
  }

  private String vasicek(Synthetic.Calendar calendar, double kappa, double theta) {
    double kept = Math.exp(-kappa * calendar.step);
    return Synthetic.path("rate", calendar, MOVES, theta, rate ->
        theta + kept * (rate - theta) + 0.008 * Math.sqrt((1 - kept * kept) / (2 * kappa)) * random.nextGaussian());
  }

  private String curves(Synthetic.Calendar calendar, int dates, DoubleSupplier decay) {
    double[] factors = {0.05, -0.02, 0.03};
    return Synthetic.table(TENORS, calendar, dates, date -> {
      double common = random.nextGaussian();
      factors[0] = 0.005 + 0.9 * factors[0] + 0.002 * common;
      factors[1] = -0.004 + 0.8 * factors[1] + 0.002 * (-0.8 * common + 0.6 * random.nextGaussian());
      factors[2] = 0.015 + 0.5 * factors[2] + 0.002 * random.nextGaussian();
      return curve(factors, decay.getAsDouble());
    });
  }

  private static double[] curve(double[] factors, double decay) {
    return Arrays.stream(MATURITIES).map(maturity -> decay * maturity).map(scaled ->
        factors[0] + (factors[1] + factors[2]) * (1 - Math.exp(-scaled)) / scaled - factors[2] * Math.exp(-scaled))
        .toArray();
  }
}
