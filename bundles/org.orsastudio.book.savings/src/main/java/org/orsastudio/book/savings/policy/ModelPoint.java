package org.orsastudio.book.savings.policy;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Policies of one age and term in one {@link Cohort}. Every flow of theirs is linear in their accounts, premiums and
 * number, so valuing their totals is exact. Immutable.
 */
public final class ModelPoint {

  /** An amount that is linear in a policy's account and premium at the valuation date. */
  public record Linear(double perAccount, double perPremium, double perPolicy) {

    public Linear minus(Linear other) {
      return new Linear(perAccount - other.perAccount, perPremium - other.perPremium, perPolicy - other.perPolicy);
    }

    public double of(Totals totals) {
      return perAccount * totals.account() + perPremium * totals.premium() + perPolicy * totals.count();
    }
  }

  /** Of some policies, at the valuation date. */
  public record Totals(double account, double premium, double count) {
  }

  private static final Totals NONE = new Totals(0, 0, 0);

  private final int age;
  private final int term;
  private final Totals totals;
  /** For one policy of each row. */
  private final double[] accounts;
  private final double[] premiums;
  private final double[] counts;
  private final DoubleSummaryStatistics accountRange;
  private final DoubleSummaryStatistics premiumRange;

  ModelPoint(List<Policy> rows, double scale) {
    age = rows.get(0).age();
    term = rows.get(0).term();
    accounts = rows.stream().mapToDouble(row -> scale * row.account() / row.count()).toArray();
    premiums = rows.stream().mapToDouble(row -> row.premium() / row.count()).toArray();
    counts = rows.stream().mapToDouble(Policy::count).toArray();
    accountRange = Arrays.stream(accounts).summaryStatistics();
    premiumRange = Arrays.stream(premiums).summaryStatistics();
    totals = new Totals(scale * rows.stream().mapToDouble(Policy::account).sum(),
        rows.stream().mapToDouble(Policy::premium).sum(), Arrays.stream(counts).sum());
  }

  public int age() {
    return age;
  }

  public int term() {
    return term;
  }

  public Totals totals() {
    return totals;
  }

  /** The totals of those policies, taken one by one, for which an amount is above 0. */
  public Totals wherePositive(Linear amount) {
    double onLeastAccount = amount.perAccount() * accountRange.getMin();
    double onMostAccount = amount.perAccount() * accountRange.getMax();
    double onLeastPremium = amount.perPremium() * premiumRange.getMin();
    double onMostPremium = amount.perPremium() * premiumRange.getMax();
    if (Math.max(onLeastAccount, onMostAccount) + Math.max(onLeastPremium, onMostPremium) + amount.perPolicy() <= 0) {
      return NONE;
    }
    if (Math.min(onLeastAccount, onMostAccount) + Math.min(onLeastPremium, onMostPremium) + amount.perPolicy() > 0) {
      return totals;
    }
    double account = 0;
    double premium = 0;
    double count = 0;
    for (int row = 0; row < counts.length; row++) {
      if (amount.perAccount() * accounts[row] + amount.perPremium() * premiums[row] + amount.perPolicy() > 0) {
        account += counts[row] * accounts[row];
        premium += counts[row] * premiums[row];
        count += counts[row];
      }
    }
    return new Totals(account, premium, count);
  }
}
