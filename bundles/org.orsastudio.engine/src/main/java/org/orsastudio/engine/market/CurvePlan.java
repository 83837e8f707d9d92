package org.orsastudio.engine.market;

import java.time.temporal.ChronoUnit;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.market.CurveReader;
import org.orsastudio.market.ZeroCurve;
import org.orsastudio.tables.Table;

/** One currency's curve at the valuation date, and the rule that gives it in later years. */
public final class CurvePlan {

  /** Quotes further than this from the valuation date are probably those of another date. */
  private static final int STALE_AFTER_DAYS = 31;

  private final ZeroCurve opening;
  private final double lastQuoted;
  private final boolean followsForwards;
  private final Driver scale;
  private final Driver shift;
  private final Location location;

  CurvePlan(CheckedComponent curve, Header header, Diagnostics diagnostics) {
    location = curve.location();
    if (curve.has(MarketParameters.QUOTES) == curve.has(MarketParameters.FLAT_RATE)) {
      throw new InputException(location, "a curve is either read 'from' a table or given a flat_rate");
    }
    if (curve.has(MarketParameters.QUOTES)) {
      Table quotes = curve.table(MarketParameters.QUOTES);
      opening = CurveReader.read(quotes);
      lastQuoted = opening.lastMaturity();
      CurveReader.quoteDate(quotes)
          .filter(date -> Math.abs(ChronoUnit.DAYS.between(date, header.valuationDate())) > STALE_AFTER_DAYS)
          .ifPresent(date -> diagnostics.warning(location,
              "the curve is quoted at " + date + ", but is used as that of " + header.valuationDate()));
    } else {
      opening = ZeroCurve.flat(curve.number(MarketParameters.FLAT_RATE));
      lastQuoted = Double.POSITIVE_INFINITY;
    }
    followsForwards = curve.text(MarketParameters.EVOLUTION).equals(MarketParameters.FORWARD);
    scale = curve.driver(MarketParameters.SCALE);
    shift = curve.driver(MarketParameters.SHIFT);
  }

  /** As quoted, before any stress. */
  public YieldCurve opening() {
    return opening;
  }

  /** The maturity beyond which the curve is extrapolated. */
  public double lastQuoted() {
    return lastQuoted;
  }

  YieldCurve in(Year year) {
    YieldCurve planned = followsForwards ? forward(opening, year.index()) : opening;
    double factor = year.get(scale);
    double added = year.get(shift);
    if (factor == 1 && added == 0) {
      return planned;
    }
    return time -> {
      double rate = time == 0 ? 0 : factor * planned.zeroRate(time) + added;
      if (rate <= -1) {
        throw new InputException(location, "a stress takes the curve's rates to minus 100 per cent");
      }
      return Math.pow(1 + rate, -time);
    };
  }

  private static YieldCurve forward(YieldCurve curve, int start) {
    double toStart = curve.discountFactor(start);
    return time -> curve.discountFactor(start + time) / toStart;
  }
}
