package org.orsastudio.engine.assets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.market.MarketState;
import org.orsastudio.engine.state.FigureTable;

/**
 * Bonds, valued line by line. A sale takes the same share of every line. A purchase is of par bonds from the opening
 * issuers, in their opening proportions and at their opening spreads, so the credit mix does not drift by accident.
 */
final class BondHolding implements Holding {

  /** One line, held from the start or to be bought at one year end. */
  private record Terms(Line line, int currency, BondSchedule schedule, double spread, int boughtIn, double share) {
  }

  private final List<Bond> opening;
  private final List<Terms> terms = new ArrayList<>();
  private final Driver addedSpread;

  BondHolding(CheckedComponent holding, Header header, Market market, FigureTable figures, Diagnostics warnings) {
    if (holding.has(HoldingParameters.LINES)) {
      HoldingParameters.MODEL_BOND.stream().filter(holding::isWritten).findFirst().ifPresent(parameter -> {
        throw new InputException(holding.location(parameter), parameter.name() + " is for bonds without a table");
      });
      opening = new BondReader(holding.table(HoldingParameters.LINES), header.valuationDate(), market, warnings).read();
    } else {
      opening = List.of(ModelBond.of(holding, market));
    }
    addedSpread = holding.driver(HoldingParameters.SPREAD);
    for (Bond bond : opening) {
      terms.add(new Terms(line(bond, market, figures), bond.issuer().currency(), bond.schedule(), bond.spread(), 0, 0));
    }
    if (holding.has(HoldingParameters.WEIGHT)) {
      planPurchases(header.horizon(), holding.number(HoldingParameters.REINVESTMENT_TERM), market, figures);
    }
  }

  private void planPurchases(int horizon, double term, Market market, FigureTable figures) {
    double total = opening.stream().mapToDouble(Bond::value).sum();
    Map<Bond.Issuer, List<Bond>> byIssuer =
        opening.stream().collect(Collectors.groupingBy(Bond::issuer, LinkedHashMap::new, Collectors.toList()));
    byIssuer.forEach((issuer, bonds) -> {
      double share = bonds.stream().mapToDouble(Bond::value).sum() / total;
      // Weighted by term as well as value: the spread of a bond about to mature is mostly the rounding of its price.
      ToDoubleFunction<Bond> weight = bond -> bond.value() * bond.schedule().maturity();
      double spread = bonds.stream().mapToDouble(bond -> weight.applyAsDouble(bond) * bond.spread()).sum()
          / bonds.stream().mapToDouble(weight).sum();
      for (int year = 1; year <= horizon; year++) {
        terms.add(new Terms(line(bonds.get(0), market, figures), issuer.currency(), new BondSchedule(year + term, 1),
            spread, year, share));
      }
    });
  }

  private static Line line(Bond bond, Market market, FigureTable figures) {
    Bond.Issuer issuer = bond.issuer();
    return new Line(AssetLine.AssetClass.BOND, issuer.category(), market.code(issuer.currency()),
        issuer.name(), issuer.rating(), figures.unreported(), figures.unreported(), bond.location());
  }

  @Override
  public List<AssetLine> lines() {
    return terms.stream().<AssetLine>map(Terms::line).toList();
  }

  @Override
  public State open(Year year, MarketState market) {
    return new Held(year, market);
  }

  private final class Held implements State {

    private final double[] nominal = new double[terms.size()];
    private final double[] couponRate = new double[terms.size()];
    private final double[] cost = new double[terms.size()];
    /** Per unit of nominal, in the bond's currency. */
    private final double[] price = new double[terms.size()];
    private MarketState market;
    private int yearIndex;
    private double extraSpread;

    Held(Year year, MarketState market) {
      this.market = market;
      for (int line = 0; line < opening.size(); line++) {
        nominal[line] = opening.get(line).nominal();
        couponRate[line] = opening.get(line).couponRate();
        cost[line] = opening.get(line).cost();
      }
      reprice(year, market);
    }

    private void reprice(Year year, MarketState now) {
      market = now;
      yearIndex = year.index();
      extraSpread = year.get(addedSpread);
      for (int line = 0; line < nominal.length; line++) {
        price[line] = nominal[line] == 0 ? 0 : price(line, now);
      }
    }

    private double price(int line, MarketState at) {
      Terms bond = terms.get(line);
      return bond.schedule().price(couponRate[line], bond.spread() + extraSpread, at.curve(bond.currency()), yearIndex);
    }

    @Override
    public void advance(Year year, MarketState before, MarketState now, Earnings earnings) {
      earnings.addGains(-value());
      for (int line = 0; line < nominal.length; line++) {
        if (nominal[line] > 0) {
          collect(line, before, now, earnings);
        }
      }
      reprice(year, now);
      earnings.addGains(value());
    }

    /** What falls due during the year earns the risk-free forward rate until the year end. */
    private void collect(int line, MarketState before, MarketState now, Earnings earnings) {
      Terms bond = terms.get(line);
      BondSchedule schedule = bond.schedule();
      YieldCurve curve = before.curve(bond.currency());
      double face = nominal[line] * now.exchangeRate(bond.currency());
      for (int coupon = schedule.couponsAfter(yearIndex + 1); coupon < schedule.couponsAfter(yearIndex); coupon++) {
        double carry = curve.discountFactor(schedule.timeTo(coupon, yearIndex)) / curve.discountFactor(1);
        earnings.addIncome(face * couponRate[line] / schedule.couponsPerYear() * carry);
        if (coupon == 0) {
          earnings.addIncome(face * (carry - 1));
          earnings.addRedemptions(face);
          earnings.addGains(face);
          nominal[line] = 0;
          cost[line] = 0;
        }
      }
    }

    private double value(int line) {
      return nominal[line] * price[line] * market.exchangeRate(terms.get(line).currency());
    }

    @Override
    public double value() {
      double total = 0;
      for (int line = 0; line < nominal.length; line++) {
        total += value(line);
      }
      return total;
    }

    @Override
    public double cost() {
      return Arrays.stream(cost).sum();
    }

    @Override
    public void tradeTo(double target, Year year) {
      double held = value();
      for (int line = 0; line < nominal.length; line++) {
        Terms bond = terms.get(line);
        if (target < held) {
          nominal[line] *= target / held;
          cost[line] *= target / held;
        } else if (bond.boughtIn() == yearIndex) {
          cost[line] = (target - held) * bond.share();
          nominal[line] = cost[line] / market.exchangeRate(bond.currency());
          couponRate[line] =
              bond.schedule().parRate(bond.spread() + extraSpread, market.curve(bond.currency()), yearIndex);
          price[line] = price(line, market);
        }
      }
    }

    @Override
    public double lossUnder(MarketState shocked) {
      double loss = 0;
      for (int line = 0; line < nominal.length; line++) {
        if (nominal[line] > 0) {
          loss += value(line) * (1 - price(line, shocked) / price[line]);
        }
      }
      return loss;
    }

    @Override
    public void report(Year year) {
      for (int line = 0; line < nominal.length; line++) {
        Terms bond = terms.get(line);
        year.set(bond.line().value(), value(line));
        year.set(bond.line().duration(), nominal[line] == 0 ? 0 : bond.schedule().modifiedDuration(
            couponRate[line], bond.spread() + extraSpread, market.curve(bond.currency()), yearIndex, price[line]));
      }
    }
  }
}
