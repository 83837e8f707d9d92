package org.orsastudio.engine.market;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.CurveShock;

/** The curves and exchange rates at one year end. Immutable. */
public final class MarketState {

  private final @Nullable YieldCurve[] curves;
  private final double[] exchangeRates;

  private MarketState(@Nullable YieldCurve[] curves, double[] exchangeRates) {
    this.curves = curves;
    this.exchangeRates = exchangeRates;
  }

  public static MarketState of(Market market, Year year) {
    @Nullable YieldCurve[] curves = new YieldCurve[market.currencyCount()];
    double[] exchangeRates = new double[curves.length];
    for (int currency = 0; currency < curves.length; currency++) {
      Driver rate = market.exchangeRate(currency);
      exchangeRates[currency] = rate == null ? 1 : year.get(rate);
      curves[currency] = market.curve(currency).map(plan -> plan.in(year)).orElse(null);
    }
    return new MarketState(curves, exchangeRates);
  }

  public MarketState shocked(CurveShock shock) {
    @Nullable YieldCurve[] shocked = new YieldCurve[curves.length];
    for (int currency = 0; currency < curves.length; currency++) {
      YieldCurve curve = curves[currency];
      shocked[currency] = curve == null ? null : shock.apply(curve);
    }
    return new MarketState(shocked, exchangeRates);
  }

  /** The curve of a currency that has one. */
  public YieldCurve curve(int currency) {
    return requireNonNull(curves[currency]);
  }

  /** The price of one unit in the study's currency. */
  public double exchangeRate(int currency) {
    return exchangeRates[currency];
  }
}
