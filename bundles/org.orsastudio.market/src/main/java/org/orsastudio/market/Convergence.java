package org.orsastudio.market;

/** How a Smith-Wilson curve gets alpha, its speed of convergence to the ultimate forward rate. */
public sealed interface Convergence {

  /** Alpha is known. */
  record Given(double alpha) implements Convergence {

    public Given {
      Checks.positive("alpha", alpha);
    }
  }

  /**
   * Alpha is the smallest value, not below a floor, that brings the forward intensity close enough to the ultimate one.
   *
   * @param period the years from the last liquid point to the convergence point
   * @param leastAlpha the floor
   * @param tolerance the largest gap between the two intensities at the convergence point, as a decimal
   */
  record Searched(int period, double leastAlpha, double tolerance) implements Convergence {

    public Searched {
      Checks.years("the convergence period", period);
      Checks.positive("the least alpha", leastAlpha);
      Checks.positive("the tolerance", tolerance);
    }
  }
}
