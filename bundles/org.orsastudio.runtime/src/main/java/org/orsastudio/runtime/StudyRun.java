package org.orsastudio.runtime;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.report.Translation;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.engine.CompiledStudy;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.Json;
import org.orsastudio.engine.results.OutputFolder;
import org.orsastudio.engine.results.ResultsJson;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.explain.KeptInputs;

/** Runs a study and saves its results and report, for the command line and the workbench alike. */
public final class StudyRun {

  public static final String SCENARIO_SET = "scenario-set.csv";
  /** The step reported before the report is written (0 of 1) and before the files are put in place (1 of 1). */
  public static final String WRITING = "Writing";

  private final Installation installation;
  private final RunRequest request;
  private final SimulationTimer timer;
  private final RunOptions options;
  private final Instant started = Instant.now();
  private final Plan plan;
  private final Map<String, byte[]> inputs;
  private final StudyResults results;
  private final Instant projected;

  /**
   * Compiles and projects the study. Nothing is written yet.
   *
   * @throws InputException if the study or its data is at fault
   */
  public StudyRun(Installation installation, RunRequest request) {
    this.installation = installation;
    this.request = request;
    timer = new SimulationTimer(request.options().progress());
    options = request.options().withProgress(timer);
    CompiledStudy compiled = CompiledStudy.of(request.study(), request.settings(), installation.catalog());
    plan = compiled.plan();
    inputs = compiled.inputs();
    results = plan.run(options);
    projected = Instant.now();
  }

  public Plan plan() {
    return plan;
  }

  public StudyResults results() {
    return results;
  }

  /**
   * Writes every file, or none.
   *
   * @throws InputException if the folder cannot be written
   */
  public SavedRun save() throws IOException {
    Path folder = request.folder();
    try (OutputFolder output = OutputFolder.open(folder)) {
      try {
        return saveTo(output);
      } catch (IOException failure) {
        throw WriteFailure.explain(folder, failure).orElseThrow(() -> failure);
      }
    } catch (FileSystemException failure) {
      throw WriteFailure.explain(folder, failure).orElseThrow();
    }
  }

  private SavedRun saveTo(OutputFolder output) throws IOException {
    List<String> files = new ArrayList<>();
    timer.report(WRITING, 0, 1);
    if (!request.formats().isEmpty()) {
      installation.renderer().orElseThrow()
          .render(results, context(), request.formats(), request.language(), output.staging());
      request.formats().forEach(format -> files.add("report." + format));
    }
    if (request.exportScenarios()) {
      try (Writer writer = Files.newBufferedWriter(output.staging().resolve(SCENARIO_SET))) {
        plan.exportScenarios(options, writer);
      }
      files.add(SCENARIO_SET);
    }
    KeptInputs.write(output.staging(), request.study(), inputs);
    files.add(KeptInputs.FILE);
    JsonObject json = ResultsJson.of(results, manifest(files));
    Files.writeString(output.staging().resolve(OutputFolder.RESULTS), Json.print(json));
    timer.report(WRITING, 1, 1);
    List<String> removed = output.commit();
    Path folder = request.folder();
    return new SavedRun(json,
        Stream.concat(Stream.of(OutputFolder.RESULTS), files.stream()).map(folder::resolve).toList(),
        removed.stream().map(folder::resolve).toList());
  }

  private RunContext context() {
    RunContext.Manifest manifest = new RunContext.Manifest(product(), startedAt(), System.getProperty("java.version"),
        request.settings(), results.study().inputHashes(),
        installation.plugins().stream().filter(plugin -> plugin.problem().isEmpty())
            .collect(Collectors.toMap(Plugin::name, Plugin::version, (first, second) -> first + ", " + second)));
    return new RunContext(
        Optional.of(manifest), installation.services(ReportSection.class), installation.services(Translation.class));
  }

  private Instant startedAt() {
    return started.truncatedTo(ChronoUnit.SECONDS);
  }

  private String product() {
    return "ORSA Studio " + installation.version();
  }

  private JsonObject manifest(List<String> files) {
    return Json.object(
        "product", product(),
        "started", startedAt(),
        "milliseconds", Json.object("projection", Duration.between(started, projected).toMillis(),
            "paths", timer.elapsed().toMillis(), "report", Duration.between(projected, Instant.now()).toMillis()),
        "study", request.study(),
        "settings", request.settings(),
        "seed", results.simulation().map(SimulationResult::seed).or(() -> options.seed().stream().boxed().findFirst()),
        "threads", options.threads(),
        "files", files,
        "inputs", results.study().inputHashes(),
        "java", System.getProperty("java.version"),
        "bundles", installation.bundleVersions(),
        "plugins", installation.plugins().stream().map(Plugin::json).toList());
  }
}
