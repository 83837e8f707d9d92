package org.orsastudio.book.savings.valuation;

/**
 * For one cohort and each year, means over the paths of the deflator times the share not yet surrendered. Whatever its
 * age and term, a policy's value follows from these.
 */
final class Persistence {

  /** Three means: as they stand, times the growth of an opening account of 1, and times that of a premium of 1. */
  static final class Means {
    final double[] policy;
    final double[] account;
    final double[] premium;

    Means(int years) {
      policy = new double[years + 1];
      account = new double[years + 1];
      premium = new double[years + 1];
    }
  }

  /** Before and after the year's surrenders. */
  final Means before;
  final Means after;

  Persistence(int years) {
    before = new Means(years);
    after = new Means(years);
    after.policy[0] = 1;
    after.account[0] = 1;
  }
}
