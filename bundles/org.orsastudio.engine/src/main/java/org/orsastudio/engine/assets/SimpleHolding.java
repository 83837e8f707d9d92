package org.orsastudio.engine.assets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.AssetLine.AssetClass;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.market.MarketState;
import org.orsastudio.engine.state.FigureTable;

/** Equity, property or cash: one amount in one currency, with a price move and a yield. */
final class SimpleHolding implements Holding {

  private final Line line;
  private final int currency;
  private final double openingAmount;
  private final double openingCost;
  /** Null for cash, whose price does not move. */
  private final @Nullable Driver growth;
  private final @Nullable Driver price;
  /** Null for cash that earns the risk-free rate. */
  private final @Nullable Driver incomeRate;

  SimpleHolding(CheckedComponent holding, AssetClass assetClass, Market market, FigureTable figures) {
    String code = holding.currency(HoldingParameters.VALUE).orElse(market.code(Market.DOMESTIC));
    currency = market.currency(code, holding.location(HoldingParameters.VALUE));
    openingAmount = holding.number(HoldingParameters.VALUE);
    openingCost = holding.has(HoldingParameters.COST)
        ? holding.number(HoldingParameters.COST) : openingAmount * market.openingRate(currency);
    growth = driver(holding, HoldingParameters.GROWTH);
    price = driver(holding, HoldingParameters.PRICE);
    incomeRate = driver(holding, switch (assetClass) {
      case EQUITY -> HoldingParameters.DIVIDEND_YIELD;
      case PROPERTY -> HoldingParameters.RENTAL_YIELD;
      default -> HoldingParameters.INTEREST;
    });
    if (incomeRate == null && market.curve(currency).isEmpty()) {
      throw new InputException(holding.location(), "give the cash its interest, or declare a curve in " + code);
    }
    line = new Line(assetClass, holding.optionalText(HoldingParameters.CATEGORY).orElse(holding.name()), code,
        holding.optionalText(HoldingParameters.ISSUER),
        holding.optionalText(HoldingParameters.RATING).flatMap(Rating::parse).orElse(Rating.UNRATED),
        figures.unreported(), figures.unreported(), holding.location(HoldingParameters.CATEGORY));
  }

  private static @Nullable Driver driver(CheckedComponent holding, Parameter parameter) {
    return holding.has(parameter) ? holding.driver(parameter) : null;
  }

  boolean isDomesticCash() {
    return line.assetClass() == AssetClass.CASH && currency == Market.DOMESTIC;
  }

  @Override
  public List<AssetLine> lines() {
    return List.of(line);
  }

  @Override
  public State open(Year year, MarketState market) {
    return new Held(openingAmount * (price == null ? 1 : year.get(price)), market.exchangeRate(currency));
  }

  private final class Held implements State {

    /** In the holding's own currency. */
    private double amount;
    private double exchangeRate;
    private double cost = openingCost;

    Held(double amount, double exchangeRate) {
      this.amount = amount;
      this.exchangeRate = exchangeRate;
    }

    @Override
    public void advance(Year year, MarketState before, MarketState now, Earnings earnings) {
      double rate = incomeRate == null ? before.curve(currency).zeroRate(1) : year.get(incomeRate);
      double move = growth == null || price == null ? 1 : (1 + year.get(growth)) * year.get(price);
      double newRate = now.exchangeRate(currency);
      earnings.addIncome(amount * rate * newRate);
      earnings.addGains(amount * (move * newRate - exchangeRate));
      amount *= move;
      exchangeRate = newRate;
    }

    @Override
    public double value() {
      return amount * exchangeRate;
    }

    @Override
    public double cost() {
      return cost;
    }

    @Override
    public void tradeTo(double target, Year year) {
      // A sale takes out its share of the average cost.
      cost = target >= value() ? cost + target - value() : cost * target / value();
      amount = target / exchangeRate;
    }

    @Override
    public void resize(double factor) {
      cost += (factor - 1) * (factor < 1 ? cost : value());
      amount *= factor;
    }

    @Override
    public void report(Year year) {
      year.set(line.value(), value());
      year.set(line.duration(), 0);
    }
  }
}
