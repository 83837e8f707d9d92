package org.orsastudio.book.summary;

import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Business;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Outflows;
import org.orsastudio.api.book.Provisions;

/** A summary book's projection. Everything is a driver, so it has no state and all threads share it. */
final class SummaryProjection implements BookProjection {

  private final Business business;
  private final double duration;
  private final Driver bestEstimate;
  private final @Nullable Driver discretionary;
  private final Driver capitalAtRisk;
  private final Driver premiums;
  private final @Nullable Driver nextPremiums;
  private final Driver claims;
  private final Driver expenses;
  private final Figure value;
  private final Figure discretionaryValue;
  private final Figure atRisk;
  private final Figure earned;
  private final Figure priorEarned;
  private final Figure nextEarned;
  private final Figure spent;

  SummaryProjection(BookContext context, Business business) {
    Arguments given = context.arguments();
    this.business = business;
    duration = given.number(SummaryKind.DURATION);
    bestEstimate = given.driver(SummaryKind.BEST_ESTIMATE);
    discretionary = given.has(SummaryKind.DISCRETIONARY_BENEFITS) ? given.driver(SummaryKind.DISCRETIONARY_BENEFITS)
        : null;
    capitalAtRisk = given.driver(SummaryKind.CAPITAL_AT_RISK);
    premiums = given.driver(SummaryKind.PREMIUMS);
    nextPremiums = given.has(SummaryKind.NEXT_PREMIUMS) ? given.driver(SummaryKind.NEXT_PREMIUMS) : null;
    claims = given.driver(SummaryKind.CLAIMS);
    expenses = given.driver(SummaryKind.EXPENSES);
    value = context.figure(SummaryKind.VALUE);
    discretionaryValue = context.figure(SummaryKind.DISCRETIONARY);
    atRisk = context.figure(SummaryKind.AT_RISK);
    earned = context.figure(SummaryKind.EARNED);
    priorEarned = context.figure(SummaryKind.PRIOR);
    nextEarned = context.figure(SummaryKind.NEXT);
    spent = context.figure(SummaryKind.SPENT);
  }

  @Override
  public void open(Year year) {
    // Nothing carries over from one year to the next.
  }

  @Override
  public void advance(Year year, CashFlows flows) {
    flows.receivePremiums(year.get(premiums));
    flows.payClaims(year.get(claims));
    flows.payExpenses(year.get(expenses));
  }

  /** Profit sharing is revalued with the rest, but is not marked as discretionary: it does not react to losses. */
  @Override
  public void value(Year year, YieldCurve curve, Provisions provisions) {
    provisions.addClaims(year.get(bestEstimate) * revaluation(year, curve));
    provisions.addTaxValue(year.get(bestEstimate));
  }

  private double revaluation(Year year, YieldCurve curve) {
    return curve.discountFactor(duration) / year.unstressedCurve().discountFactor(duration);
  }

  /** The payment is split between the two year ends around the duration. */
  @Override
  public void expect(Year year, Outflows outflows) {
    int before = (int) Math.max(1, duration);
    double later = Math.max(0, duration - before);
    double amount = year.get(bestEstimate) * revaluation(year, year.curve());
    outflows.add(business, before, amount * (1 - later) / year.curve().discountFactor(before));
    outflows.add(business, before + 1, amount * later / year.curve().discountFactor(before + 1));
  }

  @Override
  public void report(Year year) {
    double revaluation = revaluation(year, year.curve());
    year.set(value, year.get(bestEstimate) * revaluation);
    year.set(discretionaryValue, discretionary == null ? Double.NaN : year.get(discretionary) * revaluation);
    year.set(atRisk, year.get(capitalAtRisk));
    year.set(earned, year.get(premiums));
    year.set(priorEarned, year.index() == 0 ? year.get(premiums) : year.previous(earned));
    year.set(nextEarned, nextPremiums == null ? year.expectedNext(premiums) : year.get(nextPremiums));
    year.set(spent, year.get(expenses));
  }

  @Override
  public void explain(BookWorkings workings) {
    workings.state(value, revalued(workings, bestEstimate));
    if (discretionary != null) {
      workings.state(discretionaryValue, revalued(workings, discretionary));
    }
    workings.state(atRisk, workings.driver(capitalAtRisk));
    workings.state(earned, workings.driver(premiums));
    workings.state(priorEarned, workings.year().index() == 0 ? workings.driver(premiums) : workings.previous(earned));
    workings.state(nextEarned, nextPremiums == null ? workings.expectedNext(premiums) : workings.driver(nextPremiums));
    workings.state(spent, workings.driver(expenses));
    if (workings.year().index() > 0) {
      workings.state(BookWorkings.Amount.PREMIUMS_RECEIVED, workings.driver(premiums));
      workings.state(BookWorkings.Amount.CLAIMS_PAID, workings.driver(claims));
      workings.state(BookWorkings.Amount.EXPENSES_PAID, workings.driver(expenses));
    }
    int before = (int) Math.max(1, duration);
    Formula later = workings.parameter(SummaryKind.DURATION).minus(before).max(0);
    Formula amount = workings.figure(value);
    workings.stateOutflow(business, before, amount.times(later.complement()).over(workings.discountFactor(before)));
    workings.stateOutflow(business, before + 1, amount.times(later).over(workings.discountFactor(before + 1)));
  }

  @Override
  public void explainValue(BookWorkings workings) {
    workings.state(BookWorkings.Amount.CLAIMS_PROVISION, revalued(workings, bestEstimate));
    workings.state(BookWorkings.Amount.TAX_VALUE, workings.driver(bestEstimate));
  }

  private Formula revalued(BookWorkings workings, Driver amount) {
    Formula actual = workings.discountFactor(duration);
    Formula planned = workings.unstressedDiscountFactor(duration);
    return actual.equals(planned) ? workings.driver(amount) : workings.driver(amount).times(actual).over(planned)
        .because("it responds to rates like one payment at its duration", workings.parameter(SummaryKind.DURATION));
  }
}
