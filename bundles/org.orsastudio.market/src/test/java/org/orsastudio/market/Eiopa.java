package org.orsastudio.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

/** EIOPA's publication of 31 December 2022, in the reference data. */
final class Eiopa {

  static final String BASIC = "EUR_20221231_no_va";
  static final String ADJUSTED = "EUR_20221231_with_va";

  private Eiopa() {
  }

  static byte[] content(String name) {
    return TableReader.content(Path.of(System.getenv("ORSA_REFERENCE_DATA"), "eiopa", name), name);
  }

  static Table table(String name, String curve) {
    return TableReader.read(content(name), name, TableOptions.DEFAULT.where("curve", curve));
  }

  static double parameter(String curve, String header) {
    Table table = table("parameters.csv", curve);
    return table.rows().get(0).number(table.column(header));
  }

  static void assertPublished(YieldCurve actual, String curve, String header, double tolerance) {
    Table table = table("spot.csv", curve);
    List<Row> rows = table.rows();
    assertThat(rows).hasSize(150);
    for (Row row : rows) {
      int year = row.integer(table.column("maturity"));
      assertThat(actual.zeroRate(year)).as("%s of %s at %d years", header, curve, year)
          .isCloseTo(row.number(table.column(header)), within(tolerance));
    }
  }
}
