package org.orsastudio.fitting.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.Step;
import org.orsastudio.api.fit.TestResult;

class InsuranceKindsTest {

  private static final String PREMIUMS = """
      year,premium,ultimate
      2017,100,71
      2018,108,80
      2019,115,76
      2020,126,97
      2021,131,90
      2022,140,109
      2023,152,104
      2024,160,121
      """;

  private final Random random = new Random(31);

  @Test
  void premiumRiskMatchesAnIndependentCalculation() {
    Fit squares = Fits.fit(new PremiumRiskKind(), PREMIUMS, "next_premium=170");
    Fits.check(squares, "sigma", 0.0386256, 5e-8);
    Fits.check(squares, "loss_ratio", 748.0 / 1032, 1e-12);
    assertThat(squares.tests()).extracting(TestResult::name)
        .contains("Zero intercept", "Shapiro-Wilk", "Anderson-Darling");
    Fits.check(Fits.fit(new PremiumRiskKind(), PREMIUMS, "next_premium=170", "method=likelihood"),
        "sigma", 0.0363522, 5e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"least_squares", "likelihood"})
  void premiumRiskRecoversItsParameters(String method) {
    String years = Synthetic.table("premium,ultimate", Synthetic.Calendar.YEARS, 2000, row -> {
      double premium = 1e8 * (1 + 3 * random.nextDouble());
      double variance = Math.log1p(1e6 / premium);
      return new double[] {premium, premium * Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2)};
    });
    Fit fit = Fits.fit(new PremiumRiskKind(), years, "method=" + method, "next_premium=1e8");
    Fits.check(fit, "sigma", 0.1, 0.006);
    // The exact lognormal multiplier at a sigma of 10%.
    Fits.check(fit, "shock", 0.286554, 0.02);
  }

  @Test
  void premiumRiskNamesWhatIsDoubtful() {
    PremiumRiskKind kind = new PremiumRiskKind();
    assertThat(Fits.warnings(Fits.fit(kind, PREMIUMS))).contains("for the last premium, 160");
    assertThat(Fits.warnings(Fits.fit(kind, PREMIUMS, "next_premium=170e6"))).contains("the same unit as the table");
    Fits.refuses("it has 4 years", kind, PREMIUMS, "start=2021");
    Fits.refuses("must be an amount above zero", kind, PREMIUMS.replace(",76", ",0"), "method=likelihood");
    Fits.refuses("the same in every year", kind, "premium,ultimate\n10,7\n20,14\n30,21\n40,28\n50,35");
    Fits.refuses("several rows", kind, PREMIUMS.replace("2017,", "2018-06,"));
  }

  @ParameterizedTest
  @EnumSource(names = {"DAYS", "MONTHS", "YEARS"})
  void ar1RecoversItsParametersAndForecastsAYear(Synthetic.Calendar calendar) {
    Fit fit = Fits.fit(new Ar1Kind(), Synthetic.path("frequency", calendar, 3000, 0.02,
        value -> 0.008 + 0.6 * value + 0.001 * random.nextGaussian()), "unit=frequency");
    Fits.check(fit, "phi", 0.6, 0.05);
    Fits.check(fit, "sigma", 0.001, 5e-5);
    Fits.check(fit, "long_run_mean", 0.02, 2e-4);
    double kept = Math.pow(0.6, 1 / calendar.step);
    double forecast = 0.02 + kept * (Fits.value(fit, "last") - 0.02);
    Fits.check(fit, "forecast", forecast, 2e-4);
    Fits.check(fit, "high", forecast + 2.5758 * 0.001 * Math.sqrt((1 - kept * kept) / 0.64), 3e-4);
    assertThat(Fits.estimate(fit, "forecast").unit()).isEqualTo(Unit.FREQUENCY);
  }

  @Test
  void aCostThatOnlyGrowsIsARandomWalk() {
    String costs = "year,cost\n2018,100\n2019,103\n2020,108\n2021,112\n2022,120\n2023,127\n2024,138";
    Fit fit = Fits.fit(new Ar1Kind(), costs);
    Fits.check(fit, "phi", 1, 0);
    Fits.check(fit, "forecast", 138 + 38.0 / 6, 1e-9);
    assertThat(Fits.warnings(fit)).contains("does not return to a mean");
    Fit logs = Fits.fit(new Ar1Kind(), costs, "scale=log");
    Fits.check(logs, "forecast", 138 * Math.pow(1.38, 1.0 / 6) * Math.exp(Math.pow(Fits.value(logs, "sigma"), 2) / 2),
        1e-9);
  }

  @Test
  void lossesFollowTheQuantileConvention() {
    String losses = IntStream.rangeClosed(1, 200).mapToObj(Integer::toString)
        .collect(Collectors.joining("\n", "loss\n", ""));
    Fit fit = Fits.fit(new LossesKind(), losses, "level=0.95");
    Fits.check(fit, "var", 190, 0);
    Fits.check(fit, "tvar", 195.5, 1e-9);
    Fits.check(fit, "mean_excess", 5.5, 1e-9);
    double deviation = Math.sqrt(200 * 201 / 12.0);
    Fits.check(fit, "var_normal", 100.5 + 1.644854 * deviation, 1e-4);
    Fits.check(fit, "var_simulated", 100.5 + 1.644854 * deviation, 4 * Fits.value(fit, "var_simulated_error"));
    Fits.check(fit, "tvar_simulated", 100.5 + 2.062713 * deviation, 4 * Fits.value(fit, "tvar_simulated_error"));
    assertThat(Fits.warnings(fit)).doesNotContain("too few");
    assertThat(Fits.warnings(Fits.fit(new LossesKind(), losses, "level=0.999"))).contains("just the worst one");
    Fits.refuses("does not say what it holds", new LossesKind(), losses.replace("loss", "amount"));
  }

  @Test
  void theLossOfAPriceHoldsForItsStepAndTheShockForAYear() {
    String prices = Synthetic.prices(Synthetic.Calendar.MONTHS, 3000, () -> 0.05 * random.nextGaussian());
    Fit fit = Fits.fit(new LossesKind(), prices, "level=0.95", "law=lognormal");
    assertThat(Fits.estimate(fit, "var").per()).contains(Step.MONTH);
    Fits.check(fit, "var", -Math.expm1(-1.644854 * 0.05), 0.006);
    Fits.check(fit, "var_simulated", -Math.expm1(-1.644854 * 0.05), 0.006);
    Fits.check(fit, "shock", Fits.value(Fits.fit(new GbmKind(), prices, "level=0.95"), "shock"), 0.005);
  }
}
