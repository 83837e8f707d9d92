package org.orsastudio.engine.market;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.CurveRule;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.market.CurveException;
import org.orsastudio.market.CurveReader;
import org.orsastudio.market.EiopaCurve;
import org.orsastudio.market.EiopaWorkbook;
import org.orsastudio.market.ZeroCurve;
import org.orsastudio.math.Interpolation;
import org.orsastudio.tables.Table;

/** One currency's curve at the valuation date, and the rule that gives it in later years. */
public final class CurvePlan {

  /** Quotes further than this from the valuation date are probably those of another date. */
  private static final int STALE_AFTER_DAYS = 31;

  private static final Interpolation NODES =
      Interpolation.of(MarketParameters.NODES.stream().collect(Collectors.toMap(Integer::doubleValue, node -> 0.0)));

  private record Extension(int year, CurveRule rule, double adjustment) {
  }

  /** The planned curves as the regime extends them. That is slow, and most trials and paths leave them as planned. */
  private final Map<Extension, YieldCurve> extended = new ConcurrentHashMap<>();
  private final double[] plannedAdjustment;
  private final ZeroCurve opening;
  private final boolean followsForwards;
  /** For each year. */
  private final List<YieldCurve> planned;
  private final List<Driver> nodeShifts;
  private final Driver scale;
  private final Driver shift;
  private final Driver volatilityAdjustment;
  private final Location location;

  CurvePlan(CheckedComponent curve, String currency, Header header, Diagnostics diagnostics) {
    location = curve.location();
    if (curve.has(MarketParameters.QUOTES) == curve.has(MarketParameters.FLAT_RATE)) {
      throw new InputException(location, "a curve is either read 'from' a table or given a flat_rate");
    }
    if (curve.has(MarketParameters.QUOTES)) {
      opening = read(curve, currency, date -> {
        if (Math.abs(ChronoUnit.DAYS.between(date, header.valuationDate())) > STALE_AFTER_DAYS) {
          diagnostics.warning(
              curve.location(),
                  "the curve is quoted at " + date + ", but is used as that of " + header.valuationDate());
        }
      });
    } else {
      opening = ZeroCurve.flat(
          curve.number(MarketParameters.FLAT_RATE) - curve.number(MarketParameters.CREDIT_RISK_ADJUSTMENT));
    }
    followsForwards = curve.text(MarketParameters.EVOLUTION).equals(MarketParameters.FORWARD);
    planned = IntStream.rangeClosed(0, header.horizon())
        .<YieldCurve>mapToObj(year -> WholeYearCache.filled(followsForwards ? forward(opening, year) : opening))
            .toList();
    nodeShifts = MarketParameters.NODE_SHIFTS.stream().map(curve::driver).toList();
    scale = curve.driver(MarketParameters.SCALE);
    shift = curve.driver(MarketParameters.SHIFT);
    volatilityAdjustment = curve.driver(MarketParameters.VOLATILITY_ADJUSTMENT);
    plannedAdjustment = IntStream.rangeClosed(0, header.horizon())
        .mapToDouble(year -> curve.planned(MarketParameters.VOLATILITY_ADJUSTMENT, year)).toArray();
  }

  private ZeroCurve read(CheckedComponent curve, String currency, Consumer<LocalDate> quotedAt) {
    Argument.Document file = curve.document(MarketParameters.QUOTES);
    double adjustment = curve.number(MarketParameters.CREDIT_RISK_ADJUSTMENT);
    if (EiopaWorkbook.recognises(file.content(), file.name())) {
      if (adjustment != 0) {
        throw new InputException(curve.location(MarketParameters.CREDIT_RISK_ADJUSTMENT),
            "EIOPA's rates are already net of the credit risk adjustment");
      }
      EiopaCurve published = EiopaWorkbook.read(file.content(), file.name()).curve(currency, false);
      quotedAt.accept(published.referenceDate());
      return published.spot();
    }
    Table quotes = file.table();
    CurveReader.quoteDate(quotes).ifPresent(quotedAt);
    try {
      return CurveReader.quotes(quotes).less(adjustment).bootstrap();
    } catch (CurveException refused) {
      throw new InputException(location, String.valueOf(refused.getMessage()));
    }
  }

  /** As quoted, before any stress. */
  public YieldCurve opening() {
    return opening;
  }

  /** The maturity beyond which the curve is extrapolated. */
  public double lastQuoted() {
    return opening.lastMaturity();
  }

  public Driver volatilityAdjustment() {
    return volatilityAdjustment;
  }

  public YieldCurve unstressed(int year) {
    return planned.get(year);
  }

  public boolean followsForwards() {
    return followsForwards;
  }

  /** The drivers that bend it, one for each of {@link MarketParameters#NODES}. */
  public List<Driver> nodeShifts() {
    return nodeShifts;
  }

  YieldCurve in(Year year) {
    YieldCurve plan = unstressed(year.index());
    double factor = year.get(scale);
    double[] added = new double[nodeShifts.size()];
    boolean moved = factor != 1;
    for (int node = 0; node < added.length; node++) {
      added[node] = year.get(shift) + year.get(nodeShifts.get(node));
      moved |= added[node] != 0;
    }
    if (!moved) {
      return plan;
    }
    Interpolation shifts = NODES.withValues(added);
    return WholeYearCache.of(YieldCurve.ofZeroRates(time -> {
      double rate = factor * plan.zeroRate(time) + shifts.at(time);
      if (rate <= -1) {
        throw new InputException(location, "a stress takes the curve's rates to minus 100 per cent");
      }
      return rate;
    }));
  }

  /** Extends a curve that {@link #in} gave for a year. */
  YieldCurve extend(YieldCurve curve, int year, CurveRule rule, double adjustment) {
    return curve.equals(unstressed(year)) && (adjustment == 0 || adjustment == plannedAdjustment[year])
        ? extended.computeIfAbsent(new Extension(year, rule, adjustment), unused -> rule.extend(curve, adjustment, 0))
        : rule.extend(curve, adjustment, 0);
  }

  private static YieldCurve forward(YieldCurve curve, int start) {
    double toStart = curve.discountFactor(start);
    return time -> curve.discountFactor(start + time) / toStart;
  }
}
