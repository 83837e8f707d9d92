package org.orsastudio.market;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.orsastudio.api.YieldCurve;

/**
 * The extrapolation that Solvency II uses from 2027. Up to the first smoothing point F it is the market curve. Beyond,
 * the continuous forward rate from F to F + h is u + (LLFR - u) (1 - exp(-alpha h)) / (alpha h), with u = ln(1 + UFR)
 * and LLFR the last liquid forward rate. Every refusal is a {@link CurveException}. Immutable if the market curve is.
 */
public final class SmoothedExtrapolation implements YieldCurve {

  private static final double WEIGHT_ROUNDING = 1e-9;

  private final YieldCurve market;
  private final int firstSmoothingPoint;
  private final double lastLiquidForwardRate;
  private final double ultimateForwardRate;
  private final double ultimateIntensity;
  private final double alpha;
  private final double logDiscountFactorAtSmoothingPoint;

  private SmoothedExtrapolation(YieldCurve market, int firstSmoothingPoint, double lastLiquidForwardRate,
      double ultimateForwardRate, double alpha) {
    this.market = market;
    this.firstSmoothingPoint = Checks.years("the first smoothing point", firstSmoothingPoint);
    this.lastLiquidForwardRate = Checks.rate("the last liquid forward rate", lastLiquidForwardRate);
    this.ultimateForwardRate = Checks.rate("the ultimate forward rate", ultimateForwardRate);
    this.ultimateIntensity = Math.log1p(ultimateForwardRate);
    this.alpha = Checks.positive("alpha", alpha);
    this.logDiscountFactorAtSmoothingPoint = logDiscountFactor(market, firstSmoothingPoint);
  }

  /** The last liquid forward rate is compounded continuously, and the ultimate forward rate annually. */
  public static SmoothedExtrapolation of(YieldCurve market, int firstSmoothingPoint, double lastLiquidForwardRate,
      double ultimateForwardRate, double alpha) {
    return new SmoothedExtrapolation(market, firstSmoothingPoint, lastLiquidForwardRate, ultimateForwardRate, alpha);
  }

  /** With all the weight on the forward rate of the year that ends at the first smoothing point. */
  public static SmoothedExtrapolation of(YieldCurve market, int firstSmoothingPoint, double ultimateForwardRate,
      double alpha) {
    double lastForward = lastLiquidForwardRate(market, firstSmoothingPoint - 1, Map.of(firstSmoothingPoint, 1.0));
    return of(market, firstSmoothingPoint, lastForward, ultimateForwardRate, alpha);
  }

  /**
   * The weighted mean of continuous forward rates. The shortest maturity with a weight is the first smoothing point,
   * and weighs the forward rate into it. Each longer one weighs the forward rate from that point to itself.
   *
   * @param previousLiquidPoint the last liquid maturity before the first smoothing point
   * @param weights by maturity in years; they are above 0 and add up to 1
   */
  public static double lastLiquidForwardRate(YieldCurve market, double previousLiquidPoint,
      Map<Integer, Double> weights) {
    NavigableMap<Integer, Double> sorted = new TreeMap<>(weights);
    double total = sorted.values().stream().mapToDouble(weight -> Checks.positive("a weight", weight)).sum();
    if (Math.abs(total - 1) > WEIGHT_ROUNDING) {
      throw new CurveException(
          "the weights of the last liquid forward rate add up to " + Checks.written(total) + ", not to 1");
    }
    int smoothingPoint = Checks.years("the first smoothing point", sorted.firstKey());
    if (!(previousLiquidPoint >= 0 && previousLiquidPoint < smoothingPoint)) {
      throw new CurveException("the liquid point before the first smoothing point must be from 0 to under "
          + smoothingPoint + " years, not " + Checks.written(previousLiquidPoint));
    }
    double mean = 0;
    for (Map.Entry<Integer, Double> weight : sorted.entrySet()) {
      int end = weight.getKey();
      double start = end == smoothingPoint ? previousLiquidPoint : smoothingPoint;
      mean += weight.getValue() * (logDiscountFactor(market, start) - logDiscountFactor(market, end)) / (end - start);
    }
    return mean;
  }

  /**
   * Adds ln(1 + adjustment) to the forward intensity up to the first smoothing point, and extrapolates again. Of the
   * forward rates in the last liquid one, only that into the first smoothing point is adjusted, hence its weight.
   */
  public SmoothedExtrapolation withVolatilityAdjustment(double adjustment, double weightOfFirstSmoothingPoint) {
    if (!(weightOfFirstSmoothingPoint > 0 && weightOfFirstSmoothingPoint <= 1)) {
      throw new CurveException("the weight of the first smoothing point must be above 0 and at most 1, not "
          + Checks.written(weightOfFirstSmoothingPoint));
    }
    double spread = Math.log1p(Checks.rate("the volatility adjustment", adjustment));
    return of(time -> market.discountFactor(time) * Math.exp(-spread * time), firstSmoothingPoint,
        lastLiquidForwardRate + weightOfFirstSmoothingPoint * spread, ultimateForwardRate, alpha);
  }

  public double alpha() {
    return alpha;
  }

  /** Compounded continuously. */
  public double lastLiquidForwardRate() {
    return lastLiquidForwardRate;
  }

  /** The same rates at the whole years from 1. */
  public ZeroCurve tabulate(int years) {
    return ZeroCurve.tabulate(this, years);
  }

  @Override
  public double discountFactor(double time) {
    Checks.time(time);
    if (time <= firstSmoothingPoint) {
      return market.discountFactor(time);
    }
    double beyond = time - firstSmoothingPoint;
    return Math.exp(logDiscountFactorAtSmoothingPoint - ultimateIntensity * beyond
        + (lastLiquidForwardRate - ultimateIntensity) * Math.expm1(-alpha * beyond) / alpha);
  }

  private static double logDiscountFactor(YieldCurve market, double time) {
    return Math.log(Checks.positive("the market's discount factor", market.discountFactor(time)));
  }
}
