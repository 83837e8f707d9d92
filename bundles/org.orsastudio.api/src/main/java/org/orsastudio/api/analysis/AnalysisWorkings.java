package org.orsastudio.api.analysis;

import org.orsastudio.api.Driver;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Workings;

/** Where an analysis shows how it obtained a figure, in that figure's scenario and year. Implemented by the product. */
public interface AnalysisWorkings extends Workings {

  /** A figure of the projection, or one that this analysis set, in any year. */
  Formula figure(String name, int year);

  /** A driver in any year, with any stress or action on it. In the year after the horizon, as {@link #expectedNext}. */
  Formula driver(Driver driver, int year);

  /** As {@link Trial#result}, for a plan year. */
  Formula result(int segment, int year);

  /** As {@link Capital#exposure}. */
  Formula exposure(int segment, String measure);
}
