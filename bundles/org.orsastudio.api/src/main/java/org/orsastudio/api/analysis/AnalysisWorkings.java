package org.orsastudio.api.analysis;

import org.orsastudio.api.Formula;
import org.orsastudio.api.Workings;

/** Where an analysis shows how it obtained a figure, in that figure's scenario and year. Implemented by the product. */
public interface AnalysisWorkings extends Workings {

  /** A figure of the projection, or one that this analysis set, in any year. */
  Formula figure(String name, int year);
}
