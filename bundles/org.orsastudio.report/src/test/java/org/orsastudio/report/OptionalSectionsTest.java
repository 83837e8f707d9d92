package org.orsastudio.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orsastudio.report.BirtReportRendererTest.HOSTILE;
import static org.orsastudio.report.BirtReportRendererTest.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.results.Results;

/** Reads back the sections that appear only when a study has them. */
class OptionalSectionsTest {

  @TempDir
  static Path english;

  @BeforeAll
  static void render() throws IOException {
    new BirtReportRenderer().render(SyntheticResults.typical().studied(""), List.of("pdf", "html"), "en", english);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html"})
  void summarisesEachOfThem(String format) throws IOException {
    assertThat(plain(english, format)).containsSubsequence("The risk appetite is breached",
        "“Stay strong” fails on 24.60% of the paths where 10% is allowed", "Key figures", "780.0",
        "(MCR) is covered in every year", "needs have a cover of 179.5% at the valuation date.",
        "in at least one year is 1.86% (± 0.14 points).", "1 check of the simulation fails.", "Caveat.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html"})
  void bridgesTheRequirementToTheNeeds(String format) throws IOException {
    assertThat(plain(english, format)).contains("TVaR at 99%", "under a normal law",
        "(SCR) 704.4 Market risk › Equity: Shock (listed) +18.2 722.6 Market risk › Interest rate: Shock −9.4 713.2",
        "Risks outside the regime +16.8 780.0 Overall solvency needs 780.0", "28% 31% 276.1 305.7 110.7%",
        "28% to 32% by row below 20% to 27.5% by row below 118.2 94.6 80.0%", "– Capital entered – 40.0 –",
        "3 32% 26% – 27.5%", "Systems stop 0.25 60.0", "Stagflation 179.5% 115.4% 56.2%");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html"})
  void givesEachSimulatedValueItsError(String format) throws IOException {
    assertThat(plain(english, format)).contains("10,000 paths, with a Student copula and the seed 20241231",
        "Solvency ratio below 100% 0.00% 0.31% ± 0.056", "0.5% quantile 147.5% ± 0.20", "Mean 1,456.0 ± 1.5",
        "Listed shares −62.0 ± 2.1 Interaction of the risks +4.0 ± 0.80", "Lowest ratio 41.2% 55.0% Year 2029 2025",
        "Verdict Treasury rates Deflator 2026 0.97100 0.97140 ± 0.00031 Passes",
        "0.97550 ± 0.00031 Fails", "2 of 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html"})
  void assessesTheAppetite(String format) throws IOException {
    assertThat(plain(english, format)).contains("Equity crash 10% 24.60% ± 0.43 Breached",
        "None – – Holds in the central plan",
        "own funds of MAD 1,512.3 million at the valuation date, for which MAD 112.3 million must be raised",
        "Central plan 343.4 357.1", "own funds less 150% of the SCR", "Claims 50.0 ± 0.031 85.9 Total 200.0 343.4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html"})
  void showsEachSortOfAnalysis(String format) throws IOException {
    assertThat(plain(english, format)).contains("Solvency ratio, in 2025: 198.8% in the central plan.",
        "±20% of its value 180.2% 215.1% 0.437", "±1 pt 204.0% 193.0% –",
        "38,000 MAD 47,500 MAD +25% of its value MAD 1,000.0 million", "1% per year – Out of reach MAD 1,431.2",
        "give 100.0%. They lie 3.42 standard deviations", "Listed (price) in 2025 −61.4% of its value",
        "The nearest that the figure comes is 187.2%.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html"})
  void describesTheFits(String format) throws IOException {
    assertThat(plain(english, format)).contains("1 of 2 2,000 −992.0 −969.6", "12 months – – – –",
        "10.74% per year", "(for a step of one day) 0.000001234", "48.2 < 0.001 In doubt", "0.21 – Consistent",
        "18.68m MAD", "Second column against first, in millions");
  }

  @Test
  void aCrowdedSummaryKeepsToItsPage(@TempDir Path folder) throws IOException {
    String longer = " with a title that runs on for a good while longer than most";
    new BirtReportRenderer()
        .render(SyntheticResults.of(2, 14, 1e6, longer).studied(longer), List.of("pdf"), "fr", folder);
    String text = plain(folder, "pdf");
    assertThat(text.substring(text.indexOf("1. Synthèse Dans"), text.indexOf("les annexes.")))
        .contains("Autres tests").doesNotContain("ORSA au");
  }

  @Test
  void drawsEveryChart() throws IOException {
    // the SCR, the bridge, the plan, solvency, two fans, the tornado and a row for each fit
    assertThat(Files.readString(english.resolve("report.html")).split("<img", -1)).hasSize(1 + 9);
  }

  @Test
  void writesFrenchAndLeavesUsersTextAlone(@TempDir Path folder) throws IOException {
    Results results = SyntheticResults.of(1, 1, 1e6, "").studied(HOSTILE);
    new BirtReportRenderer().render(results, List.of("pdf", "html"), "fr", folder);
    for (String format : List.of("pdf", "html")) {
      String text = plain(folder, format);
      assertThat(text).contains("couvert à 179,5 %", "Quantile à 0,5 % 147,5 % ± 0,20", "La volatilité annuelle",
          "10 survenances, de 2015 à 2024", "sous une loi normale").doesNotContain("\uFFFD", "Mean", "Breached");
      // lines wrap within the text, so it is compared without spaces
      assertThat(List.of("Systems stop", "Listed shares", "Stay strong", "Main drivers", "Share index")).allSatisfy(
              start -> assertThat(text.replace(" ", "")).contains((start + HOSTILE).replace(" ", "")));
    }
    assertThat(Files.readString(folder.resolve("report.html"))).doesNotContain("<script", "<VALUE-OF");
  }

  private static String plain(Path folder, String format) throws IOException {
    return text(folder, format).replaceAll("[ \u00A0\u202F]+", " ");
  }
}
