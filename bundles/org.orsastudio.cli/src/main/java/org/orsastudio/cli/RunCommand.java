package org.orsastudio.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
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
  private static final String SCENARIO_SET = "scenario-set.csv";
  private static final int APPETITE_BREACHED = 3;
  private static final int MOST_THREADS = 1024;

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: 'out' beside the study.")
  @Nullable Path out;

  @Option(names = "--report", paramLabel = "FORMAT", split = ",",
      description = "pdf, html, both separated by a comma (the default), or none.")
  List<String> formats = List.of("pdf", "html");

  @Option(names = "--lang", paramLabel = "CODE", description = "The report's language: en (the default) or fr.")
  String language = "en";

  @Option(names = "--paths", paramLabel = "N", description = "Simulated paths, in place of the study's; 0 for none.")
  @Nullable Integer paths;

  @Option(names = "--seed", paramLabel = "N", description = "In place of the study's.")
  @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one a core. Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--export-scenarios", description = "Also write the simulated drivers to " + SCENARIO_SET + ".")
  boolean exportScenarios;

  @Option(names = "--fail-on-breach", description = "Exit with status 3 if the risk appetite is breached.")
  boolean failOnBreach;

  private boolean breached;

  RunCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  @Override
  void run() throws IOException {
    if (threads < 1 || threads > MOST_THREADS || (paths != null && paths < 0)) {
      throw misuse("--threads must be from 1 to " + MOST_THREADS + ", and --paths at least 0");
    }
    SimulationTimer timer = new SimulationTimer(terminal.progress());
    RunOptions options = new RunOptions(paths == null ? OptionalInt.empty() : OptionalInt.of(paths),
        seed == null ? OptionalLong.empty() : OptionalLong.of(seed), threads, timer);
    List<String> wanted = formats.equals(List.of(NO_REPORT)) ? List.of() : formats.stream().distinct().toList();
    ReportRenderer renderer = wanted.isEmpty() ? null : renderer(wanted);
    Instant started = Instant.now();
    Plan plan = compile();
    StudyResults results = project(plan, options);
    breached = results.appetite().filter(AppetiteResult::isBreached).isPresent();
    Instant projected = Instant.now();
    Path folder = out == null ? entryFile().resolveSibling("out") : out;
    List<String> files = Stream.concat(wanted.stream().map(format -> "report." + format),
        exportScenarios ? Stream.of(SCENARIO_SET) : Stream.empty()).toList();
    JsonObject json;
    try (OutputFolder output = OutputFolder.open(folder)) {
      if (renderer != null) {
        renderer.render(results, wanted, language, output.staging());
      }
      if (exportScenarios) {
        try (Writer writer = Files.newBufferedWriter(output.staging().resolve(SCENARIO_SET))) {
          plan.exportScenarios(options, writer);
        }
      }
      json = ResultsJson.of(results, manifest(results, files, started, projected, timer));
      Files.writeString(output.staging().resolve(OutputFolder.RESULTS), Json.print(json));
      output.commit()
          .forEach(name -> terminal.note("Removed " + folder.resolve(name) + ", which showed an earlier run"));
    } catch (FileSystemException failure) {
      throw cannotWrite(folder, failure);
    }
    terminal.print(() -> json, () -> RunSummary.of(results));
    Stream.concat(Stream.of(OutputFolder.RESULTS), files.stream())
        .forEach(name -> terminal.note("Wrote " + folder.resolve(name)));
  }

  @Override
  int status() {
    return failOnBreach && breached ? APPETITE_BREACHED : 0;
  }

  private ReportRenderer renderer(List<String> wanted) {
    ReportRenderer renderer = installation.renderer()
        .orElseThrow(() -> misuse("reporting is not installed; run with --report " + NO_REPORT));
    wanted.forEach(format -> requireAmong("report format", format, renderer.formats()));
    requireAmong("language", language, renderer.languages());
    return renderer;
  }

  private JsonObject manifest(
      StudyResults results, List<String> files, Instant started, Instant projected, SimulationTimer timer) {
    return Json.object(
        "product", "ORSA Studio " + installation.version(),
        "started", started.truncatedTo(ChronoUnit.SECONDS),
        "milliseconds", Json.object("projection", Duration.between(started, projected).toMillis(),
            "paths", timer.elapsed().toMillis(), "report", Duration.between(projected, Instant.now()).toMillis()),
        "study", entryFile(),
        "settings", settings,
        "seed", results.simulation().map(SimulationResult::seed),
        "threads", threads,
        "files", files,
        "inputs", results.study().inputHashes(),
        "java", System.getProperty("java.version"),
        "bundles", installation.bundleVersions());
  }
}
