package org.orsastudio.api.book;

import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;

/** The state of a book along one scenario or path. */
public interface BookProjection {

  /** Puts the book in its state at the valuation date. A projection may be opened again for another path. */
  void open(Year year);

  /** Lives one plan year, and adds what it pays and receives. */
  void advance(Year year, CashFlows flows);

  /**
   * Adds the value of its obligations at this year end. It must not change the book: it is called again with each
   * shocked curve.
   */
  void value(Year year, YieldCurve curve, Provisions provisions);

  /** Sets the figures that its kind declares, once the year is lived and valued. */
  void report(Year year);
}
