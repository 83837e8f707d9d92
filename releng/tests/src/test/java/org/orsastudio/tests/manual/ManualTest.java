package org.orsastudio.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.StudyFolder;

/** Every block of the study language in the manual runs, and every link in it leads somewhere. */
class ManualTest {

  private static final Path ROOT = StudyFolder.ROOT;
  private static final Path DEFAULT_HOST = ROOT.resolve("releng/tests/src/test/resources/manual");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"));
        Stream<Path> examples = Files.walk(ROOT.resolve("examples"), 2)) {
      return Stream.of(Stream.of(ROOT.resolve("README.md")), docs, examples.filter(file -> file.endsWith("README.md")))
          .flatMap(files -> files).filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  static List<Snippet> snippets() throws IOException {
    List<Snippet> snippets = new ArrayList<>();
    for (Path page : pages()) {
      snippets.addAll(Snippet.of(page));
    }
    return snippets;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("snippets")
  void aSnippetRuns(Snippet snippet, @TempDir Path folder) throws IOException {
    Path host = snippet.host().map(ROOT::resolve).orElse(DEFAULT_HOST);
    if (snippet.host().isPresent() && quotes(host, snippet.text())) {
      // The example's own tests run it.
      return;
    }
    if (snippet.host().isEmpty()) {
      StudyFolder.copy(ROOT.resolve("docs/tutorial"), folder);
      Files.copy(ROOT.resolve("examples/motor/data/equity-index.csv"), folder.resolve("index.csv"));
      Files.write(folder.resolve("prices.csv"), Files.readAllLines(folder.resolve("index.csv")).stream()
          .map(line -> line + (line.startsWith("date") ? ",Ticker" : ",ALL")).toList());
      Files.copy(ROOT.resolve("examples/health/data/swaps.csv"), folder.resolve("swaps.csv"));
    }
    StudyFolder.copy(host, folder);
    Path entry = folder.resolve("study.orsa");
    for (String text : Stream.concat(snippet.earlier().stream(), Stream.of(snippet.text())).toList()) {
      for (Path file : studyFiles(folder)) {
        Files.writeString(file, Declarations.without(Files.readString(file), text));
      }
      Files.writeString(
          entry, Declarations.holdsStudy(text) ? text : Declarations.merge(Files.readString(entry), text));
    }

    assertThatCode(() -> new Engine(Plugins.catalog()).compile(entry, List.of())
        .run(RunOptions.asDeclared().withPaths(0))).as("%s", snippet).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```", "")); link.find();) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      if (!Files.exists(target) || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
        broken.add(link.group());
      }
    }

    assertThat(broken).as("%s", page).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream().filter(line -> line.matches("#+ .*")).map(line ->
        line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }

  private static boolean quotes(Path example, String text) throws IOException {
    for (Path file : studyFiles(example)) {
      if (Files.readString(file).replaceAll("\\s+", " ").contains(text.strip().replaceAll("\\s+", " "))) {
        return true;
      }
    }
    return false;
  }

  private static List<Path> studyFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".orsa")).toList();
    }
  }
}
