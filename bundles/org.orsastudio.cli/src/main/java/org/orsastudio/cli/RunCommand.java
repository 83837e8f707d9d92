package org.orsastudio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.runtime.Installation;
import org.orsastudio.runtime.RunRequest;
import org.orsastudio.runtime.SavedRun;
import org.orsastudio.runtime.StudyRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code orsa run}. */
@Command(name = "run", description = "Project a study, and write results.json and the report.")
final class RunCommand extends StudyCommand {

  private static final String NO_REPORT = "none";
  private static final int APPETITE_BREACHED = 3;
  private static final int MOST_THREADS = 1024;

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: 'out' beside the study.")
  @Nullable Path out;

  @Option(names = "--report", paramLabel = "FORMAT", split = ",",
      description = "Any of pdf, html, docx and xlsx, separated by commas, or none. Default: pdf,html.")
  List<String> formats = List.of("pdf", "html");

  @Option(names = "--lang", paramLabel = "CODE", description = "The report's language: en (the default) or fr.")
  String language = "en";

  @Option(names = "--paths", paramLabel = "N", description = "Simulated paths, in place of the study's; 0 for none.")
  @Nullable Integer paths;

  @Option(names = "--seed", paramLabel = "N", description = "In place of the study's.")
  @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one a core. Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--export-scenarios",
      description = "Also write the simulated drivers to " + StudyRun.SCENARIO_SET + ".")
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
    RunOptions options = new RunOptions(paths == null ? OptionalInt.empty() : OptionalInt.of(paths),
        seed == null ? OptionalLong.empty() : OptionalLong.of(seed), threads, terminal.progress());
    List<String> wanted = formats.equals(List.of(NO_REPORT)) ? List.of() : formats.stream().distinct().toList();
    if (!wanted.isEmpty()) {
      requireRenderer(wanted);
    }
    Path folder = out == null ? entryFile().resolveSibling("out") : out;
    StudyRun run = new StudyRun(
        installation, new RunRequest(entryFile(), settings, folder, wanted, language, exportScenarios, options));
    terminal.show(run.results().warnings());
    breached = run.results().appetite().filter(AppetiteResult::isBreached).isPresent();
    SavedRun saved = run.save();
    saved.removed().forEach(file -> terminal.note("Removed " + file + ", which showed an earlier run"));
    terminal.print(saved::json, () -> RunSummary.of(run.results()));
    saved.written().forEach(file -> terminal.note("Wrote " + file));
  }

  @Override
  int status() {
    return failOnBreach && breached ? APPETITE_BREACHED : 0;
  }

  private void requireRenderer(List<String> wanted) {
    ReportRenderer renderer = installation.renderer()
        .orElseThrow(() -> misuse("reporting is not installed; run with --report " + NO_REPORT));
    wanted.forEach(format -> requireAmong("report format", format, renderer.formats()));
    requireAmong("language", language, renderer.languages());
  }
}
