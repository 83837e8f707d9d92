package org.orsastudio.api.analysis;

import org.orsastudio.diagnostics.InputException;

/** A compiled analysis. It keeps no state, since a compiled study may be run any number of times. */
@FunctionalInterface
public interface Analysis {

  /**
   * Projects what it needs and records what it finds.
   *
   * @throws InputException if the study cannot answer its question
   */
  void run(AnalysisRun run);
}
