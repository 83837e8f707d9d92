package org.orsastudio.tests.report;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.FRENCH;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.RichText;
import org.orsastudio.dsl.builtin.ReportParameters;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** The report block of a study. The insurer has 10 of cash and 500 of shares, and nothing earns anything. */
class CommentaryTest {

  private static final String STUDY = Studies.INVESTOR + "scenario crash { in 2026: listed.price falls 40% }\n";
  private static final String NAMED = STUDY + "report { commentary.plan = \"plan.md\" }";

  @TempDir
  Path folder;

  @Test
  void quotesFollowTheFigures() {
    StudyFolder study = with("{{assets}}, {{ assets in 2026\nunder crash }}, {{lowest result under crash}},"
        + " {{highest assets under crash}}; \\{{assets}}");
    assertThat(plan(study.run(NAMED).results(), ENGLISH))
        .startsWith("MAD 1,500, MAD 1,300, MAD −200, MAD 1,500; {{assets}}");
    assertThat(plan(study.run(NAMED, "listed.value=600").results(), FRENCH)).startsWith("1 600 MAD, 1 360 MAD");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      {{solvency_raito}}                 | unknown figure 'solvency_raito'; did you mean 'solvency_ratio'?
      {{scr under crush}}                | unknown scenario 'crush'; did you mean 'crash'?
      {{scr in 2031}}                    | the study has no year 2031; it runs from 2024 to 2027
      {{result}}                         | result is a flow, so it needs a plan year, as in {{result in 2025}}
      {{scr.market.property}}            | scr.market.property has no value in 2024 of 'central'
      {{lowst scr}}                      | unknown statistic 'lowst'; did you mean 'lowest'?
      {{lowest scr in 2025}}             | 'lowest' looks at every year, so it takes none
      {{q005 scr in 2025}}               | a statistic of the simulated paths needs a 'simulation' block
      {{mean scr in 2025 under crash}}   | a statistic of the simulated paths takes a plan year and no scenario
      {{scr for next year}}              | cannot read the quote 'scr for next year'
      {{}}                               | cannot read the quote ''
      {{scr} and {{assets}}              | this quote has no closing }}
      """)
  void refusesAQuoteWithItsFileAndLine(String quote, String error) {
    assertThat(with("\uFEFFFirst line.\r\n\r\nSo " + quote).errors(NAMED)).singleElement().asString()
        .startsWith("plan.md:3:4: " + error);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      commentary.pan = "plan.md"      | the report has no section 'pan'; did you mean 'plan'?
      commentary = "plan.md"          | name the section
      commentary.plan = "plans.md"    | there is no such file; did you mean 'plan.md'?
      commentary.plan = 3             | takes a text in quotes
      color = "#112233"               | report has no setting 'color'; did you mean 'colour'?
      colour = "navy"                 | 'navy' is not a colour
      logo = "plan.md"                | is neither a PNG nor a JPEG picture
      accent = "#112233" accent = "a" | 'accent' is given twice
      """)
  void refusesASetting(String setting, String error) {
    assertThat(with("Text").errors(STUDY + "report { " + setting + " }")).singleElement().asString()
        .startsWith("study.orsa:3:").contains(error);
  }

  @Test
  void refusesAFileThatIsEmptyOrNoText() {
    assertThat(with(" \n").errors(NAMED)).singleElement().asString().contains("is empty");
    assertThat(with("Plan\nPK\0").errors(NAMED)).singleElement().asString().startsWith("plan.md:2:3: this is not");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsWhatWindowsSaves(String encoding) throws IOException {
    Files.writeString(folder.resolve("plan.md"), "L’actif s’élève à\r\n{{assets}}.", Charset.forName(encoding));
    assertThat(plan(new StudyFolder(folder).run(NAMED).results(), FRENCH)).startsWith("L’actif s’élève à 1 500 MAD.");
  }

  @Test
  void itsFilesAreHashedInputs() {
    // the published SHA-256 of "abc"
    assertThat(with("abc").run(NAMED).results().study().inputHashes())
        .containsEntry("plan.md", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }

  @Test
  void eachLanguageTakesItsOwnTextAndNoneIsDropped() {
    Results results = with("Common").with("fr.md", "Propre").run(STUDY + """
        report { commentary.plan = "plan.md"  commentary_fr.plan = "fr.md"  commentary_fr.risks = "fr.md" }""")
        .results();
    assertThat(plan(results, ENGLISH)).startsWith("Common");
    assertThat(plan(results, FRENCH)).startsWith("Propre");
    assertThat(Reading.section(results, "risks", ENGLISH)).contains("only in another language.\nPropre");
  }

  @Test
  void aSimulatedValueHasItsErrorOrSaysThatItIsMissing() {
    StudyFolder study = with("{{q500 own_funds in 2025}}");
    String simulated = NAMED + " simulation { paths = 400  random shares moves listed.price : lognormal { sd = 1% } }";
    assertThat(plan(study.run(simulated).results(), ENGLISH))
        .containsPattern("^MAD 1,(499|500) \\(± MAD 0\\.\\d+\\)");
    Results without = new Engine(Plugins.catalog()).compile(folder.resolve("study.orsa"), List.of())
        .run(RunOptions.asDeclared().withPaths(0));
    assertThat(plan(without, ENGLISH)).startsWith("[not calculated in this run]");
  }

  @Test
  void markdownIsLaidOutAndHtmlStaysText() {
    List<Block> blocks = new Excerpts(with("""
        # View
        A **bold** *word* <script>alert(1)</script> =CMD() row["x"] [site](https://example.org).

        3. third
           - inner

        <div>
        kept

        | Item | Amount |
        |---|---|
        | Assets | {{assets}} |
        """).run(NAMED).results(), RunContext.NONE, ENGLISH).section("plan");
    assertThat(Reading.text(blocks)).startsWith("""
        View
        A bold word <script>alert(1)</script> =CMD() row["x"] site (https://example.org).
        third
        inner
        <div> kept
        Item | Amount
        Assets | MAD 1,500""");
    assertThat(((RichText) blocks.get(1)).spans())
        .contains(new RichText.Span("bold", true, false), new RichText.Span("word", false, true));
    assertThat(blocks.subList(2, 4)).containsExactly(RichText.numbered(0, 3, List.of(RichText.Span.of("third"))),
        RichText.bullet(1, List.of(RichText.Span.of("inner"))));
  }

  @Test
  void everySectionThatTheLanguageNamesPrintsItsCommentary() {
    StudyFolder study = new StudyFolder(folder);
    ReportParameters.SECTIONS.forEach(section -> study.with(section + ".md", "Words on " + section + "."));
    String report = Reading.whole(study.run(STUDY + ReportParameters.SECTIONS.stream()
        .map(section -> "commentary." + section + " = \"" + section + ".md\"")
        .collect(Collectors.joining(" ", "report { ", " }"))).results(), ENGLISH);
    assertThat(report.lines().filter(line -> line.startsWith("Words on "))).containsExactlyElementsOf(
        ReportParameters.SECTIONS.stream().map(section -> "Words on " + section + ".").toList());
    assertThat(report).doesNotContain("The insurer’s commentary");
  }

  private StudyFolder with(String markdown) {
    return new StudyFolder(folder).with("plan.md", markdown);
  }

  private static String plan(Results results, Locale locale) {
    return Reading.section(results, "plan", locale);
  }
}
