package org.orsastudio.engine.assets;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orsastudio.api.Assets;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.engine.market.Market;
import org.orsastudio.engine.market.MarketState;

/** The flows that a holding's lines have left at one year end, discounted on the plan's curves. Immutable. */
final class BondFlows {

  /** Where each line's flows start; the first is the one at maturity. */
  private final int[] start;
  private final int[] wholeYears;
  private final double[] fraction;
  /** The plan's discount factor with the line's spread. */
  private final double[] weight;
  /** For a flow within the year: what 1 grows to by the year end, on the plan's curve. */
  private final double[] carry;
  private final int longest;
  /** The currencies of the lines, each with its planned curve. */
  private final Map<Integer, YieldCurve> plans = new TreeMap<>();
  private final int currencyCount;

  BondFlows(List<BondTerms> lines, Market market, int year) {
    start = new int[lines.size() + 1];
    for (int line = 0; line < lines.size(); line++) {
      BondTerms bond = lines.get(line);
      start[line + 1] = start[line] + (bond.boughtIn() > year ? 0 : bond.schedule().couponsAfter(year));
    }
    int count = start[lines.size()];
    wholeYears = new int[count];
    fraction = new double[count];
    weight = new double[count];
    carry = new double[count];
    for (int line = 0; line < lines.size(); line++) {
      BondTerms bond = lines.get(line);
      YieldCurve plan = market.curve(bond.currency()).orElseThrow().unstressed(year);
      plans.put(bond.currency(), plan);
      for (int flow = start[line]; flow < start[line + 1]; flow++) {
        double time = bond.schedule().timeTo(flow - start[line], year);
        wholeYears[flow] = Math.max(0, (int) Math.ceil(time - BondSchedule.INSTANT) - 1);
        fraction[flow] = time - wholeYears[flow];
        weight[flow] = bond.schedule().discountFactor(flow - start[line], bond.spread(), plan, year);
        carry[flow] = wholeYears[flow] == 0 ? plan.discountFactor(time) / plan.discountFactor(1) : 0;
      }
    }
    currencyCount = market.currencyCount();
    longest = Arrays.stream(wholeYears).max().orElse(0) + 1;
  }

  /** By currency, how far a market and a further spread stand from the plan, over all the flows. */
  Departure[] departures(MarketState market, double spread) {
    return departures(market, spread, longest);
  }

  /** The same without a spread, over the coming year alone. */
  Departure[] overNextYear(MarketState market) {
    return departures(market, 0, 1);
  }

  private Departure[] departures(MarketState market, double spread, int years) {
    Departure[] departures = new Departure[currencyCount];
    plans.forEach(
        (currency, plan) -> departures[currency] = new Departure(market.curve(currency), plan, spread, years));
    return departures;
  }

  /** The price of 1 of nominal, given the coupon that it pays each period. */
  double price(int line, double coupon, Departure departure) {
    double annuity = 0;
    double factor = 0;
    // Backwards, so that the last factor is that of the redemption.
    for (int flow = start[line + 1] - 1; flow >= start[line]; flow--) {
      factor = weight[flow] * departure.at(wholeYears[flow], fraction[flow]);
      annuity += factor;
    }
    return coupon * annuity + factor;
  }

  /** Sets a line's price, and returns its Macaulay duration. */
  double reprice(int line, double coupon, Departure departure, double[] prices) {
    double annuity = 0;
    double timedAnnuity = 0;
    double factor = 0;
    double time = 0;
    for (int flow = start[line + 1] - 1; flow >= start[line]; flow--) {
      factor = weight[flow] * departure.at(wholeYears[flow], fraction[flow]);
      time = wholeYears[flow] + fraction[flow];
      annuity += factor;
      timedAnnuity += factor * time;
    }
    prices[line] = coupon * annuity + factor;
    return (coupon * timedAnnuity + factor * time) / prices[line];
  }

  /** Lists what a line's nominal will pay. */
  void list(int line, double nominal, double coupon, Departure departure, Assets.Payments payments) {
    for (int flow = start[line]; flow < start[line + 1]; flow++) {
      double redemption = flow == start[line] ? nominal : 0;
      payments.add(wholeYears[flow] + fraction[flow], nominal * coupon, redemption,
          (nominal * coupon + redemption) * weight[flow] * departure.at(wholeYears[flow], fraction[flow]));
    }
  }

  /** What the coming year's coupons of 1 each are worth at its end. */
  double couponsCarried(int line, Departure riskFree) {
    double total = 0;
    for (int flow = start[line + 1] - 1; flow >= start[line] && wholeYears[flow] == 0; flow--) {
      total += carried(flow, riskFree);
    }
    return total;
  }

  /** The same for a redemption of 1; 0 if the line runs beyond the year. */
  double redemptionCarried(int line, Departure riskFree) {
    return wholeYears[start[line]] == 0 ? carried(start[line], riskFree) : 0;
  }

  private double carried(int flow, Departure riskFree) {
    return carry[flow] * riskFree.at(0, fraction[flow] - 1);
  }
}
