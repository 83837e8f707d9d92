package org.orsastudio.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.StudyFolder;

/** A risk manager's whole job, in the window of the built product. */
@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+", disabledReason = Studio.NO_DISPLAY)
class MotorWorkbenchTest {

  @TempDir
  Path home;

  @Test
  void createsEditsRunsAndExportsAStudy() throws Exception {
    Path folder = home.resolve("my study");
    try (Studio studio = new Studio(home, "--lang", "en")) {
      create(studio, folder);
      mendAMisspelling(studio);
      completeAName(studio);
      String saved = saveAndSeeTheChange(studio, folder);
      stopARun(studio, folder);
      String ran = run(studio);
      readTheTriangle(studio, folder);
      followAFigureToItsSource(studio);
      export(studio, folder);

      JsonObject results = JsonParser.parseString(Files.readString(folder.resolve("out/results.json")))
          .getAsJsonObject();
      assertThat(saved).contains("Central plan\t" + ratios(results, "central", null))
          .contains(ratios(results, "crash", null));
      assertThat(ran).contains(ratios(results, "stochastic", "q005").split("\t", -1)[5] + " (±");

      studio.order("menu", "File", "Close Study");
      studio.sees("Recent studies", folder.toString());
      studio.quit("File", "Quit");
      assertThat(studio.log()).doesNotContain("orsa: error", "Exception");
    }
  }

  private void create(Studio studio, Path folder) {
    studio.sees("Own risk and solvency assessment");
    studio.order("click", "New study from an example");
    studio.order("fill", "Folder", home.toString());
    studio.sees("Choose a new or empty folder.");
    studio.order("fill", "Folder", folder.toString());
    studio.order("click", "Create");
    studio.sees("Moroccan motor insurer – ORSA Studio", "books.orsa", "Central plan", "Plan and scenarios computed");
    assertThat(folder.resolve("study.orsa"))
        .hasSameTextualContentAs(StudyFolder.ROOT.resolve("examples/motor/study.orsa"));
  }

  private static void mendAMisspelling(Studio studio) {
    studio.replace("  ", "dividend", "divident");
    studio.until("divident"::equals, "underlined");
    studio.sees("did you mean 'dividend'?");
    studio.order("menu", "Source", "Quick Fix");
    studio.order("open", "Change to ‘dividend’");
    studio.until(String::isEmpty, "underlined");
    assertThat(studio.until(screen -> !screen.contains("divident"), "read")).contains("  dividend ");
  }

  private static void completeAName(Studio studio) {
    studio.replace("38m per year growing ", "3% per year", "claims");
    studio.press(SWT.CTRL, ' ');
    studio.order("open", "claims_inflation  ");
    studio.sees("38m per year growing claims_inflation\n");
  }

  /** More debt leaves less own funds, so the row of the central plan must change. */
  private static String saveAndSeeTheChange(Studio studio, Path folder) throws IOException {
    String before = centralRow(studio.sees("Central plan"));
    studio.replace("payables            = ", "140", "240");
    studio.press(SWT.CTRL, 's');
    String after = studio.until(screen -> !centralRow(screen).equals(before), "read");
    assertThat(Files.readString(folder.resolve("study.orsa"))).contains("= 240m", "growing claims_inflation");
    assertThat(after).contains("Run the study (F5)");
    return after;
  }

  /** The run is made too long to end first. The later ones are made short, as by another program. */
  private static void stopARun(Studio studio, Path folder) throws IOException {
    Path appetite = folder.resolve("appetite.orsa");
    String declared = Files.readString(appetite);
    Files.writeString(appetite, declared.replace("10_000", "300_000"));
    Files.writeString(folder.resolve("decisions.orsa"), "language 1\nanalysis allocation : allocation\n");
    studio.order("menu", "File", "Export Report…");
    studio.order("fill", "Folder", folder.resolve("stopped").toString());
    studio.order("click", "Export");
    studio.sees("Simulating…");
    studio.order("click", "Stop");
    studio.sees("Stopped.");
    Files.writeString(appetite, declared.replace("10_000", "1_000"));
  }

  private static String run(Studio studio) {
    studio.order("click", "Appetite");
    studio.sees("to assess the statements that have a probability");
    studio.order("click", "Run");
    assertThat(studio.sees("Whole study run", "Keep a margin over the SCR")).doesNotContain("Run the study (F5)");
    studio.order("click", "Risk map");
    studio.sees("Court awards outrun the tariff", "3×4 = 12");
    studio.order("click", "Analyses");
    studio.sees("Main drivers of solvency", "Euler");
    studio.order("click", "Solvency");
    return studio.sees("Median");
  }

  /** The first factor is the sum of the second column over the sum of the first, for the origins that have both. */
  private static void readTheTriangle(Studio studio, Path folder) throws IOException {
    List<String[]> rows = Files.readAllLines(folder.resolve("data/bodily-injury.csv")).stream().skip(1)
        .map(line -> line.split(",", -1)).filter(cells -> cells.length > 2 && !cells[2].isEmpty()).toList();
    double factor = rows.stream().mapToDouble(cells -> Double.parseDouble(cells[2])).sum()
        / rows.stream().mapToDouble(cells -> Double.parseDouble(cells[1])).sum();
    studio.order("click", "Triangles");
    studio.sees("2006\t3,812,584\t12,513,301", String.format(Locale.ROOT, "Factor\t%.4f", factor));
  }

  private static void followAFigureToItsSource(Studio studio) {
    studio.order("click", "Capital");
    studio.order("select", "Equity\t");
    studio.sees("[scr.market.equity]");
    studio.unfoldUntil("assets.orsa:");
    studio.order("open", "assets.orsa:");
    assertThat(studio.until(line -> !line.isEmpty(), "selected")).contains("value");
    studio.order("open", "sbr.orsa:");
    studio.until(line -> line.contains("shock"), "selected");
    studio.order("menu", "View", "Widen or Restore Results");
    studio.until(screen -> !screen.contains("Outline"), "read");
    studio.order("open", "assets.orsa:");
    studio.sees("Outline", "portfolio investments");
  }

  private static void export(Studio studio, Path folder) throws IOException {
    studio.order("menu", "File", "Export Report…");
    studio.sees("Formats");
    studio.order("click", "Export");
    studio.sees("Wrote results.json, report.pdf");
    studio.order("click", "Close");
    try (PDDocument report = Loader.loadPDF(folder.resolve("out/report.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(report)).contains("Moroccan motor insurer", "Keep a margin");
    }
    assertThat(folder.resolve("stopped/results.json")).doesNotExist();
  }

  private static String centralRow(String screen) {
    return screen.lines().filter(line -> line.startsWith("Central plan\t")).findFirst().orElseThrow();
  }

  /** The solvency ratio of each year, as the screen should write it. */
  private static String ratios(JsonObject results, String scenario, String statistic) {
    List<String> ratios = results.getAsJsonArray("figures").asList().stream().map(JsonElement::getAsJsonObject)
        .filter(figure -> figure.get("scenario").getAsString().equals(scenario)
            && figure.get("name").getAsString().equals("solvency_ratio")
            && (statistic == null || figure.get("statistic").getAsString().equals(statistic)))
        .map(figure -> String.format(Locale.ROOT, "%.1f%%", 100 * figure.get("value").getAsDouble())).toList();
    assertThat(ratios).hasSize(6);
    return String.join("\t", ratios);
  }
}
