package org.orsastudio.book.savings.valuation;

/**
 * The settings of a book's valuations that no scenario changes.
 *
 * @param years after which the accounts left are paid out
 * @param futurePremiums whether they are valued
 * @param reinvestmentTerm of the par bonds bought
 * @param benchmarkTerm of the zero rate with which policyholders compare their own
 * @param smoothing each year, the average return of equity moves this many-th of the way to the year's own
 * @param meanReversion of the short rate
 * @param correlation of the yearly shocks to rates and to equity
 * @param paths at the valuation date; even
 * @param laterPaths at later year ends; even, and at most as many
 */
public record Method(
    int years, boolean futurePremiums, int reinvestmentTerm, int benchmarkTerm, double smoothing, double meanReversion,
    double correlation, int paths, int laterPaths, long seed) {

  /** The average contribution of equity to the asset yield, after one more year. */
  public double smoothed(double average, double contribution) {
    return average + (contribution - average) / smoothing;
  }
}
