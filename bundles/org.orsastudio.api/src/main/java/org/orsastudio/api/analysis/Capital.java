package org.orsastudio.api.analysis;

import java.util.function.ToDoubleFunction;
import org.orsastudio.api.Exposure;

/**
 * The capital tree of one year end, which can be assessed again with some of its inputs resized. Modules are named by
 * their figures. One that refuses its inputs, as entered capital does below 0, counts as 0. Implemented by the product.
 */
public interface Capital {

  /** A module's charge, with the charge of each module directly inside it multiplied by that one's factor. */
  double combine(String module, ToDoubleFunction<String> factor);

  /**
   * Every module's charge with each segment resized; NaN for one that is not assessed. A book keeps its terms and its
   * reinsurance grows with it. The risk margin and deferred tax are held fixed.
   *
   * @param factors above 0, in the order of {@link AnalysisContext#segments}
   */
  ToDoubleFunction<String> resized(double[] factors);

  /** What a book offers under one of the measures of {@link Exposure}, after reinsurance; 0 if nothing. */
  double exposure(int segment, String measure);
}
