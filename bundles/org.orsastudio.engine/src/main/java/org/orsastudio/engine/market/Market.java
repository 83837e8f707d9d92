package org.orsastudio.engine.market;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Driver;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.CurveRule;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Header;

/** The curves and exchange rates of a study. A currency is known by its index; the study's own is 0. */
public final class Market {

  public static final int DOMESTIC = 0;

  private final List<String> currencies = new ArrayList<>();
  private final Map<Integer, CheckedComponent> exchangeRates = new HashMap<>();
  private final Map<Integer, CurvePlan> curves = new HashMap<>();
  private final Map<String, CurvePlan> curvesByName = new HashMap<>();

  private Market() {
  }

  /** Throws if anything so far is at fault: nothing can be valued without the market. */
  public static Market compile(CheckedStudy study, Diagnostics diagnostics) {
    Market market = new Market();
    Header header = study.header();
    market.currencies.add(header.currency());
    for (CheckedComponent currency : study.insurer().currencies()) {
      if (currency.name().equals(header.currency())) {
        diagnostics.error(currency.location(), currency.name() + " is the study's own currency");
      }
      market.exchangeRates.put(market.currencies.size(), currency);
      market.currencies.add(currency.name());
    }
    Diagnostics ofCurves = new Diagnostics();
    study.insurer().curves().forEach(curve -> ofCurves.check(() -> market.add(curve, header, diagnostics)));
    if (!ofCurves.hasErrors() && !market.curves.containsKey(DOMESTIC)) {
      ofCurves.error(header.location(), "the study needs a curve in " + header.currency()
          + ", such as: curve treasury from \"treasury.csv\"");
    }
    diagnostics.addAll(ofCurves.all());
    if (ofCurves.hasErrors()) {
      diagnostics.throwIfErrors();
    }
    return market;
  }

  private void add(CheckedComponent curve, Header header, Diagnostics diagnostics) {
    String code = curve.optionalText(MarketParameters.CURRENCY).orElse(header.currency());
    int currency = currency(code, curve.location(MarketParameters.CURRENCY));
    if (currency != DOMESTIC && curve.isWritten(MarketParameters.VOLATILITY_ADJUSTMENT)) {
      throw new InputException(curve.location(MarketParameters.VOLATILITY_ADJUSTMENT),
          "provisions are in " + header.currency() + ", so this adjustment would have no effect");
    }
    CurvePlan plan = new CurvePlan(curve, code, header, diagnostics);
    curvesByName.put(curve.name(), plan);
    if (curves.put(currency, plan) != null) {
      throw new InputException(curve.location(), "there is already a curve in " + code);
    }
  }

  /** The index of a currency that the study names at some place. */
  public int currency(String code, Location namedAt) {
    int index = currencies.indexOf(code);
    if (index < 0) {
      throw new InputException(namedAt,
          "there is no exchange rate for '" + code + "'; declare it, as in: currency " + code + " { rate = … }");
    }
    return index;
  }

  public String code(int currency) {
    return currencies.get(currency);
  }

  public int currencyCount() {
    return currencies.size();
  }

  /** The exchange rate at the valuation date, before any stress. */
  public double openingRate(int currency) {
    CheckedComponent declared = exchangeRates.get(currency);
    return declared == null ? 1 : declared.number(MarketParameters.EXCHANGE_RATE);
  }

  @Nullable Driver exchangeRate(int currency) {
    CheckedComponent declared = exchangeRates.get(currency);
    return declared == null ? null : declared.driver(MarketParameters.EXCHANGE_RATE);
  }

  /** The curve that a bond needs. */
  public CurvePlan curveOfBonds(int currency, Location bond) {
    return curve(currency).orElseThrow(() -> new InputException(
        bond, "the bond is in " + code(currency) + ", so the study needs a curve with currency = " + code(currency)));
  }

  public CurvePlan curve(String name) {
    return requireNonNull(curvesByName.get(name));
  }

  public Optional<CurvePlan> curve(int currency) {
    return Optional.ofNullable(curves.get(currency));
  }

  /** The plan's curve for provisions. Every projection shares it, since extrapolating is slow. */
  public YieldCurve unstressed(int year, CurveRule rule, double adjustment) {
    CurvePlan plan = curve(DOMESTIC).orElseThrow();
    return plan.extend(plan.unstressed(year), year, rule, adjustment);
  }
}
