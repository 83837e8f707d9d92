package org.orsastudio.book.savings.valuation;

import java.util.List;
import org.orsastudio.book.savings.policy.Cohort;
import org.orsastudio.book.savings.policy.ModelPoint;

/**
 * What deaths and maturities alone leave of each cohort, by year. They do not depend on the path, so a cohort's ages
 * and terms are added up here once, and a path then sees it as a single policy. Arrays are by year, then cohort.
 */
final class RunOff {

  /** Of those who stay past the year end: their accounts and premiums at the valuation, and their number. */
  final double[][] accounts;
  final double[][] premiums;
  final double[][] policies;
  /** The same of those who die or mature in the year, weighted by the share of the account that is paid. */
  final double[][] leavingAccounts;
  final double[][] leavingPremiums;

  RunOff(InForce inForce, Terms terms, Assumptions assumptions, Method method, int years) {
    List<Cohort> cohorts = inForce.policies.cohorts();
    accounts = new double[years + 1][cohorts.size()];
    premiums = new double[years + 1][cohorts.size()];
    policies = new double[years + 1][cohorts.size()];
    leavingAccounts = new double[years + 1][cohorts.size()];
    leavingPremiums = new double[years + 1][cohorts.size()];
    for (int place = 0; place < cohorts.size(); place++) {
      Cohort cohort = cohorts.get(place);
      int index = cohort.firstPoint();
      for (ModelPoint point : cohort.points()) {
        double alive = inForce.remaining[index++];
        double account = inForce.account(cohort, point);
        double premium = method.futurePremiums() ? point.totals().premium() : 0;
        int term = Math.min(years, point.term() - inForce.elapsed);
        for (int year = 1; year <= term; year++) {
          accounts[year - 1][place] += alive * account;
          premiums[year - 1][place] += alive * premium;
          policies[year - 1][place] += alive * point.totals().count();
          double dying = alive * assumptions.deathRate(point, year);
          alive -= dying;
          double paid = dying * terms.deathBenefit() + (year == term ? alive : 0);
          leavingAccounts[year][place] += paid * account;
          leavingPremiums[year][place] += paid * premium;
        }
      }
    }
  }
}
