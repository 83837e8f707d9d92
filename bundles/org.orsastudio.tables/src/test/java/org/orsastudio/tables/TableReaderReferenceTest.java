package org.orsastudio.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "ORSA_REFERENCE_DATA", matches = ".+", disabledReason = "needs reference data")
class TableReaderReferenceTest {

  @Test
  void readsBankAlMaghribsExportAsItStands() {
    Table exported = read("morocco/bam_reference_rates_2023-08_as_exported.csv", TableOptions.DEFAULT);
    Table clean = read("morocco/bam_reference_rates_2023-08.csv", TableOptions.DEFAULT);
    assertThat(Csv.numbers(exported, "taux moyen pondere")).hasSize(10).isEqualTo(Csv.numbers(clean, "rate"));
    assertThat(exported.rows().get(0).date(exported.column("date d'echeance"))).isEqualTo(LocalDate.of(2023, 10, 16));
    assertThat(exported.rows().get(0).location().line()).isEqualTo(4);
  }

  @Test
  void readsAWorkbookSavedByExcel() {
    Table sheet = read("eiopa/EIOPA_RFR_20221231_Term_Structures.xlsx",
        TableOptions.DEFAULT.with("sheet", "RFR_spot_no_VA").where("Main menu", "1"));
    // EIOPA's one-year euro rate: the swap rate of 3.276% less the credit adjustment of 10 bp.
    assertThat(Csv.numbers(sheet, "Euro")).containsExactly(0.03176);
  }

  private static Table read(String name, TableOptions options) {
    return TableReader.read(Path.of(System.getenv("ORSA_REFERENCE_DATA"), name), name, options);
  }
}
