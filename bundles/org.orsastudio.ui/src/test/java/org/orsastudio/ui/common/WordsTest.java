package org.orsastudio.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {

  private static final Path SOURCES = Path.of(System.getProperty("orsa.root"), "bundles/org.orsastudio.ui/src/main");

  @Test
  void frenchHasEveryPhrase() throws IOException {
    assertThat(phrases("words_fr").keySet()).isEqualTo(phrases("words").keySet());
  }

  @Test
  void everyPhraseThatTheCodeNamesExists() throws IOException {
    Pattern use = Pattern.compile("(?:Words\\.get\\(|Dialogs\\.item\\(menu, )\"([\\w.]+)\"[,)]|label=\"%([\\w.]+)");
    Set<String> named = new HashSet<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        use.matcher(Files.readString(file)).results()
            .forEach(match -> named.add(Objects.requireNonNullElse(match.group(1), match.group(2))));
      }
    }

    assertThat(named).contains("view.solvency", "export.done").isSubsetOf(phrases("words").stringPropertyNames());
  }

  @Test
  void everyExampleIsDescribedInTheWizard() throws IOException {
    try (Stream<Path> examples = Files.list(Path.of(System.getProperty("orsa.root"), "examples"))) {
      assertThat(examples.filter(example -> Files.exists(example.resolve("study.orsa")))
          .filter(example -> !example.endsWith("plugin"))
          .map(example -> "template." + example.getFileName() + ".text"))
          .isNotEmpty().isSubsetOf(phrases("words").stringPropertyNames());
    }
  }

  @Test
  void aCopiedTitleIsNotAFormulaButANegativeNumberIsANumber() {
    assertThat(Clipboards.row(Stream.of("=CMD()", "+SUM(A1)", "a\tb", "−1,234.5", "+0.7%")))
        .isEqualTo("'=CMD()\t'+SUM(A1)\ta b\t-1,234.5\t+0.7%");
  }

  private static Properties phrases(String name) throws IOException {
    Properties phrases = new Properties();
    try (Reader reader =
        Files.newBufferedReader(SOURCES.resolve("resources/org/orsastudio/ui/" + name + ".properties"))) {
      phrases.load(reader);
    }
    return phrases;
  }
}
