package org.orsastudio.book.savings.valuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One projection of the cohorts and their fund over a set of paths, taken in blocks that stay in the cache. */
final class PathValuation {

  private static final int BLOCK = 128;

  /** What is valued, whatever the market. */
  record Subject(Method method, Terms terms, List<Double> guarantees, List<RunOff> runOffs, int years) {
  }

  final Projected projected;
  /** By cohort. */
  final List<Persistence> persistence;

  private final Subject subject;
  private final Terms terms;
  private final Assumptions assumptions;
  private final Paths paths;
  private final double[] discount;

  /**
   * Projects.
   *
   * @param discount the curve's factors at whole years
   * @param withProfits whether the shareholders' results are wanted too
   */
  PathValuation(
      Subject subject, Assumptions assumptions, Paths paths, double[] discount, Backing backing, boolean withProfits) {
    this.subject = subject;
    this.assumptions = assumptions;
    this.paths = paths;
    this.discount = discount;
    terms = subject.terms();
    projected = new Projected(subject.years(), paths.count);
    persistence = subject.runOffs().stream().map(runOff -> new Persistence(runOff.years)).toList();
    for (int first = 0; first < paths.count; first += BLOCK) {
      int size = Math.min(BLOCK, paths.count - first);
      new Block(first, size, new Fund(subject.method(), paths, first, size, discount, backing, withProfits))
          .project(withProfits);
    }
    for (int cohort = 0; cohort < persistence.size(); cohort++) {
      projected.guaranteedBenefits += guaranteedBenefits(subject.runOffs().get(cohort), persistence.get(cohort));
    }
  }

  static double withinZeroAndOne(double rate) {
    return rate < 0 ? 0 : rate > 1 ? 1 : rate;
  }

  private double guaranteedBenefits(RunOff runOff, Persistence means) {
    double yearly = terms.growth(subject.guarantees().get(runOff.cohort.guarantee()) + terms.guarantee());
    double growth = 1;
    double accumulation = 0;
    double benefits = 0;
    for (int year = 1; year <= runOff.years; year++) {
      growth *= yearly;
      accumulation = (accumulation + 1 - terms.premiumCharge()) * yearly;
      benefits += means.before.policy[year]
          * (runOff.leavingAccounts[year] * growth + runOff.leavingPremiums[year] * accumulation)
          + (means.before.policy[year] - means.after.policy[year]) * (1 - terms.surrenderPenalty())
          * (runOff.accounts[year] * growth + runOff.premiums[year] * accumulation);
    }
    return benefits;
  }

  /** Each array holds one number for each path of the block. */
  private final class Block {
    private final int first;
    private final int size;
    private final Fund fund;
    /** By guarantee. */
    private final double[][] growth;
    private final double[][] accumulation;
    /** By cohort, the share not surrendered. */
    private final double[][] staying;
    private final double[] dynamic;
    /** The book's totals at the current year end. */
    private final double[] benefits;
    private final double[] accounts;
    private final double[] premiums;
    private final double[] policies;
    /** The accounts with the premiums just received. */
    private final double[] invested;

    Block(int first, int size, Fund fund) {
      this.first = first;
      this.size = size;
      this.fund = fund;
      growth = new double[subject.guarantees().size()][];
      Arrays.setAll(growth, unused -> InForce.ones(size));
      accumulation = new double[growth.length][size];
      staying = new double[subject.runOffs().size()][];
      Arrays.setAll(staying, unused -> InForce.ones(size));
      dynamic = new double[size];
      benefits = new double[size];
      accounts = new double[size];
      premiums = new double[size];
      policies = new double[size];
      invested = new double[size];
    }

    void project(boolean withProfits) {
      Arrays.fill(accounts, subject.runOffs().stream().mapToDouble(runOff -> runOff.accounts[0]).sum());
      Arrays.fill(premiums, subject.runOffs().stream().mapToDouble(runOff -> runOff.premiums[0]).sum());
      Arrays.fill(policies, subject.runOffs().stream().mapToDouble(runOff -> runOff.policies[0]).sum());
      System.arraycopy(accounts, 0, invested, 0, size);
      double openingGains = withProfits ? fund.openingGains() : 0;
      settle(0);
      double[] lastYield = new double[size];
      for (int year = 1; year <= subject.years(); year++) {
        System.arraycopy(fund.assetYield, 0, lastYield, 0, size);
        fund.earn(year);
        Stream.of(benefits, accounts, premiums, policies).forEach(totals -> Arrays.fill(totals, 0));
        int credited = -1;
        for (int cohort = 0; cohort < staying.length; cohort++) {
          RunOff runOff = subject.runOffs().get(cohort);
          if (year <= runOff.years) {
            if (runOff.cohort.guarantee() != credited) {
              credited = runOff.cohort.guarantee();
              credit(credited, year, lastYield);
            }
            leave(runOff, staying[cohort], persistence.get(cohort), year);
          }
        }
        settle(year);
      }
      for (int path = 0; path < size; path++) {
        projected.profits[first + path] += fund.income[path] - openingGains;
      }
    }

    private void credit(int guarantee, int year, double[] lastYield) {
      int term = subject.method().benchmarkTerm();
      double forward = Math.pow(discount[year] / discount[year + term], 1.0 / term);
      double own = subject.guarantees().get(guarantee);
      double[] departure = paths.benchmark[year];
      double[] grown = growth[guarantee];
      double[] accumulated = accumulation[guarantee];
      for (int path = 0; path < size; path++) {
        double rate = terms.credited(own, lastYield[path]);
        grown[path] *= terms.growth(rate);
        accumulated[path] = (accumulated[path] + 1 - terms.premiumCharge()) * terms.growth(rate);
        dynamic[path] = terms.dynamic().at(rate - (forward * departure[first + path] - 1));
      }
    }

    /** The deaths, surrenders and maturities of one cohort. */
    private void leave(RunOff runOff, double[] share, Persistence means, int year) {
      double structural = assumptions.surrenderRate(runOff.cohort, year);
      double scale = assumptions.dynamicScale(runOff.cohort, year);
      double paidOnSurrender = 1 - terms.surrenderPenalty();
      double[] grown = growth[runOff.cohort.guarantee()];
      double[] accumulated = accumulation[runOff.cohort.guarantee()];
      double[] deflator = fund.deflator;
      double account = runOff.accounts[year];
      double premium = runOff.premiums[year];
      double count = runOff.policies[year];
      double leavingAccount = runOff.leavingAccounts[year];
      double leavingPremium = runOff.leavingPremiums[year];
      double policyBefore = 0;
      double accountBefore = 0;
      double premiumBefore = 0;
      double policyAfter = 0;
      double accountAfter = 0;
      double premiumAfter = 0;
      for (int path = 0; path < size; path++) {
        double before = share[path];
        double after = before * (1 - withinZeroAndOne(structural + scale * dynamic[path]));
        double ofAccount = grown[path];
        double ofPremium = accumulated[path];
        double balance = account * ofAccount + premium * ofPremium;
        share[path] = after;
        benefits[path] += before * (leavingAccount * ofAccount + leavingPremium * ofPremium)
            + (before - after) * paidOnSurrender * balance;
        accounts[path] += after * balance;
        premiums[path] += after * premium;
        policies[path] += after * count;
        before *= deflator[path];
        after *= deflator[path];
        policyBefore += before;
        accountBefore += before * ofAccount;
        premiumBefore += before * ofPremium;
        policyAfter += after;
        accountAfter += after * ofAccount;
        premiumAfter += after * ofPremium;
      }
      double weight = 1.0 / paths.count;
      means.before.policy[year] += weight * policyBefore;
      means.before.account[year] += weight * accountBefore;
      means.before.premium[year] += weight * premiumBefore;
      means.after.policy[year] += weight * policyAfter;
      means.after.account[year] += weight * accountAfter;
      means.after.premium[year] += weight * premiumAfter;
    }

    /** Books a year end's cash, and the start of the next year. */
    private void settle(int year) {
      int next = Math.min(year + 1, subject.years());
      double weight = 1.0 / paths.count;
      for (int path = 0; path < size; path++) {
        double deflator = fund.deflator[path];
        double expenses = assumptions.expenseLevel[next]
            * terms.expenses().of(premiums[path], accounts[path], policies[path] * assumptions.priceIndex[next]);
        double outflow = benefits[path] + expenses - premiums[path];
        double owed = accounts[path] + (1 - terms.premiumCharge()) * premiums[path];
        projected.benefits[year] += weight * deflator * benefits[path];
        projected.premiums[year] += weight * deflator * premiums[path];
        projected.expenses[year] += weight * deflator * expenses;
        projected.reserves[year] += weight * deflator * accounts[path];
        projected.costs[first + path] += deflator * outflow;
        // The technical result; the fund adds its financial income.
        projected.profits[first + path] += deflator * (invested[path] - owed - outflow);
        invested[path] = owed;
      }
      fund.rebalance(year, invested);
    }
  }
}
