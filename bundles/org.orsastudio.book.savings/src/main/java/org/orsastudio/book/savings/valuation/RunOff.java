package org.orsastudio.book.savings.valuation;

import org.orsastudio.book.savings.policy.Cohort;
import org.orsastudio.book.savings.policy.ModelPoint;

/**
 * What deaths and maturities alone leave of a cohort, by year. They do not depend on the path, so its ages and terms
 * are added up here once, and a path then sees the cohort as a single policy.
 */
final class RunOff {

  final Cohort cohort;
  final int years;
  /** Of those who stay past each year end: their accounts and premiums at the valuation, and their number. */
  final double[] accounts;
  final double[] premiums;
  final double[] policies;
  /** The same of those who die or mature in each year, weighted by the share of the account that is paid. */
  final double[] leavingAccounts;
  final double[] leavingPremiums;

  RunOff(Cohort cohort, InForce inForce, Terms terms, Assumptions assumptions, Method method) {
    this.cohort = cohort;
    years = inForce.yearsLeft(cohort, method.years());
    accounts = new double[years + 1];
    premiums = new double[years + 1];
    policies = new double[years + 1];
    leavingAccounts = new double[years + 1];
    leavingPremiums = new double[years + 1];
    int index = cohort.firstPoint();
    for (ModelPoint point : cohort.points()) {
      double alive = inForce.remaining[index++];
      double account = inForce.account(cohort, point);
      double premium = method.futurePremiums() ? point.totals().premium() : 0;
      int term = Math.min(years, point.term() - inForce.elapsed);
      for (int year = 1; year <= term; year++) {
        accounts[year - 1] += alive * account;
        premiums[year - 1] += alive * premium;
        policies[year - 1] += alive * point.totals().count();
        double dying = alive * assumptions.deathRate(point, year);
        alive -= dying;
        double paid = dying * terms.deathBenefit() + (year == term ? alive : 0);
        leavingAccounts[year] += paid * account;
        leavingPremiums[year] += paid * premium;
      }
    }
  }
}
