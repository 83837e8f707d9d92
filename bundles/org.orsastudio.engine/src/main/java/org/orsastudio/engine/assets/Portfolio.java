package org.orsastudio.engine.assets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.Assets;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.market.MarketState;

/** The investments along one projection. */
public final class Portfolio {

  private static final double WEIGHT_TOLERANCE = 1e-9;
  private static final List<StandardFigure> TOTALS =
      List.of(StandardFigure.BONDS, StandardFigure.EQUITY, StandardFigure.PROPERTY, StandardFigure.CASH);

  private final List<Investments.Entry> entries;
  private final Location targetLocation;
  private final OpeningTrades openingTrades;
  private final Holding.State[] held;
  /** By holding, the past year's income and gains, net of its expenses. */
  private final double[] results;
  private double overdraft;
  private double equityContribution;

  Portfolio(List<Investments.Entry> entries, OpeningTrades openingTrades, Year year, MarketState market) {
    this.entries = entries;
    this.targetLocation = openingTrades.target();
    this.openingTrades = openingTrades;
    held = entries.stream().map(entry -> entry.holding().open(year, market)).toArray(Holding.State[]::new);
    results = new double[held.length];
  }

  /** Lives a year. The income is net of interest on the overdraft and of expenses at the given rate. */
  public Earnings advance(Year year, MarketState before, MarketState now, double expenseRate) {
    Earnings earnings = new Earnings();
    earnings.addIncome(-overdraft * before.curve(Market.DOMESTIC).zeroRate(1));
    double opening = 0;
    double onEquity = 0;
    for (int index = 0; index < held.length; index++) {
      Holding.State holding = held[index];
      opening += holding.value();
      double expenses = holding.value() * expenseRate;
      double earlier = earnings.income() + earnings.gains();
      earnings.addIncome(-expenses);
      holding.advance(year, before, now, earnings);
      results[index] = earnings.income() + earnings.gains() - earlier;
      onEquity += HeldAssets.isEquity(entries.get(index)) ? results[index] + expenses : 0;
    }
    equityContribution = opening > 0 ? onEquity / opening : 0;
    return earnings;
  }

  /** A holding's income and gains over the past year, net of its expenses. */
  public double result(int holding) {
    return results[holding];
  }

  public double lossUnder(int holding, MarketState shocked) {
    return held[holding].lossUnder(shocked);
  }

  public Assets view(Year year) {
    return new HeldAssets(entries, Arrays.asList(held), year, equityContribution, unrealisedGains());
  }

  /**
   * Puts the year's net cash into the traded holdings and restores their target mix. The others are left alone.
   *
   * @param when places a fault in time
   */
  public void rebalance(double netCash, Year year, IntFunction<String> when) {
    double pool = netCash - overdraft;
    double totalWeight = 0;
    for (int index = 0; index < held.length; index++) {
      if (entries.get(index).traded()) {
        pool += held[index].value();
        totalWeight += weight(index, year);
      }
    }
    if (Math.abs(totalWeight - 1) > WEIGHT_TOLERANCE) {
      throw new InputException(targetLocation, "the target weights add up to "
          + BigDecimal.valueOf(totalWeight).movePointRight(2).round(new MathContext(10)).stripTrailingZeros()
              .toPlainString() + "% " + when.apply(year.index()) + "; they must add up to 100%");
    }
    overdraft = Math.max(0, -pool);
    for (int index = 0; index < held.length; index++) {
      if (entries.get(index).traded()) {
        held[index].tradeTo(Math.max(0, pool) * weight(index, year) / totalWeight, year);
      }
    }
  }

  /** Makes any opening trades, then spreads capital over the traded holdings, or into the first if all are empty. */
  public void addCapital(double amount, Year year) {
    openingTrades.apply(held, year);
    if (amount == 0) {
      return;
    }
    List<Holding.State> traded =
        IntStream.range(0, held.length).filter(index -> entries.get(index).traded()).mapToObj(index -> held[index])
            .toList();
    double pool = traded.stream().mapToDouble(Holding.State::value).sum();
    overdraft = Math.max(0, -pool - amount);
    if (pool > 0) {
      traded.forEach(holding -> holding.resize(Math.max(0, 1 + amount / pool)));
    } else {
      traded.get(0).tradeTo(Math.max(0, amount), year);
    }
  }

  private double weight(int index, Year year) {
    Driver weight = entries.get(index).weight();
    return weight == null ? 1 : year.get(weight);
  }

  public double unrealisedGains() {
    double gains = 0;
    for (Holding.State holding : held) {
      gains += holding.value() - holding.cost();
    }
    return gains;
  }

  public double lossUnder(MarketState shocked) {
    double loss = 0;
    for (Holding.State holding : held) {
      loss += holding.lossUnder(shocked);
    }
    return loss;
  }

  /** Sets the value of each line, each holding and each class, and the overdraft. */
  public void report(Year year) {
    TOTALS.forEach(total -> year.set(total.figure(), 0));
    for (int index = 0; index < held.length; index++) {
      Investments.Entry entry = entries.get(index);
      double value = held[index].value();
      held[index].report(year);
      year.set(entry.value(), value);
      year.set(entry.total().figure(), year.get(entry.total().figure()) + value);
    }
    year.set(StandardFigure.OVERDRAFT.figure(), overdraft);
  }
}
