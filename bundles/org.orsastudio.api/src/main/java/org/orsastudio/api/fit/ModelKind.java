package org.orsastudio.api.fit;

import org.orsastudio.api.Kind;
import org.orsastudio.diagnostics.InputException;

/**
 * An estimator, named as in {@code fit gbm to "index.csv"} and {@code orsa fit gbm}. Register it as an OSGi service.
 * Its parameters are constants, choices, texts or tables.
 */
public interface ModelKind extends Kind {

  /** Whether its data is a claims triangle, and not any other table. */
  default boolean readsTriangle() {
    return false;
  }

  /**
   * Fits the model. The same data and arguments give the same fit, bit for bit.
   *
   * @throws InputException naming the cause, if the data cannot support the model
   */
  Fit fit(FitContext context);
}
