package org.orsastudio.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;

class BirtReportRendererTest {

  static final String HOSTILE =
      " <script>alert(1)</script> =CMD() row[\"x\"] <VALUE-OF>6*7</VALUE-OF> &amp; {0} $1 ]]> \\n";

  @TempDir
  static Path folders;

  private static Path english;

  @BeforeAll
  static void renderTypicalStudy() throws IOException {
    english = render(SyntheticResults.typical(), "en");
  }

  @Test
  void writesOneFileForEachFormat() {
    assertThat(english.toFile().list()).containsExactlyInAnyOrder("report.pdf", "report.html");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html"})
  void showsTheFiguresOfTheResults(String format) throws IOException {
    ScenarioResult central = SyntheticResults.typical().scenarios().get(0);
    ScenarioResult worst = SyntheticResults.typical().scenarios().get(4);
    assertThat(text(english, format)).contains(
        "MAD millions 2024 2025 2026 2027 2028 2029 Assets " + millions(central, "assets", 0),
        "Technical provisions " + millions(central, "technical_provisions", 0),
        "Label of best estimate annuities " + millions(central, "best_estimate.annuities", 0),
        "MAD millions 2025 2026 2027 2028 2029 Premiums written " + millions(central, "premiums", 1),
        "Result after tax " + millions(central, "result", 1),
        "Tier 2 " + millions(central, "own_funds.tier_2", 0),
        "Own funds eligible for the MCR " + millions(central, "own_funds.for_mcr", 0), "MCR ratio 500.0%",
        "Not assessed: Currency Diversification " + millions(central, "scr.market.diversification", 0),
        "Cyber risk " + millions(central, "scr.cyber", 0),
        "Stagflation 198.8% 127.8% 62.2% 84.6% 101.7% 115.1%",
        "Stagflation · MAD millions 2024 2025 2026 2027 2028 2029 Eligible own funds "
            + millions(worst, "own_funds", 0)).doesNotContain("Overdraft");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html"})
  void statesTheVerdictAndWhatItRestsOn(String format) throws IOException {
    assertThat(text(english, format)).contains(
        "All data in this study is synthetic.", "It falls below 100% in 2 of the 4 scenarios.",
        "The lowest ratio is 62.2%, in 2026, in the scenario “Stagflation”.",
        "Market risk › Currency; Life underwriting risk; Non-life underwriting risk › Catastrophe.",
        "2 parameters of the regime are assumed", "3 Possible R1, R2", "Protect capital, applied in 2026, 2027",
        "under the rules in force on 31\u00A0December 2024",
        "assumptions.orsa, line 12 The triangle has a falling diagonal",
        "Market risk › Property Shock", "17.5% Assumed · Invented source",
        "Interest rate 1 0.35 Equity 0.35 1", "rated:\u00A01.2%; unrated:\u00A04.2%")
        .doesNotContain("Invented article 7", "Untranslated", "stress_1", "Simulated", "Sensitivity:", "regime at");
  }

  @Test
  void numbersThePages() throws IOException {
    assertThat(text(english, "pdf")).containsPattern("December 2024 2 / (\\d+) .*December 2024 \\1 / \\1 ");
  }

  @Test
  void embedsChartsThatHaveColour() throws IOException {
    List<BufferedImage> charts = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(english.resolve("report.pdf").toFile())) {
      for (PDPage page : pdf.getPages()) {
        collectImages(page.getResources(), charts);
      }
    }
    String html = Files.readString(english.resolve("report.html"));
    for (MatchResult source : Pattern.compile("src=\"([^\"]*)\"").matcher(html).results().toList()) {
      assertThat(source.group(1)).startsWith("data:image/png;base64,");
      charts.add(ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(source.group(1).split(",")[1]))));
    }
    assertThat(html).doesNotContain("<script", "url(").doesNotContainPattern("href=\"[^#]");
    assertThat(charts).hasSize(6).allSatisfy(chart -> assertThat(colouredShare(chart)).isBetween(0.005, 0.6));
  }

  @Test
  void writesFrenchWithItsGlyphs() throws IOException {
    Path french = render(SyntheticResults.typical(), "fr");
    for (String format : List.of("pdf", "html")) {
      assertThat(text(french, format)).contains("Actif 5\u202F000,0 5\u202F200,0", "≥ 100\u202F%",
          "31\u00A0décembre 2024", "Diversification −98,4", "Non évalué\u00A0: Change", "millions de MAD")
          .doesNotContain("\uFFFD", "Solvency", "Assets");
    }
  }

  @Test
  void showsUsersTextLiterally() throws IOException {
    Path folder = render(SyntheticResults.of(3, 4, 1e6, HOSTILE), "en");
    for (String format : List.of("pdf", "html")) {
      // lines wrap within the text, so it is compared without spaces
      String text = text(folder, format).replace(" ", "");
      assertThat(List.of("motor insurer", "is synthetic.", "sur les risques", "Equity crash", "the tariff",
          "Actuarial function", "large claims", "Cyber risk", "catastrophe exposure", "falling diagonal",
              "Invented source"))
          .allSatisfy(start -> assertThat(text).contains((start + HOSTILE).replace(" ", "")));
    }
    assertThat(Files.readString(folder.resolve("report.html"))).doesNotContain("<script", "<VALUE-OF");
  }

  @Test
  void losesNoTextThatIsLongerThanAPage() throws IOException {
    List<String> words = IntStream.range(0, 700).mapToObj(index -> "w" + index + "x").toList();
    String text = text(render(SyntheticResults.of(1, 1, 1e6, " " + String.join(" ", words)), "en"), "pdf");
    Map<String, Long> counts = Pattern.compile("w\\d+x").matcher(text).results()
        .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
    // the first words also stand in shortened titles
    assertThat(words.subList(20, words.size()).stream().map(counts::get).distinct()).singleElement().isNotNull();
  }

  @Test
  void marksCharactersThatCannotBeShown() throws IOException {
    Path folder = render(SyntheticResults.of(1, 0, 1e6, " 保\u0000!").bare(), "en");
    assertThat(text(folder, "pdf")).contains("Synthetic motor insurer \uFFFD\uFFFD!");
    assertThat(text(folder, "html")).contains("Synthetic motor insurer 保\uFFFD!", "The study declares no risks.",
        "The study has no stress scenario.", "No parameter of the regime is assumed or overridden.");
  }

  @Test
  void keepsEveryNumberWholeOverThirtyYearsAndTwentyScenarios() throws IOException {
    SyntheticResults results = SyntheticResults.of(30, 20, 1e6, "");
    Path folder = Files.createTempDirectory(folders, "report");
    new BirtReportRenderer().render(results, List.of("pdf"), "en", folder);
    String text = text(folder, "pdf");
    for (ScenarioResult scenario : results.scenarios()) {
      // AssertJ's own search for a subsequence takes seconds on a text of this length
      int position = 0;
      for (int year : List.of(0, 1, 2, 5, 10, 20, 30)) {
        String number = millions(scenario, "own_funds", year, year);
        position = text.indexOf(number, position);
        assertThat(position).as(number).isNotNegative();
        position += number.length();
      }
    }
    assertThat(text).contains("2024 2025 2026 2029 2034 2044 2054", "2053", "(3/3)", "show selected years");
  }

  @Test
  void showsAMissingValueAsADashAndWithholdsTheVerdict() throws IOException {
    SyntheticResults results = SyntheticResults.of(2, 1, 1e6, "");
    results.figuresOf(0, 1).remove("solvency_ratio");
    results.figuresOf(0, 1).remove("scr.default");
    assertThat(text(render(results, "en"), "pdf")).contains("Central plan 198.8% – 198.8%",
        "Counterparty default risk 22.6 – 24.4", "solvency is not established", "2024 Not established");
  }

  @Test
  void refusesAnUnknownFormatOrLanguage() {
    Results results = SyntheticResults.typical();
    assertThatThrownBy(() -> new BirtReportRenderer().render(results, List.of("odt"), "en", folders))
        .isInstanceOf(IllegalArgumentException.class).hasMessageContaining("odt");
    assertThatThrownBy(() -> render(results, "de"))
        .isInstanceOf(IllegalArgumentException.class).hasMessageContaining("not de");
  }

  @Test
  void failsOnANumberThatIsNotFinite() {
    SyntheticResults results = SyntheticResults.typical();
    results.figuresOf(0, 2).put("assets", Double.NaN);
    assertThatThrownBy(() -> render(results, "en")).isInstanceOf(IOException.class).hasMessageContaining("NaN");
  }

  private static Path render(Results results, String language) throws IOException {
    Path folder = Files.createTempDirectory(folders, "report");
    new BirtReportRenderer().render(results, List.of("pdf", "html"), language, folder);
    return folder;
  }

  /** What a reader sees, with each run of ordinary white space as one space. */
  static String text(Path folder, String format) throws IOException {
    Path file = folder.resolve("report." + format);
    if (format.equals("html")) {
      return Files.readString(file).replaceAll("(?s)<head>.*</head>|<[^>]*>", " ").replace("&#xa0;", "\u00A0")
          .replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
          .replaceAll("\\s\u00A0(?=\\s)", "").replaceAll("\\s+", " ");
    }
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  private static String millions(ScenarioResult scenario, String figure, int from) {
    return millions(scenario, figure, from, 5);
  }

  private static String millions(ScenarioResult scenario, String figure, int from, int to) {
    return IntStream.rangeClosed(from, to).mapToDouble(year -> scenario.value(figure, year).orElseThrow() / 1e6)
        .mapToObj(value -> String.format(Locale.US, "%,.1f", value).replace('-', '−'))
        .collect(Collectors.joining(" "));
  }

  private static void collectImages(PDResources resources, List<BufferedImage> images) throws IOException {
    for (COSName name : resources.getXObjectNames()) {
      if (resources.getXObject(name) instanceof PDImageXObject image) {
        images.add(image.getImage());
      } else if (resources.getXObject(name) instanceof PDFormXObject form && form.getResources() != null) {
        collectImages(form.getResources(), images);
      }
    }
  }

  /** The share of pixels far from grey, which the axes and their labels are not. */
  private static double colouredShare(BufferedImage image) {
    return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .map(pixel -> Math.abs((pixel >> 16 & 0xFF) - (pixel & 0xFF)) > 60 ? 1 : 0).average().orElseThrow();
  }
}
