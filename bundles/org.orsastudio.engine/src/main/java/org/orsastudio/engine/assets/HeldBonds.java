package org.orsastudio.engine.assets;

import java.util.List;
import org.orsastudio.api.Assets;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.engine.market.MarketState;

/** A bond holding along one projection. */
final class HeldBonds implements Holding.State {

  private final BondTerms[] terms;
  private final List<BondFlows> flowsByYear;
  private final Driver addedSpread;
  private final double[] nominal;
  /** Paid each period on 1 of nominal. */
  private final double[] coupon;
  private final double[] cost;
  /** Of 1 of nominal, in the bond's currency. */
  private final double[] price;
  private final double[] macaulay;

  private int year;
  private MarketState now;
  private double extraSpread;
  /** By currency. */
  private Departure[] departures;
  private double value;

  HeldBonds(List<Bond> opening, BondTerms[] terms, List<BondFlows> flowsByYear, Driver addedSpread,
      Year start, MarketState state) {
    this.terms = terms;
    this.flowsByYear = flowsByYear;
    this.addedSpread = addedSpread;
    nominal = new double[terms.length];
    coupon = new double[terms.length];
    cost = new double[terms.length];
    price = new double[terms.length];
    macaulay = new double[terms.length];
    for (int line = 0; line < opening.size(); line++) {
      Bond bond = opening.get(line);
      nominal[line] = bond.nominal();
      coupon[line] = bond.couponRate() / bond.schedule().couponsPerYear();
      cost[line] = bond.cost();
    }
    moveTo(start, state);
  }

  private void moveTo(Year next, MarketState state) {
    year = next.index();
    now = state;
    extraSpread = next.get(addedSpread);
    departures = flowsByYear.get(year).departures(state, extraSpread);
    for (int line = 0; line < terms.length; line++) {
      if (nominal[line] > 0) {
        reprice(line);
      }
    }
    addUp();
  }

  private void reprice(int line) {
    BondFlows flows = flowsByYear.get(year);
    macaulay[line] =
        flows.reprice(line, coupon[line], departures[terms[line].currency()], price);
  }

  /** What falls due during the year earns the risk-free forward rate until the year end. */
  @Override
  public void advance(Year next, MarketState before, MarketState after, Earnings earnings) {
    BondFlows flows = flowsByYear.get(year);
    Departure[] riskFree = flows.overNextYear(before);
    double income = 0;
    double redeemed = 0;
    for (int line = 0; line < terms.length; line++) {
      if (nominal[line] > 0) {
        Departure departure = riskFree[terms[line].currency()];
        double face = nominal[line] * after.exchangeRate(terms[line].currency());
        double redemption = flows.redemptionCarried(line, departure);
        income += face * coupon[line] * flows.couponsCarried(line, departure);
        if (redemption > 0) {
          income += face * (redemption - 1);
          redeemed += face;
          nominal[line] = 0;
          cost[line] = 0;
        }
      }
    }
    double opening = value;
    moveTo(next, after);
    earnings.addIncome(income);
    earnings.addRedemptions(redeemed);
    earnings.addGains(value + redeemed - opening);
  }

  private double value(int line) {
    return nominal[line] * price[line] * now.exchangeRate(terms[line].currency());
  }

  private void addUp() {
    double total = 0;
    for (int line = 0; line < terms.length; line++) {
      total += value(line);
    }
    value = total;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double cost() {
    double total = 0;
    for (double paid : cost) {
      total += paid;
    }
    return total;
  }

  @Override
  public void tradeTo(double target, Year current) {
    if (target < value) {
      resize(target / value);
      return;
    }
    BondFlows flows = flowsByYear.get(year);
    for (int line = 0; line < terms.length; line++) {
      BondTerms bond = terms[line];
      if (bond.boughtIn() == year) {
        Departure departure = departures[terms[line].currency()];
        double redemption = flows.price(line, 0, departure);
        coupon[line] = (1 - redemption) / (flows.price(line, 1, departure) - redemption);
        cost[line] = (target - value) * bond.share();
        nominal[line] = cost[line] / now.exchangeRate(bond.currency());
        reprice(line);
      }
    }
    addUp();
  }

  @Override
  public void resize(double factor) {
    for (int line = 0; line < terms.length; line++) {
      cost[line] += (factor - 1) * (factor < 1 ? cost[line] : value(line));
      nominal[line] *= factor;
    }
    addUp();
  }

  @Override
  public double lossUnder(MarketState shocked) {
    BondFlows flows = flowsByYear.get(year);
    Departure[] moved = flows.departures(shocked, extraSpread);
    double loss = 0;
    for (int line = 0; line < terms.length; line++) {
      if (nominal[line] > 0) {
        double after = flows.price(line, coupon[line], moved[terms[line].currency()]);
        loss += nominal[line] * (price[line] - after) * now.exchangeRate(terms[line].currency());
      }
    }
    return loss;
  }

  @Override
  public void listPayments(Assets.Payments payments) {
    for (int line = 0; line < terms.length; line++) {
      if (nominal[line] > 0) {
        int currency = terms[line].currency();
        flowsByYear.get(year)
            .list(line, nominal[line] * now.exchangeRate(currency), coupon[line], departures[currency], payments);
      }
    }
  }

  /** The modified duration takes the all-in rate of the next whole year: on a flat curve, the usual one. */
  @Override
  public void report(Year current) {
    for (int line = 0; line < terms.length; line++) {
      BondTerms bond = terms[line];
      // A duration of whole years takes one rate, whichever way it was rounded.
      int next = 1 + (int) Math.max(0, macaulay[line] + BondSchedule.INSTANT);
      double duration = nominal[line] == 0 ? 0 : macaulay[line]
          / ((1 + now.curve(bond.currency()).zeroRate(next)) * (1 + bond.spread())
              * (1 + extraSpread));
      current.set(bond.line().value(), value(line));
      current.set(bond.line().duration(), duration);
    }
  }
}
