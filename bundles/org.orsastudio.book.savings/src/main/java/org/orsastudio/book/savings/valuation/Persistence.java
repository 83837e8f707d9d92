package org.orsastudio.book.savings.valuation;

import java.util.Arrays;

/**
 * Means over the paths of the deflator times a cohort's share not yet surrendered. Whatever its age and term, a
 * policy's value follows from these.
 */
final class Persistence {

  /**
   * Three means, by year and then cohort: as they stand, times what an opening account of 1 has become, and times what
   * a yearly premium of 1 has.
   */
  static final class Means {
    final double[][] policy;
    final double[][] account;
    final double[][] premium;

    Means(int years, int cohorts) {
      policy = new double[years + 1][cohorts];
      account = new double[years + 1][cohorts];
      premium = new double[years + 1][cohorts];
    }

    /** Adds one path, for the cohorts from one place up to another. */
    void add(int year, int from, int to, double[] shares, double weight, double growth, double accumulation) {
      double[] ofPolicy = policy[year];
      double[] ofAccount = account[year];
      double[] ofPremium = premium[year];
      for (int cohort = from; cohort < to; cohort++) {
        double share = weight * shares[cohort];
        ofPolicy[cohort] += share;
        ofAccount[cohort] += share * growth;
        ofPremium[cohort] += share * accumulation;
      }
    }
  }

  /** Before and after the year's surrenders. */
  final Means before;
  final Means after;

  Persistence(int years, int cohorts) {
    before = new Means(years, cohorts);
    after = new Means(years, cohorts);
    Arrays.fill(after.policy[0], 1);
    Arrays.fill(after.account[0], 1);
  }
}
