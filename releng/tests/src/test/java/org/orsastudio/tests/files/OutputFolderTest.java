package org.orsastudio.tests.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.engine.results.Json;
import org.orsastudio.engine.results.OutputFolder;

/** A kill is played by leaving the folder as each step of the swap would. */
class OutputFolderTest {

  @TempDir
  Path folder;

  @Test
  void aRunReplacesTheEarlierOneAndNothingElse() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    save("old", "report.pdf", "report.html");

    assertThat(save("new", "report.pdf")).containsExactly("report.html");
    assertThat(visible()).isEqualTo(Map.of("notes.txt", "mine", "report.pdf", "new", "results.json", "new"));
  }

  @Test
  void aRunThatFailsChangesNothing() throws IOException {
    save("old", "report.pdf");
    try (OutputFolder output = OutputFolder.open(folder)) {
      write(output.staging(), "new", "report.pdf");
    }

    assertThat(visible()).isEqualTo(Map.of("report.pdf", "old", "results.json", "old"));
    assertThat(folder.resolve(".orsa-staging")).doesNotExist();
  }

  @Test
  void filesThatAKilledRunWasStillWritingAreDropped() throws IOException {
    save("old", "report.pdf");
    write(Files.createDirectory(folder.resolve(".orsa-staging")), "half", "report.html");

    save("new");

    assertThat(visible()).isEqualTo(Map.of("results.json", "new"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void aSwapThatWasCutShortIsFinished(int stepsDone) throws IOException {
    save("old", "report.html", "report.pdf");
    Path waiting = Files.createDirectory(folder.resolve(".orsa-complete"));
    write(waiting, "new", "report.pdf");
    List<String> steps = List.of("report.html", "report.pdf", "results.json", "report.pdf", "results.json");
    for (int step = 0; step < stepsDone; step++) {
      if (step < 3) {
        Files.delete(folder.resolve(steps.get(step)));
      } else {
        Files.move(waiting.resolve(steps.get(step)), folder.resolve(steps.get(step)));
      }
    }

    OutputFolder.open(folder).close();

    assertThat(visible()).isEqualTo(Map.of("report.pdf", "new", "results.json", "new"));
  }

  @Test
  void runsIntoOneFolderTakeTurns() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<Callable<List<String>>> runs = IntStream.range(0, 12).<Callable<List<String>>>mapToObj(
        run -> () -> save("run " + run, "report.pdf", run % 2 == 0 ? "report.html" : "report.docx")).toList();
    for (Future<List<String>> run : threads.invokeAll(runs)) {
      run.get();
    }
    threads.shutdown();

    assertThat(visible()).hasSize(3);
    assertThat(Set.copyOf(visible().values())).hasSize(1);
  }

  @Test
  void aLinkInTheFolderIsReplacedAndNotFollowed(@TempDir Path elsewhere) throws IOException {
    Path other = Files.writeString(elsewhere.resolve("other"), "untouched");
    Files.createSymbolicLink(folder.resolve("report.pdf"), other);
    Files.createSymbolicLink(folder.resolve(".orsa-staging"), elsewhere);
    Files.createSymbolicLink(folder.resolve(".orsa-complete"), elsewhere);

    save("new", "report.pdf");

    assertThat(other).hasContent("untouched");
    assertThat(visible()).isEqualTo(Map.of("report.pdf", "new", "results.json", "new"));
  }

  private List<String> save(String run, String... reports) throws IOException {
    try (OutputFolder output = OutputFolder.open(folder)) {
      write(output.staging(), run, reports);
      return output.commit();
    }
  }

  private static void write(Path target, String run, String... reports) throws IOException {
    for (String report : reports) {
      Files.writeString(target.resolve(report), run);
    }
    Files.writeString(target.resolve(OutputFolder.RESULTS),
        Json.print(Json.object("run", run, "manifest", Json.object("files", List.of(reports)))));
  }

  /** The run that wrote each file. */
  private Map<String, String> visible() throws IOException {
    Map<String, String> runs = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> !path.getFileName().toString().startsWith(".")).toList()) {
        String text = Files.readString(file);
        runs.put(file.getFileName().toString(), file.endsWith(OutputFolder.RESULTS)
            ? JsonParser.parseString(text).getAsJsonObject().get("run").getAsString() : text);
      }
    }
    return runs;
  }
}
