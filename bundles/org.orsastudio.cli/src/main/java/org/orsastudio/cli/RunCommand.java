package org.orsastudio.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.engine.results.Json;
import org.orsastudio.engine.results.OutputFolder;
import org.orsastudio.engine.results.ResultsJson;
import org.orsastudio.engine.results.StudyResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code orsa run}. */
@Command(name = "run", description = "Project a study, and write results.json and the report.")
final class RunCommand extends StudyCommand {

  private static final String NO_REPORT = "none";

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: 'out' beside the study.")
  @Nullable Path out;

  @Option(names = "--report", paramLabel = "FORMAT", split = ",",
      description = "pdf, html, both separated by a comma (the default), or none.")
  List<String> formats = List.of("pdf", "html");

  @Option(names = "--lang", paramLabel = "CODE", description = "The report's language: en (the default) or fr.")
  String language = "en";

  @Option(names = "--paths", paramLabel = "N", description = "Simulated paths. Only 0, no simulation, is available.")
  int paths;

  @Option(names = "--seed", paramLabel = "N",
      description = "Recorded in the manifest; scenarios draw no random number.")
  @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Results do not depend on it.")
  int threads = 1;

  RunCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  @Override
  void run() throws IOException {
    if (paths != 0) {
      throw misuse("--paths must be 0: this release projects scenarios and does not simulate");
    }
    if (threads < 1) {
      throw misuse("--threads must be at least 1");
    }
    List<String> wanted = formats.equals(List.of(NO_REPORT)) ? List.of() : formats.stream().distinct().toList();
    ReportRenderer renderer = wanted.isEmpty() ? null : renderer(wanted);
    Instant started = Instant.now();
    StudyResults results = project();
    Instant projected = Instant.now();
    Path folder = out == null ? entryFile().resolveSibling("out") : out;
    List<String> reports = wanted.stream().map(format -> "report." + format).toList();
    JsonObject json;
    try (OutputFolder output = OutputFolder.open(folder)) {
      if (renderer != null) {
        renderer.render(results, wanted, language, output.staging());
      }
      json = ResultsJson.of(results, manifest(results, reports, started, projected));
      Files.writeString(output.staging().resolve(OutputFolder.RESULTS), Json.print(json));
      output.commit()
          .forEach(name -> terminal.note("Removed " + folder.resolve(name) + ", which showed an earlier run"));
    } catch (FileSystemException failure) {
      throw cannotWrite(folder, failure);
    }
    terminal.print(() -> json, () -> RunSummary.of(results));
    Stream.concat(Stream.of(OutputFolder.RESULTS), reports.stream())
        .forEach(name -> terminal.note("Wrote " + folder.resolve(name)));
  }

  private ReportRenderer renderer(List<String> wanted) {
    ReportRenderer renderer = installation.renderer()
        .orElseThrow(() -> misuse("reporting is not installed; run with --report " + NO_REPORT));
    wanted.forEach(format -> requireAmong("report format", format, renderer.formats()));
    requireAmong("language", language, renderer.languages());
    return renderer;
  }

  private JsonObject manifest(StudyResults results, List<String> reports, Instant started, Instant projected) {
    return Json.object(
        "product", "ORSA Studio " + installation.version(),
        "started", started.truncatedTo(ChronoUnit.SECONDS),
        "milliseconds", Json.object("projection", Duration.between(started, projected).toMillis(),
            "report", Duration.between(projected, Instant.now()).toMillis()),
        "study", entryFile(),
        "settings", settings,
        "seed", Optional.ofNullable(seed),
        "reports", reports,
        "inputs", results.study().inputHashes(),
        "java", System.getProperty("java.version"),
        "bundles", installation.bundleVersions());
  }
}
