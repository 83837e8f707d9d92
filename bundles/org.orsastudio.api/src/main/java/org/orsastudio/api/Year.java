package org.orsastudio.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/** One year of one projection. It is valid only during the call that receives it. */
public interface Year {

  /** 0 at the valuation date. */
  int index();

  double get(Driver driver);

  /**
   * What the insurer expects of next year: this year's value, moved as the central plan moves. It gives no foresight
   * of a scenario's later stresses.
   */
  double expectedNext(Driver driver);

  /** A figure of this year; NaN if it has not been set. */
  double get(Figure figure);

  /** A figure of the year before; NaN in year 0. */
  double previous(Figure figure);

  void set(Figure figure, double value);

  /** The book's own random numbers, while it lives a year of a simulated path; otherwise it takes expected values. */
  Optional<RandomGenerator> random();

  /** The curve on which provisions are discounted at this year end. */
  YieldCurve curve();

  /** What that curve would be without any stress on rates. */
  YieldCurve unstressedCurve();

  /**
   * An assumption for a future year, counted from 1, under the shock that a risk module is applying; the value itself
   * if there is none. A book calls it while it is valued, for each {@link Sensitivity} that it offers.
   */
  double shocked(Sensitivity sensitivity, double value, int yearsAhead);

  /** Whether that shock is meant for a line. A book with both life and health lines asks before it shocks one. */
  default boolean isShocked(LineOfBusiness line) {
    return true;
  }

  /** The investments as they stand. */
  default Assets assets() {
    throw new UnsupportedOperationException("this year has no investments");
  }
}
