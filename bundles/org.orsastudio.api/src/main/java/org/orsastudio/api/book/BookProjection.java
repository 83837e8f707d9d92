package org.orsastudio.api.book;

import java.util.Optional;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Workings;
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
   * shocked curve, and under each shock to its assumptions.
   */
  void value(Year year, YieldCurve curve, Provisions provisions);

  /** Sets the figures that its kind declares, once the year is lived and valued. */
  void report(Year year);

  /** Adds the payments behind its best estimate, from which the risk margin learns how fast it runs off. */
  void expect(Year year, Outflows outflows);

  /** What is left of two catastrophes in one year after its reinsurance. */
  default double retained(Year year, double firstEvent, double secondEvent) {
    return firstEvent + secondEvent;
  }

  /** By how much its profit sharing would be cut if the insurer's investments lost the given amount. */
  default double absorbed(Year year, double investmentLoss) {
    return 0;
  }

  /** Sets those of its figures that need the closing balance sheet or the regime's. It must not change its value. */
  default void conclude(Year year) {
    // Most books have none.
  }

  /**
   * States the formulas of its figures, of the year's cash and of its outflows. Only a projection that is being
   * explained calls it: once at each year end from year 0, when the year is closed.
   */
  default void explain(BookWorkings workings) {
  }

  /**
   * States the formulas of what {@link #value} adds. It follows {@link #explain}, and is called again with each shocked
   * curve and under each shock to the book's assumptions.
   */
  default void explainValue(BookWorkings workings) {
  }

  /** The formula of {@link #retained}. */
  default Optional<Formula> explainRetained(Workings workings, Formula firstEvent, Formula secondEvent) {
    return Optional.empty();
  }

  /** The formula of {@link #absorbed}. */
  default Optional<Formula> explainAbsorbed(Workings workings, Formula investmentLoss) {
    return Optional.empty();
  }
}
