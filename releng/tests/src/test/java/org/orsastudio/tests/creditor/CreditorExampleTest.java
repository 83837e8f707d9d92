package org.orsastudio.tests.creditor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.report.Translation;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.StudyFolder;

/** The example as users change it. */
class CreditorExampleTest {
  @TempDir
  Path folder;

  @Test
  void itRunsUnderSbrWithTheSameMargin() throws IOException {
    StudyFolder copy = new StudyFolder(folder);
    try (Stream<Path> files = Files.walk(CaseStudy.EXAMPLE)) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.(orsa|csv)")).toList()) {
        copy.with(CaseStudy.EXAMPLE.relativize(file).toString(),
            Files.readString(file).replace("regime solvency2", "regime sbr"));
      }
    }
    Outcome outcome = new Outcome(new Engine(Plugins.catalog()).compile(folder.resolve("study.orsa"), List.of())
        .run(RunOptions.asDeclared().withPaths(0).withoutAnalyses()));
    assertThat(outcome.results().regimeName()).isEqualTo("sbr");
    assertThat(outcome.at("margin", 1)).isCloseTo(61_215_299, within(0.5));
    assertThat(outcome.at("scr.life", 1)).isPositive();
    assertThat(outcome.at("scr.non_life", 1)).isPositive();
  }

  /** The published covers are the death exposure times the take-up of 2016. */
  @Test
  void aCoverCanFollowTheDeathExposure() {
    Outcome outcome = CaseStudy.project("de_disability.exposure=de_death.exposure * (154_521 / 160_370)",
        "de_unemployment.exposure=de_death.exposure * (140_260 / 160_370)");
    assertThat(outcome.at("book.de_disability.contract_years", 1)).isCloseTo(205_714, within(2.0));
    assertThat(outcome.at("book.de_unemployment.contract_years", 1)).isCloseTo(186_728, within(2.0));
  }

  @Test
  void everyLabelHasItsFrench() {
    Map<String, String> french = Plugins.services(Translation.class).stream()
        .filter(words -> words.getClass().getName().contains("creditor")).findFirst().orElseThrow().phrases();
    BookKind kind = Objects.requireNonNull(Plugins.catalog().books().get("creditor"));
    assertThat(french).containsKey(kind.help());
    assertThat(kind.figures()).extracting(FigureDefinition::label).isSubsetOf(french.keySet());
  }
}
