package org.orsastudio.fitting.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

/** Every kind on real series. Figures that are not published come from SciPy and statsmodels. */
@EnabledIfEnvironmentVariable(named = "ORSA_REFERENCE_DATA", matches = ".+", disabledReason = "needs reference data")
class KindsReferenceTest {

  private static final String MASI = "series/masi_daily.csv";
  private static final String ECB = "series/ecb_aaa_spot_month_end_2019_2024.csv";
  private static final String TREASURY = "series/us_treasury_monthly.csv";
  private static final String INTERBANK = "morocco/interbank_rate_daily_2018_2020.csv";

  @ParameterizedTest
  @CsvSource({"dem_gbp_returns,step=trading_days", "eurostoxx50_daily,seed=1", "masi_daily,seed=1"})
  void garchMatchesTheExpectedEstimates(String series, String setting) {
    Fit fit = Fits.fit(new GarchKind(), read("series/" + series + ".csv"), setting, "paths=1000");
    Table expected = read("series/garch_expected.csv", TableOptions.DEFAULT.where("series", series));
    Fit.Likelihood likelihood = fit.likelihood().orElseThrow();
    // The expected values are for returns in percent.
    Map<String, Double> found = Map.of("mu", 100 * Fits.value(fit, "mean"), "omega", 1e4 * Fits.value(fit, "omega"),
        "alpha", Fits.value(fit, "alpha"), "beta", Fits.value(fit, "beta"),
        "log_likelihood", likelihood.logLikelihood() - likelihood.observations() * Math.log(100));
    assertThat(expected.rows()).hasSize(found.size()).allSatisfy(row ->
        assertThat(found.get(row.text(expected.column("parameter"))))
            .isCloseTo(row.number(expected.column("value")), withinPercentage(0.002)));
  }

  @Test
  void equityModelsMatchIndependentFitsOfTheMonthlyMasi() {
    Table masi = read(MASI);
    Fit gbm = monthly(new GbmKind(), masi, 420.026802);
    Fits.check(gbm, "mu", 0.06945468, 1e-8);
    Fits.check(gbm, "sigma", 0.15124786, 1e-8);
    Fit merton = monthly(new MertonKind(), masi, 440.462669);
    Fits.check(merton, "lambda", 0.975653, 1e-4);
    Fits.check(merton, "jump_sigma", 0.0969291, 1e-5);
    Fit rsln = monthly(new RslnKind(), masi, 445.426444);
    Fits.check(rsln, "calm_exit", 1 - 0.97243931, 1e-5);
    Fits.check(rsln, "turbulent_sigma", Math.sqrt(70.19979246) / 100, 1e-5);
    Fits.check(monthly(new ArchKind(), masi, 422.579906, "order=2"), "alpha2", 0.119934, 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"masi_daily,as_given", "eurostoxx50_daily,monthly"})
  void equityModelsShareTheirObservationsAndNestGbm(String series, String sample) {
    Table prices = read("series/" + series + ".csv");
    Fit gbm = Fits.fit(new GbmKind(), prices, "sample=" + sample);
    assertThat(Fits.warnings(gbm)).contains("extreme values are more frequent");
    for (ModelKind kind : List.of(
        new MertonKind(), new ArchKind(), new GarchKind(), new RslnKind(), new LossesKind())) {
      Fit fit = Fits.fit(kind, prices, "sample=" + sample);
      assertThat(fit.data()).isEqualTo(gbm.data());
      assertThat(Fits.value(fit, "shock")).isCloseTo(Fits.value(gbm, "shock"), withinPercentage(50));
      fit.likelihood().ifPresent(likelihood ->
          assertThat(likelihood.logLikelihood()).isGreaterThan(gbm.likelihood().orElseThrow().logLikelihood()));
    }
  }

  @Test
  void centredJumpsCannotMatchTheMomentsOfTheEuroStoxx() {
    assertThatThrownBy(() -> Fits.fit(new MertonKind(), read("series/eurostoxx50_daily.csv"), "sample=monthly",
        "method=moments", "jumps=centred")).hasMessageContaining("no admissible solution");
  }

  @Test
  void capmOfTheMasiOnTheEuroStoxx() {
    Map<String, String> market = closes(read("series/eurostoxx50_daily.csv"));
    String joined = closes(read(MASI)).entrySet().stream()
        .map(day -> day.getKey() + "," + market.getOrDefault(day.getKey(), "") + "," + day.getValue())
        .collect(Collectors.joining("\n", "date,market,masi\n", ""));
    Fit fit = Fits.fit(new CapmKind(), joined, "sample=monthly", "end=2015-11");
    // One share's law is its own lognormal one, widened by the uncertainty of its estimates.
    double alone = Fits.value(Fits.fit(new GbmKind(), joined, "column=masi", "sample=monthly", "end=2015-11"), "shock");
    assertThat(Fits.value(fit, "shock")).isBetween(alone, alone + 0.03);
  }

  @Test
  void shortRateModelsMatchIndependentFits() {
    Fit vasicek = Fits.fit(new VasicekKind(), read(INTERBANK));
    Fits.check(vasicek, "kappa", 61.466771, 1e-5);
    Fits.check(vasicek, "theta", 0.022732998, 1e-9);
    Fits.check(vasicek, "sigma", 0.0029409968, 1e-9);
    assertThat(Fits.warnings(vasicek)).contains("hardly moves long rates");
    Fits.check(Fits.fit(new CirKind(), read(INTERBANK)), "theta", 0.022733, 1e-6);
    Fits.check(Fits.fit(new Ar1Kind(), read(INTERBANK)), "phi", Math.exp(-61.466771 / 365.25), 1e-7);
    Fit cir = Fits.fit(new CirKind(), read(TREASURY), "column=3M", "quoted=percent");
    Fits.check(cir, "kappa", 0.11188292, 1e-5);
    Fits.check(cir, "theta", 0.00888352, 1e-6);
    Fits.check(cir, "sigma", 0.04904664, 1e-6);
    assertThat(cir.likelihood().orElseThrow().logLikelihood()).isCloseTo(1728.718329, within(1e-5));
  }

  @Test
  void dieboldLiMatchesAnIndependentFit() {
    Fit fit = Fits.fit(new DieboldLiKind(), read(ECB), "quoted=percent", "compounding=continuous");
    Fits.check(fit, "beta0_phi", 0.98320179, 1e-8);
    assertThat(Fits.cell(fit, "shocks", 10, "up")).isCloseTo(0.90845378, within(1e-7));
    assertThat(Fits.cell(fit, "shifts", 10, "down")).isCloseTo(0.016290862, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({ECB + ",percent", TREASURY + ",percent", "morocco/treasury_monthly_average_rates.csv,decimal"})
  void everyHistoryOfCurvesIsFitted(String file, String quoted) {
    for (ModelKind kind : List.of(new NelsonSiegelKind(), new DieboldLiKind(), new MarkovNelsonSiegelKind())) {
      assertThat(Fits.value(Fits.fit(kind, read(file), "quoted=" + quoted), "curve_error")).isLessThan(0.002);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bam_reference_rates_2023-08_as_exported", "zero_curve_2021-12-31_third_party"})
  void nelsonSiegelFitsASingleCurve(String file) {
    assertThat(Fits.value(Fits.fit(new NelsonSiegelKind(), read("morocco/" + file + ".csv")), "curve_error"))
        .isLessThan(0.002);
  }

  private static Fit monthly(ModelKind kind, Table prices, double logLikelihood, String... settings) {
    Fit fit = Fits.fit(kind, prices,
        Stream.concat(Stream.of("sample=monthly"), Arrays.stream(settings)).toArray(String[]::new));
    assertThat(fit.likelihood().orElseThrow().logLikelihood()).isCloseTo(logLikelihood, within(1e-5));
    return fit;
  }

  private static Map<String, String> closes(Table prices) {
    Column date = prices.column("date");
    Column close = prices.column("close");
    return prices.rows().stream().collect(Collectors.toMap(row -> row.text(date), row -> row.text(close)));
  }

  private static Table read(String file) {
    return read(file, TableOptions.DEFAULT);
  }

  private static Table read(String file, TableOptions options) {
    return TableReader.read(Path.of(System.getenv("ORSA_REFERENCE_DATA"), file), file, options);
  }
}
