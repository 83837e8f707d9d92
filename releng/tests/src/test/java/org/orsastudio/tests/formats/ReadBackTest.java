package org.orsastudio.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.StudyFolder;

/** The property-casualty example's PDF and DOCX against its results.json. */
class ReadBackTest {

  @TempDir
  static Path folder;

  private static Published run;
  private static List<String> pages;
  private static OfficeFile word;

  @BeforeAll
  static void publish() throws IOException {
    run = Published.of(new StudyFolder(folder).run(StudyFolder.ROOT.resolve("examples/property-casualty/study.orsa"))
        .results(), folder, "en", "pdf", "docx");
    pages = run.pages();
    word = run.open("docx");
  }

  @Test
  void bothHoldTheFiguresOfTheResults() {
    List<String> rows = new ArrayList<>();
    Stream.of("assets", "assets.bonds", "best_estimate", "risk_margin", "net_assets", "scr", "scr.market",
        "scr.non_life", "scr.lac_deferred_taxes", "mcr", "own_funds.tier_2", "liquidity.liquid_assets")
        .forEach(figure -> rows.add(row("central", figure, 0, 1e-6, "")));
    Stream.of("premiums", "claims", "result", "liquidity.cash_in", "liquidity.cash_out")
        .forEach(figure -> rows.add(row("central", figure, 1, 1e-6, "")));
    for (String scenario : List.of("central", "market_crisis", "storm", "rates_up")) {
      rows.add(row(scenario, "own_funds", 0, 1e-6, ""));
      rows.add(row(scenario, "solvency_ratio", 0, 100, "%"));
    }
    String pdf = String.join("", pages);
    String docx = String.join("\n", word.tableRows());
    assertThat(rows).allMatch(pdf::contains, "in the PDF").allMatch(docx::contains, "in the DOCX");
  }

  @Test
  void theContentsGiveThePageOfEachHeading() {
    List<MatchResult> entries = Pattern.compile("(?m)^(.+?)[ \u00A0]+(\\d+)$").matcher(pages.get(1)).results()
        .filter(entry -> !entry.group(1).endsWith("/")).toList();
    assertThat(entries).hasSizeGreaterThan(15).allSatisfy(entry ->
        assertThat(pages.get(Integer.parseInt(entry.group(2)) - 1).lines()).contains(entry.group(1)));
    assertThat(entries.stream().map(entry -> entry.group(1))).containsAll(word.paragraphs("Heading1"));
  }

  @Test
  void everyPageButTheCoverIsNumberedAndNoneIsNearlyEmpty() {
    assertThat(pages.get(0)).contains("European property and casualty").doesNotContain(" / ");
    for (int page = 2; page <= pages.size(); page++) {
      assertThat(pages.get(page - 1).strip()).endsWith(page + " / " + pages.size());
    }
    assertThat(pages.subList(1, pages.size() - 1)).allMatch(page -> page.lines().count() >= 15);
  }

  @Test
  void theWordFileIsMadeOfStylesThatItDefines() {
    List<String> defined = word.all("word/styles.xml", "w:style").stream()
        .map(style -> style.getAttribute("w:styleId")).toList();
    assertThat(word.all("word/document.xml", "w:pStyle"))
        .allMatch(used -> defined.contains(used.getAttribute("w:val")));
    assertThat(word.paragraphs("Title")).containsExactly("European property and casualty insurer");
    assertThat(word.paragraphs("TOC1")).isNotEmpty().isEqualTo(word.paragraphs("Heading1"));
    assertThat(word.all("word/document.xml", "w:altChunk")).isEmpty();
    assertThat(word.all("word/document.xml", "w:tbl")).allMatch(table -> OfficeFile.all(table, "w:tbl").isEmpty());
    assertThat(word.all("word/document.xml", "w:drawing")).hasSizeGreaterThan(2);
  }

  private static String row(String scenario, String figure, int from, double scale, String suffix) {
    return IntStream.rangeClosed(from, 5)
        .mapToObj(year -> String.format(Locale.US, "%,.1f", run.figure(scenario, figure, year) * scale) + suffix)
        .collect(Collectors.joining(" ")).replace('-', '−');
  }
}
