package org.orsastudio.tests.report;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.FRENCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Axis;
import org.orsastudio.api.report.ReportWriter.Curve;
import org.orsastudio.api.report.ReportWriter.Point;
import org.orsastudio.api.report.ReportWriter.Row;
import org.orsastudio.api.report.ReportWriter.Series;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.report.Translation;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.XyChart;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Sections and words that a plug-in adds. */
class PlugInSectionTest {

  private record Section(BiConsumer<Results, ReportWriter> body) implements ReportSection {

    @Override
    public String name() {
      return "cyber";
    }

    @Override
    public String title() {
      return "Cyber cover";
    }

    @Override
    public void write(Results results, ReportWriter writer) {
      body.accept(results, writer);
    }
  }

  private record Words(String language, Map<String, String> phrases) implements Translation {
  }

  private static final String STUDY = Studies.FRAME + "portfolio assets { cash bank { value = 900m }"
      + " equity listed { value = 500m } }\n";

  @TempDir
  static Path folder;
  private static Results results;

  @BeforeAll
  static void run() {
    results = new StudyFolder(folder).run(STUDY).results();
  }

  @Test
  void writesInTheReportsLanguageAndUnit() {
    Section section = new Section((found, writer) -> {
      writer.paragraph(writer.text("{0} costs {1}.", "Cyber cover {1}", writer.format(1_234_560_000, Style.MONEY)));
      writer.table(
          List.of(writer.unit(), writer.year(1)), List.of(Row.total("a", writer.format(0.256, Style.PERCENT))));
      writer.figures(found.scenarios().get(0), List.of("assets"));
    });
    Words french = new Words("fr", Map.of("Cyber cover", "Garantie cyber", "{0} costs {1}.", "{1} pour {0}."));
    assertThat(Reading.whole(results, FRENCH, section, french)).contains("""
        13. Garantie cyber
        1 234,6 millions de MAD pour Cyber cover {1}.
        millions de MAD | 2025
        a | 25,6 %
        millions de MAD | 2024 | 2025 | 2026 | 2027
        Actif | 1 400,0 | 1 400,0 | 1 400,0 | 1 400,0
        14. Liste""");
    assertThat(Reading.whole(results, ENGLISH, section, french)).contains("Cyber cover {1} costs MAD 1,234.6 million.");
  }

  @Test
  void putsADriverIntoWords() {
    assertThat(Reading.section(results, "cyber", FRENCH,
        new Section((found, writer) -> writer.paragraph(writer.inWords("listed.dividend_yield >= 2.5% per year")))))
        .isEqualTo("Listed (rendement en dividendes) ≥ 2,5 % par an");
  }

  @Test
  void chartsAreInTheReportsUnit() {
    List<Block> blocks = new Excerpts(results, Reading.context(new Section((found, writer) -> {
      writer.bars("Cost", Style.AMOUNT, List.of("a"), List.of(Series.of("s", 3e6)));
      writer.plot("Frontier", new Axis("Risk", Style.AMOUNT), new Axis("Return", Style.PERCENT),
          List.of(new Curve("c", List.of(new Point(2e6, 0.04)), false)));
    })), ENGLISH).section("cyber");
    assertThat(((Chart) blocks.get(0)).title()).isEqualTo("Cost, in MAD millions");
    assertThat(((Chart) blocks.get(0)).series().get(0).values()).containsExactly(OptionalDouble.of(3));
    assertThat(blocks.get(1)).isEqualTo(new XyChart("Frontier", new XyChart.Axis("Risk, in MAD millions", false),
        new XyChart.Axis("Return", true),
            List.of(new XyChart.Series("c", List.of(new PlotRow.Point(2, 0.04)), false))));
  }

  @Test
  void oneThatWritesNothingIsLeftOut() {
    assertThat(Reading.whole(results, ENGLISH, new Section((found, writer) -> { }))).doesNotContain("Cyber cover");
  }

  @Test
  void takesCommentaryUnderItsName(@TempDir Path other) {
    Section section = new Section((found, writer) -> writer.paragraph("Figures"));
    Results commented = new StudyFolder(other, section).with("c.md", "Our view")
        .run(STUDY + "report { commentary.cyber = \"c.md\" }").results();
    assertThat(Reading.whole(commented, ENGLISH, section)).contains("Cyber cover\nOur view\nFigures");
  }

  @Test
  void oneThatFailsIsNamed() {
    Map.<String, Consumer<ReportWriter>>of(
        "/ by zero", writer -> writer.year(1 / writer.text("").length()),
        "there is no figure typo", writer -> writer.label("typo"),
        "NaN", writer -> writer.format(Double.NaN, Style.AMOUNT),
        "has not one cell for each", writer -> writer.table(List.of("a", "b"), List.of(Row.of("a"))),
        "the chart 'Empty' has no value", writer -> writer.lines("Empty", Style.NUMBER, List.of(), List.of()))
        .forEach((cause, body) -> assertThatThrownBy(
            () -> Reading.whole(results, ENGLISH, new Section((found, writer) -> body.accept(writer))))
            .hasMessageContainingAll("the section 'cyber'", Section.class.getName(), cause));
  }

  @Test
  void aMessageIsTranslatedAroundItsParts() {
    Excerpts excerpts = new Excerpts(results, Reading.context(new Words("fr",
        Map.of("the book '{0}' loses {1} of its cover", "{1} de perte pour {0}", "{0} days", "{0} jours"))), FRENCH);
    assertThat(excerpts.phrase("the book 'v1.5' loses 12.5% of its cover")).isEqualTo("12,5\u202F% de perte pour v1.5");
    assertThat(excerpts.phrase("a sentence of some other bundle that ends in days")).endsWith("in days");
  }
}
