package org.orsastudio.market;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.orsastudio.diagnostics.InputException;

class EiopaWorkbookTest {

  @Test
  void findsSheetsAndRowsWhateverTheirCaseAndPlace() throws IOException {
    EiopaCurve curve = workbook(sheet -> sheet).curve("gbp", false);
    assertThat(curve.referenceDate()).hasToString("2020-06-30");
    assertThat(curve.ultimateForwardRate()).isEqualTo(0.0375);
    assertThat(curve.creditRiskAdjustment()).isEqualTo(0.0011);
    assertThat(curve.spot().zeroRate(3)).isCloseTo(-0.0017, within(1e-15));
  }

  @Test
  void refusesADamagedCurveAtItsCell() {
    assertThatThrownBy(() -> workbook(sheet -> sheet.replace("<v>-17e-4</v>", "")).curve("GBP", false))
        .isInstanceOf(InputException.class).hasMessageContainingAll("[rfr spot no va]:12:2", "blank");
    assertThatThrownBy(() -> workbook(sheet -> sheet.replace("-17e-4", "1.7")).curve("GBP", false))
        .hasMessageContaining("170% is not credible");
    assertThatThrownBy(() -> workbook(sheet -> sheet.replace("<v>77</v>", "<v>78</v>")).curve("GBP", false))
        .hasMessageContaining("expected the maturity 77");
    assertThatThrownBy(() -> workbook(sheet -> sheet.replace("ALPHA", "speed")).curve("GBP", false))
        .hasMessageContaining("no row is labelled 'alpha'");
  }

  @Test
  void refusesShockedRatesThatWereNotCalculated() {
    assertThatThrownBy(() -> workbook(sheet -> sheet).shockedUp("GBP", false)).hasMessageContaining("recalculate");
  }

  @Test
  void refusesAFileThatIsNotAWorkbook() {
    byte[] text = "maturity,zero_rate\n1,0.01\n".getBytes(UTF_8);
    assertThat(EiopaWorkbook.recognises(text, "curve.csv")).isFalse();
    assertThatThrownBy(() -> EiopaWorkbook.read(text, "curve.csv")).hasMessageContaining("not an XLSX workbook");
  }

  /** One curve, whose sheet also stands for the upward shock. */
  private static EiopaWorkbook workbook(UnaryOperator<String> change) throws IOException {
    List<String> lines = new ArrayList<>(List.of(",United Kingdom", ",UK_30_6_2020_SWP_LLP_50", "llp,50",
        "Convergence,40", "ufr,3.75", "Coupon_freq,2", "ALPHA,0.12", "CRA,11", "VA,n/a"));
    for (int year = 1; year <= 150; year++) {
      lines.add(year + "," + (year - 20) + "e-4");
    }
    StringBuilder rows = new StringBuilder();
    for (String line : lines) {
      rows.append("<row>");
      for (String cell : line.split(",", -1)) {
        rows.append(cell.matches("[-\\d].*") ? "<c>" : "<c t='str'>").append("<v>").append(cell).append("</v></c>");
      }
      rows.append("</row>");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      part(zip, "workbook.xml", "<workbook><sheet name='rfr spot no va' id='a'/>"
          + "<sheet name='Spot_NO_VA_shock_UP' id='a'/></workbook>");
      part(zip, "_rels/workbook.xml.rels", "<Relationship Id='a' Type='x/worksheet' Target='one.xml'/>");
      part(zip, "one.xml", "<worksheet>" + change.apply(rows.toString()) + "</worksheet>");
    }
    return EiopaWorkbook.read(bytes.toByteArray(), "curves.xlsx");
  }

  private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry("xl/" + name));
    zip.write(xml.getBytes(UTF_8));
  }
}
