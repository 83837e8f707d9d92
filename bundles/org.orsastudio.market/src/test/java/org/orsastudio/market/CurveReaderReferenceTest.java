package org.orsastudio.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

@EnabledIfEnvironmentVariable(named = "ORSA_REFERENCE_DATA", matches = ".+", disabledReason = "needs reference data")
class CurveReaderReferenceTest {

  private static final String CLEAN = "bam_reference_rates_2023-08.csv";

  @Test
  void bootstrapsTheThirdPartyZeroCurve() {
    Table table = read("zero_curve_2021-12-31_third_party.csv", TableOptions.DEFAULT.column("par_rate", "par_rate"));
    ZeroCurve curve = CurveReader.read(table);
    for (Row row : table.rows()) {
      // The tolerances are the rounding of each column.
      assertThat(curve.zeroRate(row.number(table.column("maturity"))))
          .isCloseTo(row.number(table.column("zero_rate")), within(5.1e-6))
          .isCloseTo(row.number(table.column("recomputed_zero_rate")), within(5.1e-8));
    }
  }

  @Test
  void theExportGivesTheSameCurveAsTheCleanFile() {
    Table exported = read("bam_reference_rates_2023-08_as_exported.csv", TableOptions.DEFAULT);
    assertThat(CurveReader.read(exported)).usingRecursiveComparison()
        .isEqualTo(CurveReader.read(read(CLEAN, TableOptions.DEFAULT)));
    assertThat(CurveReader.quoteDate(exported)).hasValue(LocalDate.of(2023, 8, 28));
  }

  @Test
  void treasuryCurveRepricesItsBillsAndParBonds() {
    Table table = read(CLEAN, TableOptions.DEFAULT);
    ZeroCurve curve = CurveReader.read(table);
    TreeMap<Double, Double> yields = new TreeMap<>();
    for (Row row : table.rows()) {
      double days =
          ChronoUnit.DAYS.between(row.date(table.column("value_date")), row.date(table.column("maturity_date")));
      double rate = row.number(table.column("rate"));
      if (days < 365) {
        double redemption = 1 + rate * days / 360;
        assertThat(redemption * curve.discountFactor(days / 365)).isCloseTo(1, within(1e-14));
        rate = Math.pow(redemption, 365 / days) - 1;
      }
      yields.put(days / 365, rate);
    }
    assertThat(curve.lastMaturity()).isEqualTo(27);
    double annuity = 0;
    for (double year = 1; year <= 27; year++) {
      Map.Entry<Double, Double> below = yields.lowerEntry(year);
      Map.Entry<Double, Double> above = yields.ceilingEntry(year);
      double coupon = (below.getValue() * (above.getKey() - year) + above.getValue() * (year - below.getKey()))
          / (above.getKey() - below.getKey());
      annuity += curve.discountFactor(year);
      assertThat(coupon * annuity + curve.discountFactor(year)).isCloseTo(1, within(1e-13));
    }
  }

  private static Table read(String name, TableOptions options) {
    return TableReader.read(Path.of(System.getenv("ORSA_REFERENCE_DATA"), "morocco", name), name, options);
  }
}
