package org.orsastudio.book.savings.valuation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orsastudio.book.savings.policy.Cohort;
import org.orsastudio.book.savings.policy.Policies;

/** One projection of the cohorts and their fund over a set of paths, taken in blocks that stay in the cache. */
final class PathValuation {

  private static final int BLOCK = 64;

  /** What is valued, whatever the market. */
  record Subject(Method method, Terms terms, Policies policies, RunOff runOff, int years) {
  }

  /** What is wanted beyond the best estimate; each takes more time and includes the one before. */
  enum Detail { TOTALS, BY_POLICY, WITH_PROFITS }

  final Projected projected;

  private final @Nullable Persistence persistence;
  private final Subject subject;
  private final Terms terms;
  private final Assumptions assumptions;
  private final Paths paths;
  private final double[] discount;
  /** Where each guarantee's cohorts start, and where the last one's end. */
  private final int[] firstCohort;

  /** Projects, on a curve given by its discount factors at whole years. */
  PathValuation(
      Subject subject, Assumptions assumptions, Paths paths, double[] discount, Backing backing, Detail detail) {
    this.subject = subject;
    this.assumptions = assumptions;
    this.paths = paths;
    this.discount = discount;
    terms = subject.terms();
    List<Cohort> cohorts = subject.policies().cohorts();
    firstCohort = new int[subject.policies().guarantees().size() + 1];
    for (int cohort = 0; cohort < cohorts.size(); cohort++) {
      firstCohort[cohorts.get(cohort).guarantee() + 1] = cohort + 1;
    }
    projected = new Projected(subject.years(), paths.count);
    persistence = detail == Detail.TOTALS ? null : new Persistence(subject.years(), cohorts.size());
    for (int first = 0; first < paths.count; first += BLOCK) {
      int size = Math.min(BLOCK, paths.count - first);
      Fund fund = new Fund(subject.method(), paths, first, size, discount, backing, detail == Detail.WITH_PROFITS);
      new Block(first, size, fund).project();
    }
  }

  /** Not for {@link Detail#TOTALS}. */
  Persistence persistence() {
    return Objects.requireNonNull(persistence);
  }

  static double withinZeroAndOne(double rate) {
    return rate < 0 ? 0 : rate > 1 ? 1 : rate;
  }

  /** Unless it says otherwise, an array holds one number for each path of the block. */
  private final class Block {
    private final int first;
    private final int size;
    private final Fund fund;
    /** By guarantee: what an opening account of 1 and a yearly premium of 1 have become. */
    private final double[][] growth;
    private final double[][] accumulation;
    /** The same at the guaranteed rate, which is one number for all paths. */
    private final double[] guaranteedGrowth;
    private final double[] guaranteedAccumulation;
    /** By path and then cohort, the share not surrendered. */
    private final double[][] staying;
    /** By cohort, in the current year. */
    private final double[] structural;
    private final double[] dynamicScale;
    private final double[] lastYield;
    /** The book's totals at the current year end. */
    private final double[] benefits;
    private final double[] guaranteed;
    private final double[] accounts;
    private final double[] premiums;
    private final double[] policies;
    /** The accounts with the premiums just received. */
    private final double[] invested;

    Block(int first, int size, Fund fund) {
      this.first = first;
      this.size = size;
      this.fund = fund;
      growth = new double[firstCohort.length - 1][];
      Arrays.setAll(growth, unused -> InForce.ones(size));
      accumulation = new double[growth.length][size];
      guaranteedGrowth = InForce.ones(growth.length);
      guaranteedAccumulation = new double[growth.length];
      structural = new double[subject.policies().cohorts().size()];
      dynamicScale = new double[structural.length];
      staying = new double[size][];
      Arrays.setAll(staying, unused -> InForce.ones(structural.length));
      lastYield = new double[size];
      benefits = new double[size];
      guaranteed = new double[size];
      accounts = new double[size];
      premiums = new double[size];
      policies = new double[size];
      invested = new double[size];
    }

    void project() {
      Arrays.fill(accounts, Arrays.stream(subject.runOff().accounts[0]).sum());
      Arrays.fill(premiums, Arrays.stream(subject.runOff().premiums[0]).sum());
      Arrays.fill(policies, Arrays.stream(subject.runOff().policies[0]).sum());
      System.arraycopy(accounts, 0, invested, 0, size);
      settle(0);
      int term = subject.method().benchmarkTerm();
      for (int year = 1; year <= subject.years(); year++) {
        System.arraycopy(fund.assetYield, 0, lastYield, 0, size);
        fund.earn(year);
        for (int cohort = 0; cohort < structural.length; cohort++) {
          structural[cohort] = assumptions.surrenderRate(subject.policies().cohorts().get(cohort), year);
          dynamicScale[cohort] = assumptions.dynamicScale(subject.policies().cohorts().get(cohort), year);
        }
        double forward = Math.pow(discount[year] / discount[year + term], 1.0 / term);
        for (int guarantee = 0; guarantee < growth.length; guarantee++) {
          credit(guarantee, year, forward);
        }
        settle(year);
      }
      for (int path = 0; path < size; path++) {
        projected.profits[first + path] += fund.income[path];
      }
    }

    /**
     * Lives a year of the cohorts of one guarantee.
     *
     * @param forward 1 + the forward value of the benchmark rate
     */
    private void credit(int guarantee, int year, double forward) {
      double own = subject.policies().guarantees().get(guarantee);
      double net = 1 - terms.premiumCharge();
      double least = terms.growth(own + terms.guarantee());
      guaranteedGrowth[guarantee] *= least;
      guaranteedAccumulation[guarantee] = (guaranteedAccumulation[guarantee] + net) * least;
      int from = firstCohort[guarantee];
      int to = firstCohort[guarantee + 1];
      double[] grown = growth[guarantee];
      double[] accumulated = accumulation[guarantee];
      double[] benchmark = paths.benchmark[year];
      for (int path = 0; path < size; path++) {
        double rate = terms.credited(own, lastYield[path]);
        grown[path] *= terms.growth(rate);
        accumulated[path] = (accumulated[path] + net) * terms.growth(rate);
        double weight = fund.deflator[path] / paths.count;
        if (persistence != null) {
          persistence.before.add(year, from, to, staying[path], weight, grown[path], accumulated[path]);
        }
        leave(guarantee, year, path, terms.dynamic().at(rate - (forward * benchmark[first + path] - 1)));
        if (persistence != null) {
          persistence.after.add(year, from, to, staying[path], weight, grown[path], accumulated[path]);
        }
      }
    }

    /** Their deaths, surrenders and maturities on one path. */
    private void leave(int guarantee, int year, int path, double dynamic) {
      RunOff runOff = subject.runOff();
      double[] shares = staying[path];
      double[] account = runOff.accounts[year];
      double[] premium = runOff.premiums[year];
      double[] count = runOff.policies[year];
      double[] leavingAccount = runOff.leavingAccounts[year];
      double[] leavingPremium = runOff.leavingPremiums[year];
      double paidOnSurrender = 1 - terms.surrenderPenalty();
      double paidOfAccounts = 0;
      double paidOfPremiums = 0;
      double accountsLeft = 0;
      double premiumsLeft = 0;
      double policiesLeft = 0;
      int end = firstCohort[guarantee + 1];
      for (int cohort = firstCohort[guarantee]; cohort < end; cohort++) {
        double before = shares[cohort];
        double surrendering = before * withinZeroAndOne(structural[cohort] + dynamicScale[cohort] * dynamic);
        double after = before - surrendering;
        shares[cohort] = after;
        surrendering *= paidOnSurrender;
        paidOfAccounts += before * leavingAccount[cohort] + surrendering * account[cohort];
        paidOfPremiums += before * leavingPremium[cohort] + surrendering * premium[cohort];
        accountsLeft += after * account[cohort];
        premiumsLeft += after * premium[cohort];
        policiesLeft += after * count[cohort];
      }
      double grown = growth[guarantee][path];
      double accumulated = accumulation[guarantee][path];
      benefits[path] += paidOfAccounts * grown + paidOfPremiums * accumulated;
      guaranteed[path] +=
          paidOfAccounts * guaranteedGrowth[guarantee] + paidOfPremiums * guaranteedAccumulation[guarantee];
      accounts[path] += accountsLeft * grown + premiumsLeft * accumulated;
      premiums[path] += premiumsLeft;
      policies[path] += policiesLeft;
    }

    /** Books a year end's cash and the start of the next year, and clears the totals. */
    private void settle(int year) {
      int next = Math.min(year + 1, subject.years());
      for (int path = 0; path < size; path++) {
        double deflator = fund.deflator[path];
        double weight = deflator / paths.count;
        double expenses = assumptions.expenseLevel[next]
            * terms.expenses().of(premiums[path], accounts[path], policies[path] * assumptions.priceIndex[next]);
        double outflow = benefits[path] + expenses - premiums[path];
        double owed = accounts[path] + (1 - terms.premiumCharge()) * premiums[path];
        projected.benefits[year] += weight * benefits[path];
        projected.discretionary += weight * (benefits[path] - guaranteed[path]);
        projected.premiums[year] += weight * premiums[path];
        projected.expenses[year] += weight * expenses;
        projected.reserves[year] += weight * accounts[path];
        projected.costs[first + path] += deflator * outflow;
        // The technical result; the fund adds its financial income.
        projected.profits[first + path] += deflator * (invested[path] - owed - outflow);
        invested[path] = owed;
        benefits[path] = 0;
        guaranteed[path] = 0;
        accounts[path] = 0;
        premiums[path] = 0;
        policies[path] = 0;
      }
      fund.rebalance(year, invested);
    }
  }
}
