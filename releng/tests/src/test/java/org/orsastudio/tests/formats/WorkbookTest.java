package org.orsastudio.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

class WorkbookTest {

  private static final String COMPOSITE = """
      study "Composite" { valuation 2024-12-31 horizon 1 year currency EUR regime solvency2 }
      curve flat { flat_rate = 0% per year }
      company { tax_rate = 0%  tier_1_debt = 150m  tier_2_debt = 20m  tier_3_debt = 5m  symmetric_adjustment = 0% }
      portfolio assets { cash bank { value = 900m }  equity listed { value = 300m  category = type_1 } }
      book care : summary {
        business = non_life  segment = medical_expense  best_estimate = 100m  duration = 1 year
        premiums = 200m per year  claims = 150m per year  expenses = 30m per year
      }
      book pensions : summary {
        business = life  segment = with_profit  best_estimate = 500m  discretionary_benefits = 40m  duration = 9 years
        premiums = 50m per year  claims = 45m per year  expenses = 2m per year  capital_at_risk = 1bn
      }
      override scr.life = 30m
      """;

  @TempDir
  Path folder;

  @Test
  void holdsEveryFigureOfTheResultsToTheLastDigit() throws IOException {
    Published run = Published.of(new StudyFolder(folder).run(Studies.INVESTOR + """
        scenario crash { in 2025: listed.price falls 35% }
        simulation { paths = 200  random shares moves listed.price : gbm { sigma = 20% per year } }
        """).results(), folder, "fr", "xlsx");
    OfficeFile workbook = run.open("xlsx");
    assertThat(workbook.sheetNames()).containsExactly("Étude", "Chiffres", "Simulation");
    Map<String, Double> found = figures(workbook.sheet("Chiffres"));
    workbook.sheet("Simulation").stream().skip(1).forEach(row -> found.put("stochastic " + row.get(0) + " "
        + Math.round((Double) row.get(4) - 2024) + " " + row.get(2), (Double) row.get(5)));
    assertThat(found).containsKey("stochastic own_funds 3 q005").isEqualTo(run.figures());
  }

  @Test
  void theExamplesTemplatesAddUpAndAgreeWithEachOther() throws IOException {
    Published run = Published.of(new StudyFolder(folder)
        .run(StudyFolder.ROOT.resolve("examples/property-casualty/study.orsa")).results(), folder, "en", "xlsx");
    OfficeFile workbook = run.open("xlsx");
    assertThat(figures(workbook.sheet("Figures"))).isEqualTo(run.figures());
    for (int year = 0; year <= 5; year++) {
      Map<String, Double> balance = workbook.template("S.02.01", 2026 + year);
      Map<String, Double> funds = workbook.template("S.23.01", 2026 + year);
      Map<String, Double> scr = workbook.template("S.25.01", 2026 + year);
      Map<String, Double> mcr = workbook.template("S.28.01", 2026 + year);
      same(run.figure("central", "assets", year), sum(balance, "C0010", 500),
          sum(balance, "C0010", 30, 80, 100, 140, 150, 290, 300, 360, 410));
      same(run.figure("central", "technical_provisions", year), sum(balance, "C0010", 510),
          sum(balance, "C0010", 540, 550, 580, 590));
      same(sum(balance, "C0010", 900), sum(balance, "C0010", 510, 780, 800, 840, 850));
      same(run.figure("central", "net_assets", year), sum(balance, "C0010", 1000), sum(funds, "C0060", 700));
      same(run.figure("central", "book.medical.best_estimate", year), sum(balance, "C0010", 580));
      same(sum(funds, "C0010", 290), sum(balance, "C0010", 1000, 870));
      same(run.figure("central", "own_funds", year), sum(funds, "C0010", 540));
      same(sum(scr, "C0040", 100), sum(scr, "C0040", 10, 20, 40, 50, 60));
      same(run.figure("central", "scr", year), sum(scr, "C0100", 220), sum(funds, "C0010", 580),
          sum(scr, "C0040", 100) + sum(scr, "C0100", 130, 150), sum(mcr, "C0070", 310));
      same(sum(balance, "C0010", 540, 580) - sum(balance, "C0010", 270), sum(mcr, "C0020", 20, 50, 60, 80, 90));
      assertThat(balance).doesNotContainKeys("R0040C0010", "R0420C0010", "R0600C0010", "R0880C0010");
      assertThat(scr).doesNotContainKey("R0030C0040");
    }
    // Annex XIX, on the template's own volumes
    Map<String, Double> mcr = workbook.template("S.28.01", 2026);
    same(sum(mcr, "C0010", 10), Map.of(20, List.of(4.7, 4.7), 50, List.of(8.5, 9.4), 60, List.of(7.5, 7.5),
        80, List.of(9.4, 7.5), 90, List.of(10.3, 13.1)).entrySet().stream().mapToDouble(row ->
            (row.getValue().get(0) * sum(mcr, "C0020", row.getKey())
                + row.getValue().get(1) * sum(mcr, "C0030", row.getKey())) / 100).sum());
  }

  @Test
  void aCompositesTiersAndLifeRowsAreThoseWorkedOutByHand() throws IOException {
    OfficeFile workbook = Published.of(new StudyFolder(folder).run(COMPOSITE).results(), folder, "fr", "xlsx")
        .open("xlsx");
    Map<String, Double> balance = workbook.template("S.02.01", 2024);
    Map<String, Double> funds = workbook.template("S.23.01", 2024);
    Map<String, Double> mcr = workbook.template("S.28.01", 2024);
    double netAssets = 1200e6 - 600e6 - 175e6 - sum(balance, "C0010", 590, 680);
    same(netAssets, sum(balance, "C0010", 1000));
    same(5 * sum(balance, "C0010", 590), sum(balance, "C0010", 680));
    assertThat(funds).containsEntry("R0140C0030", 150e6).containsEntry("R0500C0050", 5e6)
        .doesNotContainKey("R0510C0050");
    // restricted tier 1 is a fifth of tier 1 at most
    same(netAssets / 4, sum(funds, "C0030", 540));
    same(0.2 * sum(mcr, "C0070", 400), sum(funds, "C0040", 550));
    same(460e6, sum(mcr, "C0050", 210));
    same(40e6, sum(mcr, "C0050", 220));
    same(1e9, sum(mcr, "C0060", 250));
    same(0.037 * 460e6 - 0.052 * 40e6 + 0.0007 * 1e9, sum(mcr, "C0040", 200));
    same(0.45 * sum(mcr, "C0070", 310), sum(mcr, "C0070", 320));
    same(0.25 * sum(mcr, "C0070", 310), sum(mcr, "C0070", 330));
    assertThat(workbook.sheet("S.02.01").get(0)).containsValue("S.02.01 Bilan");
  }

  private static Map<String, Double> figures(List<Map<Integer, Object>> sheet) {
    Map<String, Double> found = new HashMap<>();
    sheet.stream().skip(1).forEach(row -> row.forEach((column, value) -> {
      if (column >= 5) {
        found.put(row.get(0) + " " + row.get(2) + " " + (column - 5), (Double) value);
      }
    }));
    return found;
  }

  /** Each of the cells must be filled. */
  private static double sum(Map<String, Double> template, String column, int... rows) {
    return IntStream.of(rows).mapToObj(row -> "R%04d%s".formatted(row, column))
        .mapToDouble(cell -> Objects.requireNonNull(template.get(cell), cell)).sum();
  }

  private static void same(double expected, double... others) {
    DoubleStream.of(others).forEach(other -> assertThat(other).isCloseTo(expected, within(1e-3)));
  }
}
