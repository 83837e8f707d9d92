package org.orsastudio.engine.assets;

import java.util.stream.Stream;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.engine.explain.Curves;
import org.orsastudio.engine.explain.DriverFormulas;
import org.orsastudio.engine.explain.YearWorkings;
import org.orsastudio.engine.market.Market;

/** The formulas of a holding of equity, property or cash. */
final class SimpleFormulas implements HoldingFormulas {

  private final CheckedComponent declared;
  private final AssetLine line;
  private final Figure total;
  private final int currency;
  /** In the study's currency. */
  private Formula value;
  private Formula cost;

  SimpleFormulas(CheckedComponent declared, AssetLine line, Figure total, Market market, YearWorkings opening) {
    this.declared = declared;
    this.line = line;
    this.total = total;
    currency = market.currency(line.currency(), line.location());
    DriverFormulas given = opening.trace().drivers();
    Formula amount = given.argument(declared, HoldingParameters.VALUE.name());
    value = named(opening, "opening value",
        amount.times(driver(opening, HoldingParameters.PRICE, 1)).times(opening.curves().exchangeRate(currency)));
    cost = declared.has(HoldingParameters.COST) ? given.argument(declared, HoldingParameters.COST.name())
        : named(opening, "cost", amount.times(opening.curves().openingExchangeRate(currency)));
  }

  private Formula driver(YearWorkings year, Parameter parameter, double absent) {
    return declared.has(parameter) ? year.driver(declared.driver(parameter)) : year.number(absent);
  }

  private Formula named(YearWorkings year, String what, Formula formula) {
    return year.amount(declared.title() + ": " + what, formula);
  }

  @Override
  public Earned advance(YearWorkings year, Curves before) {
    Formula opening = year.previous(total);
    Formula converted = opening.times(year.curves().exchangeRate(currency)).over(before.exchangeRate(currency));
    Formula rate =
        Stream.of(HoldingParameters.DIVIDEND_YIELD, HoldingParameters.RENTAL_YIELD, HoldingParameters.INTEREST)
        .filter(declared::has).map(given -> year.driver(declared.driver(given))).findFirst()
        .orElseGet(() -> before.market(currency).rate(1));
    value = named(year, "value before the trades", converted
        .times(year.number(1).plus(driver(year, HoldingParameters.GROWTH, 0)))
        .times(driver(year, HoldingParameters.PRICE, 1)));
    return new Earned(named(year, "income", converted.times(rate)),
        value.equals(opening) ? year.number(0) : named(year, "gain", value.minus(opening)), year.number(0));
  }

  @Override
  public Formula value() {
    return value;
  }

  @Override
  public Formula cost() {
    return cost;
  }

  @Override
  public void tradeTo(Formula target, YearWorkings year) {
    Formula after = named(year, "value after the trades", target);
    cost = named(year, "cost",
        after.value() >= value.value() ? cost.plus(after).minus(value) : cost.times(after).over(value));
    value = target;
  }

  @Override
  public void resize(Formula factor, YearWorkings year) {
    cost = named(year, "cost", HoldingFormulas.resizedCost(cost, value, factor));
    value = value.times(factor);
  }

  @Override
  public Formula report(YearWorkings year) {
    year.trace().alias(line.value(), total, year.index());
    year.trace().omit(line.duration(), year.index());
    return value;
  }
}
