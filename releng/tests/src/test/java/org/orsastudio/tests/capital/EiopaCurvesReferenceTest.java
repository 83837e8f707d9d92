package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.tables.Row;
import org.orsastudio.tests.StudyFolder;

/** The curves on which a study values its provisions, against EIOPA's of 31 December 2022 for the euro. */
@EnabledIfEnvironmentVariable(
    named = StudyFolder.REFERENCE_VARIABLE, matches = ".+", disabledReason = StudyFolder.NO_REFERENCE)
class EiopaCurvesReferenceTest {

  private static final String HEADER =
      "study \"Test\" { valuation 2022-12-31 horizon 1 year currency EUR regime solvency2 }\n";

  private final ReferenceTable published = ReferenceTable.of("eiopa/spot.csv");

  @TempDir
  private Path path;

  /** The largest gap over 150 years of the base, raised and lowered curves, in basis points. */
  private double largestGap(String file, String settings, String curve) {
    CurveProbe.Curves curves = CurveProbe.of(path, HEADER + "curve euro from \"" + file + "\" { " + settings + " }\n");
    List<Row> rows = published.where("curve", "EUR_20221231_" + curve);
    assertThat(rows).hasSize(150);
    return Math.max(gap(curves.base(), rows, "spot"),
        Math.max(gap(curves.up(), rows, "spot_shock_up"), gap(curves.down(), rows, "spot_shock_down")));
  }

  private double gap(YieldCurve curve, List<Row> rows, String column) {
    return 1e4 * rows.stream()
        .mapToDouble(row -> Math.abs(curve.zeroRate(published.number(row, "maturity")) - published.number(row, column)))
        .max().orElseThrow();
  }

  /** Unrounded zero rates to 20 years, from the published calibration: exp(-wt)(1 + Σ H(t, u) Qb(u)). */
  private void writeLiquidRates() {
    ReferenceTable vector = ReferenceTable.of("eiopa/qb.csv");
    double alpha = 0.120275;
    StringBuilder rates = new StringBuilder("maturity,zero_rate\n");
    for (int maturity = 1; maturity <= 20; maturity++) {
      double sum = 1;
      for (Row row : vector.where("curve", "EUR_20221231_no_va")) {
        double earlier = alpha * Math.min(maturity, vector.number(row, "maturity"));
        double later = alpha * Math.max(maturity, vector.number(row, "maturity"));
        sum += (earlier - Math.exp(-later) * Math.sinh(earlier)) * vector.number(row, "qb");
      }
      rates.append(maturity).append(',').append(1.0345 * Math.pow(sum, -1.0 / maturity) - 1).append('\n');
    }
    new StudyFolder(path).with("liquid.csv", rates.toString());
  }

  @ParameterizedTest
  @CsvSource({"no_va, 0bp", "with_va, 19bp"})
  void theRegimeRebuildsAndShocksTheCurveFromItsLiquidPart(String curve, String adjustment) {
    writeLiquidRates();

    assertThat(largestGap("liquid.csv", "volatility_adjustment = " + adjustment, curve)).isLessThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({"no_va, 0bp", "with_va, 19bp"})
  void aStudyRunsOnTheWorkbookAsPublished(String curve, String adjustment) throws IOException {
    Files.copy(StudyFolder.reference("eiopa/EIOPA_RFR_20221231_Term_Structures.xlsx"), path.resolve("eiopa.xlsx"));

    // The long end is extrapolated again, from rates that are rounded to 0.1 bp.
    assertThat(largestGap("eiopa.xlsx", "volatility_adjustment = " + adjustment, curve)).isLessThan(0.15);
  }

  @ParameterizedTest
  @CsvSource({"no_va, 0bp", "with_va, 19bp"})
  void sparseSwapRatesComeClose(String curve, String adjustment) {
    ReferenceTable swaps = ReferenceTable.of("eiopa/implied_swap_rates.csv");
    new StudyFolder(path).with("swaps.csv", swaps.table().rows().stream()
        .map(row -> swaps.text(row, "maturity") + "," + swaps.text(row, "par_rate_before_cra") + "\n")
        .collect(Collectors.joining("", "maturity,par_rate\n", "")));

    // A study interpolates par rates linearly between quotes, where EIOPA fits Smith-Wilson to the quotes alone.
    assertThat(largestGap("swaps.csv", "credit_risk_adjustment = 10bp volatility_adjustment = " + adjustment, curve))
        .isLessThan(3.6);
  }
}
