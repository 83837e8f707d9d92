package org.orsastudio.api.report;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a report takes from the installation and the run, beside the results. */
public record RunContext(Optional<Manifest> manifest, List<ReportSection> sections, List<Translation> translations) {

  public static final RunContext NONE = new RunContext(Optional.empty(), List.of(), List.of());

  /**
   * What is needed to repeat a run. The seed and the number of paths are in the results.
   *
   * @param product its name and version
   * @param java the version of the Java runtime
   * @param settings each {@code --set}, as given
   * @param inputs the SHA-256 of each file read, by its path from the study's folder
   * @param plugIns the version of each bundle that is not part of the product, by its symbolic name
   */
  public record Manifest(
      String product, Instant started, String java, List<String> settings, Map<String, String> inputs,
      Map<String, String> plugIns) {
  }
}
