package org.orsastudio.tests.report;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.FRENCH;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.results.Results;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Reads every example's report, without paths or analyses, for raw names and for English left in the French. */
class ExampleReportsTest {

  private static final Pattern IDENTIFIER = Pattern.compile("\\b[a-z]\\w*[_.][a-z]\\w+");
  /** Words that no French sentence has. */
  private static final Pattern ENGLISH_WORD = Pattern.compile("\\b(the|of|and|is|are|with|for|by|per|from|to|year)\\b");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"\\n]+)\"");

  static Stream<String> examples() throws IOException {
    try (Stream<Path> folders = Files.list(StudyFolder.ROOT.resolve("examples"))) {
      // the sample plug-in's study needs its jar
      return folders.filter(folder -> Files.exists(folder.resolve("study.orsa")) && !folder.endsWith("plugin"))
          .map(folder -> folder.getFileName().toString()).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isInWordsInBothLanguages(String example) throws IOException {
    Path folder = StudyFolder.ROOT.resolve("examples").resolve(example);
    Results results = new Engine(Plugins.catalog()).compile(folder.resolve("study.orsa"), List.of())
        .run(RunOptions.asDeclared().withPaths(0).withoutAnalyses());
    String english = Reading.whole(results, ENGLISH);
    // a warning names what to change, and its file
    assertThat(english.substring(0, english.indexOf("Appendix F.")).replace("results.json", "").lines()
        .filter(IDENTIFIER.asPredicate())).isEmpty();
    String french = Reading.whole(results, FRENCH);
    for (String text : usersTexts(folder)) {
      french = french.replace(text, "").replace(text.substring(0, Math.min(text.length(), 59)), "");
    }
    assertThat(french.lines().filter(ENGLISH_WORD.asPredicate())).isEmpty();
  }

  @Test
  void theLibraryOfScenariosIsTranslated(@TempDir Path folder) throws IOException {
    StringBuilder study = new StringBuilder();
    try (Stream<Path> files = Files.list(
        StudyFolder.ROOT.resolve("bundles/org.orsastudio.dsl/src/main/resources/scenarios"))) {
      // with one stress that suits any study in place of each one's own
      for (Path file : files.sorted().toList()) {
        study.append(Files.readString(file).replace("language 1", "")
            .replaceFirst("(?s)\n  (in|from) year .*", " in 2025: listed.price falls 1% }\n"));
      }
    }
    Results results = new StudyFolder(folder).run(Studies.INVESTOR + study
        + "scenario both extends market_crash, rates_up { }").results();
    Excerpts french = new Excerpts(results, RunContext.NONE, FRENCH);
    assertThat(results.scenarios().subList(1, results.scenarios().size() - 1)).hasSizeGreaterThan(10)
        .allSatisfy(scenario -> assertThat(french.title(scenario)).isNotEqualTo(scenario.title().orElseThrow()));
    assertThat(Reading.section(results, "stress", FRENCH)).contains("Hausse des taux – Choc illustratif.")
        .doesNotContainPattern(ENGLISH_WORD);
  }

  /** The longest first, since one may hold another. */
  private static List<String> usersTexts(Path folder) throws IOException {
    List<String> texts = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.orsa")) {
      for (Path file : files) {
        QUOTED.matcher(Files.readString(file)).results().map(match -> match.group(1))
            .filter(ENGLISH_WORD.asPredicate()).forEach(texts::add);
      }
    }
    return texts.stream().sorted(Comparator.comparingInt(String::length).reversed()).toList();
  }
}
