package org.orsastudio.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Whatever a study and its folder hold, a run changes nothing outside its output folder. */
class ConfinementTest {

  @Test
  void namesAndLinksLeadNowhereElse(@TempDir Path root) throws IOException, InterruptedException {
    new StudyFolder(root).with("shared/paid.csv", Studies.TRIANGLE).with("shared/keep/mine.txt", "mine")
        .with("shared/part.orsa", "language 1 scenario s \"../../shared/keep/mine.txt\" { }")
        .with("study/out/results.json", "{\"manifest\": {\"files\": [\"../../shared/paid.csv\"]}}")
        .with("study/study.orsa", "language 1 import \"../shared/part.orsa\" "
            + Studies.INVESTOR.replace("Test", "../../escaped") + """
            book b "/escaped" : non_life {
              segment = other_motor  paid = triangle "../shared/paid.csv"
              contracts = 1  frequency = 1% per year  severity = 1  premium = 1
            }
            simulation { paths = 10  random r "../r" moves listed.price : lognormal { sd = 1% } }
            """);
    Path out = root.resolve("study/out");
    for (String name : List.of("inputs.zip", "scenario-set.csv", "report.xlsx")) {
      Files.createSymbolicLink(out.resolve(name), root.resolve("shared/keep/mine.txt"));
    }
    for (String name : List.of(".orsa-staging", ".orsa-complete")) {
      Files.createSymbolicLink(out.resolve(name), root.resolve("shared/keep"));
    }
    Map<Path, String> before = outside(root, out);

    Orsa.run(root, "run", "study", "--report", "xlsx", "--export-scenarios").succeeded();

    assertThat(outside(root, out)).isEqualTo(before);
    assertThat(out.resolve("results.json")).content().contains("../../escaped");
    assertThat(Files.isSymbolicLink(out.resolve("inputs.zip"))).isFalse();
  }

  private static Map<Path, String> outside(Path root, Path out) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(found -> !found.startsWith(out)).toList()) {
        contents.put(file, Files.isDirectory(file) ? "" : Files.readString(file));
      }
    }
    return contents;
  }
}
