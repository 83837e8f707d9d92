package org.orsastudio.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.StudyFolder;

/** The main job on public data: one company of Schedule P, and Bank Al-Maghrib's export as it stands. */
@EnabledIfEnvironmentVariable(
    named = StudyFolder.REFERENCE_VARIABLE, matches = ".+", disabledReason = StudyFolder.NO_REFERENCE)
class RealInsurerReferenceTest {

  private static final String COMPANY = "1767";
  private static final Map<String, String> SEGMENTS =
      Map.of("ppauto", "motor_liability", "comauto", "motor_liability", "othliab", "general_liability");

  /** One line of business: cumulative payments by accident year and lag, and the last net premium. */
  private record Line(double[][] paid, double premium) {

    /** Chain ladder, written out apart from the product's. */
    double[] ultimates() {
      double[] ultimates = IntStream.range(0, 10).mapToDouble(origin -> paid[origin][9 - origin]).toArray();
      for (int lag = 0; lag < 9; lag++) {
        double from = 0;
        double to = 0;
        for (int origin = 0; origin < 9 - lag; origin++) {
          from += paid[origin][lag];
          to += paid[origin][lag + 1];
        }
        for (int origin = 9 - lag; origin < 10; origin++) {
          ultimates[origin] *= to / from;
        }
      }
      return ultimates;
    }

    double reserve() {
      return IntStream.range(0, 10).mapToDouble(origin -> ultimates()[origin] - paid[origin][9 - origin]).sum();
    }
  }

  @Test
  void runsToAReport(@TempDir Path folder) throws IOException, InterruptedException {
    Path schedule = StudyFolder.reference("triangles/cas_schedule_p.csv");
    Map<String, Line> lines = new TreeMap<>();
    StringBuilder study = new StringBuilder("""
        language 1
        study "Schedule P company" { valuation 2023-08-31  horizon 5 years  currency MAD  regime sbr }
        curve treasury from "%s"
        company { tax_rate = 35%% }
        portfolio assets {
          bonds state { value = 30bn  term = 5 years  issuer_type = government }
          equity listed { value = 6bn }
          target { state 80%%  listed 20%% }
        }
        """.formatted(StudyFolder.reference("morocco/bam_reference_rates_2023-08_as_exported.csv")));
    for (String name : new TreeSet<>(SEGMENTS.keySet())) {
      Line line = read(schedule, name);
      lines.put(name, line);
      // Schedule P counts no contracts, so the book is one contract that costs the last accident year's ultimate.
      study.append(String.format(Locale.ROOT, """
          book %s : non_life {
            segment = %s  paid_unit = 1k  contracts = 1  frequency = 1 per year  severity = %.3fk  premium = %.0fk
            paid = triangle "%s" where ("GRCODE" = "%s", "LOB" = "%s")
              columns (origin "AccidentYear", development "DevelopmentLag", cumulative "CumPaidLoss")
          }
          """, name, SEGMENTS.get(name), line.ultimates()[9], line.premium(), schedule, COMPANY, name));
    }
    Files.writeString(folder.resolve("study.orsa"), study + "scenario crash { in 2024: listed.price falls 35% }");

    Orsa run = Orsa.run(folder, "run", "study.orsa", "--report", "pdf", "--json").succeeded();

    lines.forEach((name, line) -> assertThat(run.figure("central", 0, "book." + name + ".outstanding_claims"))
        .isCloseTo(1000 * line.reserve(), withinPercentage(1e-8)));
    double undiscounted = 1000 * lines.values().stream().mapToDouble(Line::reserve).sum();
    assertThat(run.figure("central", 0, "best_estimate.claims")).isBetween(0.88 * undiscounted, 0.97 * undiscounted);
    assertThat(run.figure("central", 1, "premiums"))
        .isCloseTo(1000 * lines.values().stream().mapToDouble(Line::premium).sum(), within(1.0));
    assertThat(run.figure("crash", 1, "own_funds")).isLessThan(run.figure("central", 1, "own_funds"));
    assertThat(run.err()).contains("the triangle's last payments are those of 1997");
    assertThat(Orsa.pdfText(folder.resolve("out/report.pdf"))).contains("Schedule P company",
        String.format(Locale.US, "%,.1f", run.figure("central", 0, "scr") / 1e6));
  }

  private static Line read(Path schedule, String name) throws IOException {
    double[][] paid = new double[10][10];
    double premium = 0;
    for (String row : Files.readAllLines(schedule)) {
      String[] cells = row.split(",");
      if (cells[0].equals(COMPANY) && cells[13].equals(name)) {
        paid[Integer.parseInt(cells[2]) - 1988][Integer.parseInt(cells[4]) - 1] = Double.parseDouble(cells[6]);
        premium = cells[2].equals("1997") ? Double.parseDouble(cells[10]) : premium;
      }
    }
    return new Line(paid, premium);
  }
}
