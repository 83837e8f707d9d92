package org.orsastudio.api.analysis;

import org.orsastudio.api.Kind;
import org.orsastudio.diagnostics.InputException;

/** A sort of analysis, named as in {@code analysis best_mix : optimisation}. Register it as an OSGi service. */
public interface AnalysisKind extends Kind {

  /**
   * Reads and checks one analysis. It is called whenever the study is checked, so the work belongs in the run.
   *
   * @throws InputException if its settings or its data cannot be used
   */
  Analysis compile(AnalysisContext context);

  /** Whether its block may hold {@code move} and {@code require} lines. */
  default boolean movesDrivers() {
    return false;
  }
}
