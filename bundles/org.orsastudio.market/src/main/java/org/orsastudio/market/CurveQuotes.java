package org.orsastudio.market;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.orsastudio.diagnostics.Location;

/**
 * The rates of a curve file, before any bootstrap or fit.
 *
 * @param rates compounded annually, by maturity in years
 * @param location the table that holds them
 */
public record CurveQuotes(Kind kind, NavigableMap<Double, Double> rates, Location location) {

  /** What the rates are. Treasury yields are par rates whose maturities fall on any day. */
  public enum Kind { ZERO_RATES, PAR_RATES, TREASURY_YIELDS }

  public CurveQuotes {
    rates = Collections.unmodifiableNavigableMap(new TreeMap<>(rates));
  }

  /** With a credit risk adjustment taken off each rate. */
  public CurveQuotes less(double adjustment) {
    NavigableMap<Double, Double> adjusted = new TreeMap<>(rates);
    adjusted.replaceAll((maturity, rate) -> Checks.rate("a rate less the credit risk adjustment", rate - adjustment));
    return new CurveQuotes(kind, adjusted, location);
  }

  /** The zero curve, with par rates interpolated linearly between the quotes. */
  public ZeroCurve bootstrap() {
    return kind == Kind.ZERO_RATES ? ZeroCurve.of(rates) : ParBootstrap.curve(rates, location);
  }

  /**
   * The market curve of a {@link SmoothedExtrapolation}, with a constant forward rate from one quote to the next.
   * Treasury yields have no such form, and give {@link #bootstrap}.
   */
  public ZeroCurve bootstrapConstantForwards() {
    return kind == Kind.PAR_RATES ? ConstantForwardBootstrap.curve(rates) : bootstrap();
  }

  /** Fitted to the quotes themselves; for treasury yields, to the whole years of their bootstrapped curve. */
  public SmithWilson smithWilson(int lastLiquidPoint, double ultimateForwardRate, Convergence convergence) {
    requireQuoteAt("the last liquid point", lastLiquidPoint);
    return switch (kind) {
      case ZERO_RATES -> SmithWilson.ofZeroRates(rates, 0, lastLiquidPoint, ultimateForwardRate, convergence);
      case PAR_RATES -> SmithWilson.ofParRates(rates, 0, lastLiquidPoint, ultimateForwardRate, convergence);
      case TREASURY_YIELDS -> SmithWilson.extend(bootstrap(), lastLiquidPoint, ultimateForwardRate, convergence);
    };
  }

  /** Throws a {@link CurveException} unless the maturity is quoted or, for treasury yields, reached. */
  public void requireQuoteAt(String name, int maturity) {
    if (Checks.years(name, maturity) > rates.lastKey()) {
      throw new CurveException(name + ", " + maturity + " years, is beyond the longest quote, "
          + Checks.written(rates.lastKey()) + " years");
    }
    if (kind != Kind.TREASURY_YIELDS && !rates.containsKey((double) maturity)) {
      throw new CurveException("no rate is quoted at " + name + ", " + maturity + " years");
    }
  }
}
