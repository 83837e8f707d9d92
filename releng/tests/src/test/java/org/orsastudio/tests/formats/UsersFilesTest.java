package org.orsastudio.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** What a study brings to its report: titles, commentary, a logo and a design. */
class UsersFilesTest {

  private static final String TITLE = "=CMD() <script>alert(1)</script> <VALUE-OF>6*7</VALUE-OF> row[\"x\"] &amp;";
  private static final String STUDY = Studies.INVESTOR.replace("Test", TITLE.replace("\"", "\"\""))
      + "scenario crash \"" + TITLE.replace("\"", "\"\"") + "\" { in 2025: listed.price falls 35% }\n";

  @TempDir
  Path folder;

  @Test
  void textStaysTextInEveryFormat() throws IOException {
    ImageIO.write(new BufferedImage(300, 100, BufferedImage.TYPE_INT_RGB), "jpeg", folder.resolve("logo.jpg").toFile());
    Published run = Published.of(new StudyFolder(folder)
        .with("words.md", "The board is **firm** and *clear*.\n\n3. third\n4. fourth\n   - inner\n")
        .run(STUDY + "report { logo = \"logo.jpg\"  colour = \"#7A1F4B\"  commentary.conclusions = \"words.md\" }")
        .results(), folder, "en", "pdf", "html", "docx", "xlsx");
    List<String> pages = run.pages();
    assertThat(pages.get(0).replaceAll("\\s", "")).contains(TITLE.replace(" ", ""));
    assertThat(String.join("", pages)).contains("The board is firm and clear.", "4. fourth");
    String html = Files.readString(run.folder().resolve("report.html"));
    assertThat(html).doesNotContain("<script", "<VALUE-OF").contains("rgb(122, 31, 75)");
    assertThat(html.replaceAll("(?s)<head>.*</head>", "").replace("&lt;", "<").replace("&gt;", ">")
        .replace("&quot;", "\"").replace("&amp;", "&")).contains(TITLE);
    OfficeFile word = run.open("docx");
    assertThat(word.paragraphs("Title")).containsExactly(TITLE);
    assertThat(word.paragraphs("ListParagraph")).containsExactly("third", "fourth", "inner");
    assertThat(word.all("word/numbering.xml", "w:startOverride")).singleElement()
        .matches(start -> start.getAttribute("w:val").equals("3"));
    assertThat(word.all("word/document.xml", "w:i"))
        .anyMatch(italic -> italic.getParentNode().getParentNode().getTextContent().equals("clear"));
    // 70 mm wide, in the picture's own proportions
    assertThat(word.all("word/document.xml", "wp:extent").get(0)).matches(
        logo -> logo.getAttribute("cx").equals("2520000") && logo.getAttribute("cy").startsWith("840"));
    OfficeFile workbook = run.open("xlsx");
    assertThat(workbook.sheet("Study").get(0)).containsValue(TITLE);
    assertThat(workbook.sheet("Figures")).anyMatch(row -> TITLE.equals(row.get(1)));
    assertThat(workbook.hasFormula()).isFalse();
  }

  @Test
  void aDesignIsFedTheFigures() throws IOException {
    Published run = Published.of(withDesign(UnaryOperator.identity()), folder, "en", "pdf", "docx");
    UnaryOperator<String> lowest = scenario -> String.format(Locale.US, " %.1f%%", 100 * IntStream.rangeClosed(0, 3)
        .mapToDouble(year -> run.figure(scenario, "solvency_ratio", year)).min().orElseThrow());
    assertThat(run.pages()).singleElement().asString().contains("Central plan" + lowest.apply("central"), "2024-12-31");
    assertThat(run.pages().get(0).replaceAll("\\s", "")).contains(TITLE.replace(" ", ""));
    assertThat(run.open("docx").tableRows())
        .contains("Central plan" + lowest.apply("central"), TITLE + lowest.apply("crash"));
  }

  @Test
  void aRefusedDesignIsBadInputAtItsLineAndLeavesNoFile() throws IOException {
    StudyResults results = withDesign(design -> design.replace("<styles>", "<method name=\"initialize\"/><styles>"));
    Path out = Files.createDirectory(folder.resolve("out"));
    assertThatThrownBy(() -> Published.of(results, out, "en", "xlsx", "pdf")).isInstanceOf(InputException.class)
        .hasMessageContaining("own.rptdesign:4:").hasMessageContaining("a design cannot hold a script");
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(files).noneMatch(Files::isRegularFile);
    }
  }

  @Test
  void aDamagedLogoIsBadInput() throws IOException {
    Files.write(folder.resolve("logo.png"), HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452"));
    assertThatThrownBy(() -> Published.of(new StudyFolder(folder).run(STUDY + "report { logo = \"logo.png\" }")
        .results(), folder, "en", "docx")).isInstanceOf(InputException.class).hasMessageContaining("logo.png");
  }

  private StudyResults withDesign(UnaryOperator<String> edit) throws IOException {
    String design = Files.readString(StudyFolder.ROOT.resolve("examples/property-casualty/one-page.rptdesign"));
    return new StudyFolder(folder).with("own.rptdesign", edit.apply(design))
        .run(STUDY + "report { design = \"own.rptdesign\" }").results();
  }
}
