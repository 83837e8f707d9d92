package org.orsastudio.market;

import java.util.Map;
import java.util.TreeMap;
import org.orsastudio.api.YieldCurve;

/**
 * The Smith-Wilson curve as EIOPA builds it: P(t) = exp(-w t) (1 + sum of H(t, u) q(u)), with w = ln(1 + UFR). It
 * reprices the liquid instruments exactly, and its forward intensity tends to w. Rates are decimals, compounded
 * annually, and may be negative. Every refusal is a {@link CurveException}. Immutable.
 */
public final class SmithWilson implements YieldCurve {

  private final int lastLiquidPoint;
  private final double ultimateForwardRate;
  private final double ultimateIntensity;
  private final Convergence convergence;
  private final WilsonSum sum;

  private SmithWilson(LiquidInstruments instruments, int lastLiquidPoint, double ultimateForwardRate,
      Convergence convergence) {
    this.lastLiquidPoint = lastLiquidPoint;
    this.ultimateForwardRate = ultimateForwardRate;
    this.ultimateIntensity = intensity(ultimateForwardRate);
    this.convergence = convergence;
    this.sum = convergence instanceof Convergence.Searched rule
        ? new AlphaSearch(instruments, lastLiquidPoint, rule).fit()
        : instruments.fit(((Convergence.Given) convergence).alpha());
    if (!sum.staysPositive()) {
      throw new CurveException("with alpha " + Checks.written(sum.alpha()) + " the Smith-Wilson curve has negative"
          + " discount factors; check the rates, and raise alpha if they end far above the ultimate forward rate");
    }
  }

  /**
   * Fitted to par rates with annual coupons, by maturity in any order, less the credit risk adjustment. The last liquid
   * point must be quoted, and longer quotes are not used. A maturity is under a year or a whole number of years.
   */
  public static SmithWilson ofParRates(Map<Double, Double> parRates, double creditRiskAdjustment, int lastLiquidPoint,
      double ultimateForwardRate, Convergence convergence) {
    LiquidInstruments bonds = LiquidInstruments.parBonds(
        LiquidInstruments.liquid(parRates, creditRiskAdjustment, lastLiquidPoint), intensity(ultimateForwardRate));
    return new SmithWilson(bonds, lastLiquidPoint, ultimateForwardRate, convergence);
  }

  /** As {@link #ofParRates}, from zero rates at any maturities. */
  public static SmithWilson ofZeroRates(Map<Double, Double> zeroRates, double creditRiskAdjustment,
      int lastLiquidPoint, double ultimateForwardRate, Convergence convergence) {
    LiquidInstruments bonds = LiquidInstruments.zeroCoupons(
        LiquidInstruments.liquid(zeroRates, creditRiskAdjustment, lastLiquidPoint), intensity(ultimateForwardRate));
    return new SmithWilson(bonds, lastLiquidPoint, ultimateForwardRate, convergence);
  }

  /** As {@link #extend(YieldCurve, int, double, Convergence)}, with alpha searched. */
  public static SmithWilson extend(YieldCurve market, int lastLiquidPoint, double ultimateForwardRate,
      int convergencePeriod, double leastAlpha, double tolerance) {
    return extend(market, lastLiquidPoint, ultimateForwardRate,
        new Convergence.Searched(convergencePeriod, leastAlpha, tolerance));
  }

  /** As {@link #extend(YieldCurve, int, double, Convergence)}, with alpha given. */
  public static SmithWilson extend(YieldCurve market, int lastLiquidPoint, double ultimateForwardRate, double alpha) {
    return extend(market, lastLiquidPoint, ultimateForwardRate, new Convergence.Given(alpha));
  }

  /** Fitted to a curve's zero rates at each whole year up to the last liquid point, which its quotes should reach. */
  public static SmithWilson extend(YieldCurve market, int lastLiquidPoint, double ultimateForwardRate,
      Convergence convergence) {
    return ofZeroRates(wholeYears(market, lastLiquidPoint, 0), 0, lastLiquidPoint, ultimateForwardRate, convergence);
  }

  /**
   * Adds the adjustment to the zero rate of each whole year up to the last liquid point, and extrapolates again to the
   * same ultimate forward rate. A searched alpha is searched again; a given one is kept.
   */
  public SmithWilson withVolatilityAdjustment(double adjustment) {
    // A second fit on other dates would move the curve a little, where no adjustment must leave it alone.
    return adjustment == 0 ? this : ofZeroRates(
        wholeYears(this, lastLiquidPoint, adjustment), 0, lastLiquidPoint, ultimateForwardRate, convergence);
  }

  public double alpha() {
    return sum.alpha();
  }

  /** The same rates at the whole years from 1, in a form that is much quicker to read. */
  public ZeroCurve tabulate(int years) {
    return ZeroCurve.tabulate(this, years);
  }

  @Override
  public double discountFactor(double time) {
    Checks.time(time);
    return Math.exp(-ultimateIntensity * time) * sum.at(time);
  }

  /** At time 0, the limit from above. */
  @Override
  public double zeroRate(double time) {
    Checks.time(time);
    return Math.expm1(time == 0 ? forwardIntensity(0) : ultimateIntensity - Math.log(sum.at(time)) / time);
  }

  /** The instantaneous forward rate, compounded continuously. */
  public double forwardIntensity(double time) {
    Checks.time(time);
    return ultimateIntensity - sum.slope(time) / sum.at(time);
  }

  private static double intensity(double ultimateForwardRate) {
    return Math.log1p(Checks.rate("the ultimate forward rate", ultimateForwardRate));
  }

  private static Map<Double, Double> wholeYears(YieldCurve curve, int lastLiquidPoint, double shift) {
    Checks.years("the last liquid point", lastLiquidPoint);
    Map<Double, Double> zeroRates = new TreeMap<>();
    for (int year = 1; year <= lastLiquidPoint; year++) {
      zeroRates.put((double) year, curve.zeroRate(year) + shift);
    }
    return zeroRates;
  }
}
