package org.orsastudio.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the direction of dependencies, as the bundles' manifests declare them. */
class ArchitectureTest {

  /** A bundle may use only the rows above its own. */
  private static final List<Set<String>> ROWS = List.of(
      Set.of("diagnostics", "math", "birt"),
      Set.of("tables", "statistics", "model"),
      Set.of("api"),
      Set.of("dsl", "market", "reserving"),
      Set.of("engine", "fitting", "capital", "book.nonlife", "book.summary", "book.savings", "book.creditor",
          "allocation", "report"),
      Set.of("ide", "explain"),
      Set.of("runtime"),
      Set.of("lsp", "ui"),
      Set.of("cli"));

  /** These see the product as anyone's plug-in does. */
  private static final Set<String> PLUG_INS = Set.of("reserving", "fitting", "capital", "book.nonlife",
      "book.summary", "book.savings", "book.creditor", "allocation", "report");
  private static final String PREFIX = "org.orsastudio.";

  static Stream<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(StudyFolder.ROOT.resolve("bundles"))) {
      return folders.map(folder -> folder.getFileName().toString()).filter(name -> name.startsWith(PREFIX))
          .map(name -> name.substring(PREFIX.length())).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void usesOnlyTheRowsAboveIt(String bundle) throws IOException {
    int row = IntStream.range(0, ROWS.size()).filter(index -> ROWS.get(index).contains(bundle)).findFirst()
        .orElseThrow(() -> new AssertionError("give " + bundle + " its row"));
    Set<String> allowed = ROWS.subList(0, row).stream().flatMap(Set::stream).collect(Collectors.toSet());
    allowed.add(bundle);
    if (PLUG_INS.contains(bundle)) {
      allowed.removeAll(Set.of("model", "dsl"));
    }
    String imports;
    try (InputStream stream = Files.newInputStream(
        StudyFolder.ROOT.resolve("bundles/" + PREFIX + bundle + "/target/classes/META-INF/MANIFEST.MF"))) {
      imports = String.valueOf(new Manifest(stream).getMainAttributes().getValue("Import-Package"));
    }

    assertThat(Pattern.compile("org\\.orsastudio\\.(book\\.\\w+|\\w+)").matcher(imports).results()
        .map(match -> match.group(1)))
        .isSubsetOf(allowed);
    if (!Set.of("model", "dsl", "ide").contains(bundle)) {
      assertThat(imports).as("EMF objects stop at the checker").doesNotContain("org.eclipse.emf", PREFIX + "model");
    }
  }
}
