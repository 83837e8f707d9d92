package org.orsastudio.engine.market;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.CurveRule;
import org.orsastudio.api.capital.CurveShock;

/** The curves and exchange rates at one year end. */
public final class MarketState {

  /** One currency's rates: the market's, on which investments are valued, and the regime's reading of them. */
  private record Rates(YieldCurve market, YieldCurve basic, CurveRule rule) {
  }

  private final @Nullable Rates[] rates;
  private final double[] exchangeRates;
  private final YieldCurve discounting;

  private MarketState(@Nullable Rates[] rates, double[] exchangeRates, YieldCurve discounting) {
    this.rates = rates;
    this.exchangeRates = exchangeRates;
    this.discounting = discounting;
  }

  /** The market of a year, given the regime's rule for each currency. */
  public static MarketState of(Market market, Year year, List<CurveRule> rules) {
    @Nullable Rates[] rates = new Rates[market.currencyCount()];
    double[] exchangeRates = new double[rates.length];
    for (int currency = 0; currency < rates.length; currency++) {
      Driver rate = market.exchangeRate(currency);
      exchangeRates[currency] = rate == null ? 1 : year.get(rate);
      CurveRule rule = rules.get(currency);
      rates[currency] = market.curve(currency).map(plan -> {
        YieldCurve curve = plan.in(year);
        return new Rates(curve, WholeYearCache.of(plan.extend(curve, year.index(), rule, 0)), rule);
      }).orElse(null);
    }
    Rates domestic = requireNonNull(rates[Market.DOMESTIC]);
    CurvePlan plan = market.curve(Market.DOMESTIC).orElseThrow();
    double adjustment = year.get(plan.volatilityAdjustment());
    return new MarketState(rates, exchangeRates,
        adjustment == 0 ? domestic.basic()
            : WholeYearCache.of(plan.extend(domestic.market(), year.index(), domestic.rule(), adjustment)));
  }

  public MarketState shocked(CurveShock shock) {
    @Nullable Rates[] shocked = new Rates[rates.length];
    for (int currency = 0; currency < rates.length; currency++) {
      Rates before = rates[currency];
      if (before != null) {
        YieldCurve basic = WholeYearCache.of(shock.apply(before.basic(), before.market(), before.rule()));
        shocked[currency] = new Rates(moved(before.market(), before.basic(), basic), basic, before.rule());
      }
    }
    return new MarketState(shocked, exchangeRates,
        moved(discounting, basicCurve(), requireNonNull(shocked[Market.DOMESTIC]).basic()));
  }

  /** A curve moved at each maturity by as many points as the basic curve moves. */
  private static YieldCurve moved(YieldCurve curve, YieldCurve basic, YieldCurve shockedBasic) {
    return curve.equals(basic) ? shockedBasic
        : WholeYearCache.of(
            YieldCurve.ofZeroRates(time -> curve.zeroRate(time) + shockedBasic.zeroRate(time) - basic.zeroRate(time)));
  }

  /** The market curve of a currency that has one. */
  public YieldCurve curve(int currency) {
    return requireNonNull(rates[currency]).market();
  }

  public YieldCurve basicCurve() {
    return requireNonNull(rates[Market.DOMESTIC]).basic();
  }

  /** The curve for provisions: the basic one with the volatility adjustment. */
  public YieldCurve discounting() {
    return discounting;
  }

  /** The price of one unit in the study's currency. */
  public double exchangeRate(int currency) {
    return exchangeRates[currency];
  }
}
