package org.orsastudio.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.load.StudyLoader;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.StudyResults;

/** Runs studies as {@code orsa check} does, and keeps the last results for hovers. */
final class Projections {

  private volatile @Nullable StudyResults last;

  /**
   * Loads, checks and projects a study, without paths.
   *
   * @param analyses whether to run those too, which can take minutes
   * @throws InputException if it is at fault
   */
  static StudyResults run(Workspace workspace, Path entry, boolean analyses) {
    RunOptions options = RunOptions.asDeclared().withPaths(0);
    return new Engine(workspace.catalog())
        .compile(StudyLoader.loadUnsaved(entry, workspace.unsaved(), workspace.catalog()))
        .run(analyses ? options : options.withoutAnalyses());
  }

  List<Diagnostic> check(Workspace workspace, Path entry, boolean analyses) {
    try {
      StudyResults results = run(workspace, entry, analyses);
      last = results;
      return results.warnings();
    } catch (InputException refusal) {
      return refusal.diagnostics();
    }
  }

  /** The last results, if they came from the very files that a study now has. */
  Optional<StudyResults> current(StudyFiles study) {
    return Optional.ofNullable(last).filter(results -> study.inputs().matches(results.study().inputHashes()));
  }
}
