package org.orsastudio.tests.allocation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.Findings;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The published case of examples/allocation, with analyses of a test's own, and the case's tables of results. */
final class Case {

  static final Path EXAMPLE = StudyFolder.ROOT.resolve("examples/allocation");

  static final String ASSET_MOVES = """
      move bonds.weight between 73% and 85%
      move equity_type1.weight between 1% and 10%
      move equity_type2.weight between 1% and 4%
      move infra_corporate.weight between 0% and 1%
      move infra_project.weight between 0% and 1%
      move property.weight between 5% and 20%
      """;

  private Case() {
  }

  /** The example with these declarations, from line 2, in place of its decisions. */
  static Outcome run(Path folder, String declarations, String... settings) {
    StudyFolder study = new StudyFolder(folder).with("decisions.orsa", "language 1\n" + declarations);
    for (String file : List.of("study.orsa", "books.orsa", "departures.orsa", "data/products.csv",
        "data/correlation.csv")) {
      study.with(file, text(file));
    }
    return study.run(folder.resolve("study.orsa"), settings);
  }

  static String text(String file) {
    try {
      return Files.readString(EXAMPLE.resolve(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The cells of each row but the header. */
  static List<List<String>> rows(String table) {
    try (InputStream stream = Case.class.getResourceAsStream(table + ".csv")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1)
          .map(line -> List.of(line.split(","))).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Findings findings(Outcome outcome, String analysis) {
    return outcome.results().findings().stream().filter(found -> found.name().equals(analysis)).findFirst()
        .orElseThrow();
  }

  static double[] column(Outcome outcome, String analysis, String table, String column) {
    FindingTable found = findings(outcome, analysis).table(table).orElseThrow();
    return found.rows().stream().mapToDouble(row -> found.amount(row, column).value()).toArray();
  }

  static List<String> words(Outcome outcome, String analysis, String table, String column) {
    FindingTable found = findings(outcome, analysis).table(table).orElseThrow();
    return found.rows().stream().map(row -> found.word(row, column).name()).toList();
  }
}
