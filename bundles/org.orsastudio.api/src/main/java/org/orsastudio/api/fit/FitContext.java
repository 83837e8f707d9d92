package org.orsastudio.api.fit;

import org.orsastudio.api.Arguments;
import org.orsastudio.tables.Table;

/** What a {@link ModelKind} fits a model from. Implemented by the product. */
public interface FitContext {

  Table data();

  /** Whether a triangle was declared incremental. */
  boolean isIncremental();

  Arguments arguments();
}
