package org.orsastudio.api.random;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * A source of yearly departures from the central plan. Immutable. With no volatility it departs by nothing, so that a
 * path is then the plan itself.
 */
public interface RandomProcess {

  /** What the process gives each year. */
  enum Output {
    /** One positive number of mean 1, which multiplies its drivers in that year. */
    FACTOR,
    /** One number of mean 0, which is added to its drivers: rates and other percentages. */
    SHIFT,
    /**
     * For each maturity, what is added to the continuously compounded zero rate; then one more number, what is added
     * to the integral of the short rate over the year. Real-world, their means are 0. Risk-neutral, they are added to
     * today's forward curve, and deflated bond prices are martingales.
     */
    CURVE
  }

  Output output();

  /** Whether it has a risk-neutral form. Only a curve needs one. */
  default boolean canBeRiskNeutral() {
    return output() != Output.CURVE;
  }

  /**
   * A new path, for one thread.
   *
   * @param maturities rising whole years, for a curve
   */
  Walk start(boolean riskNeutral, List<Integer> maturities);

  /**
   * The real-world standard deviation of the output in a year, if it has a closed form.
   *
   * @param maturity for a curve
   */
  OptionalDouble deviation(int year, int maturity);

  /** The state of a process along one path. */
  interface Walk {

    /** Returns to the valuation date. */
    void reset();

    /**
     * Lives one year.
     *
     * @param score a standard normal draw that ties the year to other processes; a high one gives a high output
     * @param random for any further draws, which are the process's own
     * @param output to fill
     */
    void advance(double score, RandomGenerator random, double[] output);
  }
}
