package org.orsastudio.api.analysis;

import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;

/** One projection that an analysis asked for, on one thread. Implemented by the product. */
public interface Trial {

  double get(Driver driver, int year);

  /** NaN where it does not exist, and after the last year projected. */
  double get(Figure figure, int year);

  /**
   * What a segment earned before tax in the last year projected; NaN if that is year 0. For a holding it is income and
   * gains less investment expenses, and for a book its net cash less the rise in its net best estimate.
   *
   * @param segment its place in {@link AnalysisContext#segments}
   */
  double result(int segment);

  /** The capital tree at the end of the last year projected. */
  Capital capital();
}
