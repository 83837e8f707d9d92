package org.orsastudio.fitting.estimate;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.model.CoxIngersollRoss;
import org.orsastudio.fitting.model.ShortRateModel;
import org.orsastudio.fitting.model.Vasicek;
import org.orsastudio.market.ZeroCurve;

/**
 * The market price of risk that brings a model's zero rates closest to a curve's, by least squares at each whole year.
 * Yields identify only combinations of the parameters, so the history keeps kappa, theta and sigma.
 *
 * @param error the root mean square gap that remains
 */
public record PriceOfRisk(double lambda, double error) {

  private static final int LONGEST_MATURITY = 30;
  /** The search spans the prices of risk that multiply or divide the pricing measure's long rate by up to this. */
  private static final double LARGEST_FACTOR = 50;

  /** Vasicek's zero rates are linear in lambda, so the solution is closed. */
  public static PriceOfRisk of(Vasicek model, double rate, ZeroCurve curve) {
    double[] without = gaps(model.withPriceOfRisk(0), rate, curve);
    double[] perUnit = MathArrays.ebeSubtract(gaps(model.withPriceOfRisk(1), rate, curve), without);
    double lambda = -MathArrays.linearCombination(without, perUnit) / StatUtils.sumSq(perUnit);
    return new PriceOfRisk(lambda, error(model.withPriceOfRisk(lambda), rate, curve));
  }

  /** The speed kappa + lambda may be negative, as a steep curve over a slow reversion needs. */
  public static PriceOfRisk of(CoxIngersollRoss model, double rate, ZeroCurve curve, Location location) {
    double scale = model.kappa() / LARGEST_FACTOR;
    DoubleUnaryOperator lambda = point -> scale * Math.sinh(point) - model.kappa();
    double lowest = -FastMath.asinh(0.5 / scale);
    double highest = FastMath.asinh((1 + model.kappa() * LARGEST_FACTOR) / scale);
    double best = Maximiser.maximise(
        point -> -error(model.withPriceOfRisk(lambda.applyAsDouble(point)), rate, curve), lowest, highest, location);
    if (Maximiser.isAt(best, lowest) || Maximiser.isAt(best, highest)) {
      throw new InputException(location, "no market price of risk brings cir near this curve; as its rates are never"
          + " negative, a curve around or below zero needs vasicek");
    }
    double found = lambda.applyAsDouble(best);
    return new PriceOfRisk(found, error(model.withPriceOfRisk(found), rate, curve));
  }

  private static double error(ShortRateModel model, double rate, ZeroCurve curve) {
    double[] gaps = gaps(model, rate, curve);
    return Math.sqrt(StatUtils.sumSq(gaps) / gaps.length);
  }

  /** In continuous compounding, as the model gives it. A curve that stops within a year gives its last point. */
  private static double[] gaps(ShortRateModel model, double rate, ZeroCurve curve) {
    return IntStream.rangeClosed(1, (int) Math.max(1, Math.min(LONGEST_MATURITY, curve.lastMaturity())))
        .mapToDouble(year -> Math.min(year, curve.lastMaturity()))
        .map(maturity -> model.zeroRate(rate, maturity) - Math.log1p(curve.zeroRate(maturity))).toArray();
  }
}
