package org.orsastudio.ui.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.report.Translation;
import org.orsastudio.dsl.checked.Explorations;
import org.orsastudio.dsl.load.InputFiles;
import org.orsastudio.engine.Explainer;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.runtime.Installation;
import org.orsastudio.ui.common.Words;

/**
 * One computation of the saved study.
 *
 * @param excerpts the results in the report's words and units
 * @param complete whether it had the simulation and the analyses, which a save leaves out
 * @param inputs the SHA-256 of each file that was read from the disk
 */
public record Computed(
    Path folder, StudyResults results, Explainer explainer, Excerpts excerpts, boolean complete,
    Map<File, String> inputs) {

  static Computed of(Installation installation, Path entry, Plan plan, StudyResults results, boolean complete) {
    RunContext context = new RunContext(
        Optional.empty(), installation.services(ReportSection.class), installation.services(Translation.class));
    Map<File, String> inputs = new HashMap<>();
    results.study().inputHashes().forEach((name, hash) -> {
      File file = new File(name).isAbsolute() ? new File(name) : new File(entry.toFile().getParentFile(), name);
      // the others are inside the product
      if (file.isFile()) {
        inputs.put(file, hash);
      }
    });
    return new Computed(entry.resolveSibling(""), results, new Explainer(plan, RunOptions.asDeclared()),
        new Excerpts(results, context, Words.locale()), complete, inputs);
  }

  public boolean defines(String figure) {
    return results.definitions().stream().anyMatch(definition -> definition.name().equals(figure));
  }

  /** Whether the study declares a simulation that these results lack. */
  public boolean awaitsSimulation() {
    return !complete && results.study().explorations().simulation().isPresent();
  }

  public boolean awaitsAnalyses() {
    Explorations declared = results.study().explorations();
    return !complete && !(declared.analyses().isEmpty() && declared.inquiries().isEmpty());
  }

  /** Whether an input has since changed or gone. */
  boolean isOutdated() {
    return inputs.entrySet().stream().anyMatch(input -> {
      try {
        return !InputFiles.sha256(Files.readAllBytes(input.getKey().toPath())).equals(input.getValue());
      } catch (IOException unreadable) {
        return true;
      }
    });
  }
}
