package org.orsastudio.engine.assets;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.engine.explain.Curve;
import org.orsastudio.engine.explain.Curves;
import org.orsastudio.engine.explain.Derivation;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Expression;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.YearWorkings;

/** The formulas of one line of bonds: its terms, its price and what it pays. */
final class BondLineFormulas {

  private final String label;
  private final int index;
  private final BondTerms terms;
  private final List<BondFlows> flows;
  private final Driver addedSpread;
  private final Formula spread;
  private final Formula maturity;
  /** A year's, on 1 of nominal. */
  private Formula couponRate = Expression.number(0);

  BondLineFormulas(String label, int index, BondTerms terms, List<BondFlows> flows, Driver addedSpread, Formula spread,
      Formula maturity) {
    this.label = label;
    this.index = index;
    this.terms = terms;
    this.flows = flows;
    this.addedSpread = addedSpread;
    this.spread = spread;
    this.maturity = maturity;
  }

  String label() {
    return label;
  }

  BondTerms terms() {
    return terms;
  }

  /** Once, when the line is first held. */
  void setCouponRate(Formula rate) {
    couponRate = rate;
  }

  private Formula coupon() {
    return couponRate.over(terms.schedule().couponsPerYear());
  }

  private DoubleStream times(int year) {
    int count = terms.schedule().couponsAfter(year);
    return IntStream.range(0, count).mapToDouble(flow -> terms.schedule().timeTo(count - 1 - flow, year));
  }

  private Formula spreads(YearWorkings year) {
    return year.number(1).plus(spread).times(year.number(1).plus(year.driver(addedSpread)));
  }

  private Formula discount(YearWorkings year, Curve curve, double time) {
    return curve.interpolatedFactor(year.curves().planned(terms.currency()), time).over(spreads(year).power(time));
  }

  private Formula payment(YearWorkings year, Curve curve, double time) {
    boolean last = time == terms.schedule().timeTo(0, year.index());
    return year.step((last ? "Coupon and redemption in " : "Coupon in ") + Curve.years(time) + ", discounted",
        Unit.NUMBER, coupon().plus(last ? 1 : 0).times(discount(year, curve, time)));
  }

  /** Of 1 of nominal. Its flows are laid out only if it is opened: a portfolio may have very many. */
  Formula price(YearWorkings year, Curve curve, Departure departure, String what) {
    return Explanation.of(Heading.of(label + ": " + what, year.index(), Unit.NUMBER),
        flows.get(year.index()).price(index, coupon().value(), departure),
        () -> Derivation.of(year.sum(times(year.index()).mapToObj(time -> payment(year, curve, time)).toList())
            .because("the flows run to its maturity", maturity)));
  }

  /** The coupon at which a new bond is worth its nominal. */
  Formula parRate(YearWorkings year) {
    Curve curve = year.curves().market(terms.currency());
    List<Formula> factors = times(year.index()).mapToObj(time -> year.step(
        "Value of 1 in " + Curve.years(time), Unit.NUMBER, discount(year, curve, time))).toList();
    return year.step(label + ": coupon at par", Unit.RATE,
        factors.get(factors.size() - 1).complement().over(year.sum(factors)));
  }

  Formula duration(YearWorkings year, Formula price) {
    Curve curve = year.curves().market(terms.currency());
    Formula macaulay = year.step("Macaulay duration", Unit.YEARS,
        year.sum(times(year.index()).mapToObj(time -> payment(year, curve, time).times(time)).toList()).over(price));
    Formula rate = curve.rate(1 + (int) Math.max(0, macaulay.value() + BondSchedule.INSTANT));
    return macaulay.over(year.number(1).plus(rate).times(spreads(year)));
  }

  /** Whether it is redeemed in the year that ends. */
  boolean matures(int year) {
    return terms.schedule().couponsAfter(year) == 0;
  }

  /** On 1 of nominal: the year's coupons, and the risk-free interest on each flow from its date to the year end. */
  Formula income(YearWorkings year, Curves before) {
    Curve curve = before.market(terms.currency());
    List<Formula> carried = times(year.index() - 1).filter(time -> time <= 1 + BondSchedule.INSTANT)
        .mapToObj(time -> time == 1 ? year.number(1) : year.step(
            "Growth of 1 from " + Curve.years(time) + " to the year end", Unit.NUMBER,
            curve.interpolatedFactor(before.planned(terms.currency()), time).over(curve.factor(1)))).toList();
    return coupon().times(year.sum(carried))
        .plus(matures(year.index()) ? carried.get(carried.size() - 1).minus(1) : year.number(0));
  }
}
