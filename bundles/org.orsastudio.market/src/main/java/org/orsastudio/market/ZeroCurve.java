package org.orsastudio.market;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.orsastudio.api.YieldCurve;

/**
 * Discount factors, log-linear between nodes: the forward rate is constant from one node to the next, and from time 0
 * to the first. Beyond the last node the zero rate stays at its last value; the last forward rate is not used, because
 * it magnifies any noise in the two longest quotes. Immutable.
 */
public final class ZeroCurve implements YieldCurve {

  // Element 0 is time 0. A forward intensity holds from its own node to the next.
  private final double[] times;
  private final double[] logDiscountFactors;
  private final double[] forwardIntensities;
  private final double lastMaturity;

  private ZeroCurve(Map<Double, Double> zeroRateByMaturity, double lastMaturity) {
    int count = zeroRateByMaturity.size();
    this.times = new double[count + 1];
    this.logDiscountFactors = new double[count + 1];
    this.forwardIntensities = new double[count + 1];
    this.lastMaturity = lastMaturity;
    int node = 0;
    for (Map.Entry<Double, Double> quote : zeroRateByMaturity.entrySet()) {
      double maturity = quote.getKey();
      double rate = quote.getValue();
      if (!(maturity > 0 && rate > -1 && Double.isFinite(maturity) && Double.isFinite(rate))) {
        throw new IllegalArgumentException("no discount factor for a rate of " + rate + " at maturity " + maturity);
      }
      node++;
      times[node] = maturity;
      logDiscountFactors[node] = -maturity * Math.log1p(rate);
      forwardIntensities[node - 1] =
          (logDiscountFactors[node - 1] - logDiscountFactors[node]) / (maturity - times[node - 1]);
    }
    forwardIntensities[count] = -logDiscountFactors[count] / times[count];
  }

  /** Through annually compounded zero rates, by maturity in years, in any order. */
  public static ZeroCurve of(Map<Double, Double> zeroRateByMaturity) {
    if (zeroRateByMaturity.isEmpty()) {
      throw new IllegalArgumentException("a curve needs at least one rate");
    }
    TreeMap<Double, Double> sorted = new TreeMap<>(zeroRateByMaturity);
    return new ZeroCurve(sorted, sorted.lastKey());
  }

  /** Through another curve's zero rates at the whole years from 1. */
  public static ZeroCurve tabulate(YieldCurve curve, int years) {
    Map<Double, Double> zeroRates = new TreeMap<>();
    for (int year = 1; year <= years; year++) {
      zeroRates.put((double) year, curve.zeroRate(year));
    }
    return of(zeroRates);
  }

  /** The same annually compounded rate at every maturity. */
  public static ZeroCurve flat(double rate) {
    return new ZeroCurve(Map.of(1.0, rate), Double.POSITIVE_INFINITY);
  }

  /** The time beyond which the curve is extrapolated; infinite for a flat curve. */
  public double lastMaturity() {
    return lastMaturity;
  }

  @Override
  public double discountFactor(double time) {
    return Math.exp(logDiscountFactor(time));
  }

  /** At time 0, the limit from above. */
  @Override
  public double zeroRate(double time) {
    return Math.expm1(time == 0 ? forwardIntensities[0] : -logDiscountFactor(time) / time);
  }

  private double logDiscountFactor(double time) {
    Checks.time(time);
    int found = Arrays.binarySearch(times, time);
    // The search puts -0.0 before 0.0.
    int node = found >= 0 ? found : Math.max(-found - 2, 0);
    return logDiscountFactors[node] - forwardIntensities[node] * (time - times[node]);
  }
}
