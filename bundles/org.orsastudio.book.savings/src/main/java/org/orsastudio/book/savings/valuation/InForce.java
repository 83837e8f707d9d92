package org.orsastudio.book.savings.valuation;

import java.util.Arrays;
import org.orsastudio.book.savings.policy.Cohort;
import org.orsastudio.book.savings.policy.ModelPoint;
import org.orsastudio.book.savings.policy.Policies;

/**
 * The policies at a year end. A policy that had an account a and a premium p at the valuation date, and is still in
 * force, now has an account of a × growth + p × accumulation. Immutable.
 */
public final class InForce {

  /**
   * What the policies did in a year.
   *
   * @param interest credited to the accounts
   * @param charges fees, charges on premiums and surrender penalties
   * @param ended the accounts of those who died
   * @param surrendered the accounts behind the surrenders
   * @param base the accounts on which the interest was credited
   */
  public record Movement(
      InForce after, double premiums, double expenses, double interest, double charges, double ended,
      double deaths, double surrendered, double surrenders, double maturities, double base) {
  }

  /**
   * What a year brings beyond the assumptions.
   *
   * @param assetYield that of the year before
   * @param benchmark the market's rate at the year end
   */
  public record Experience(double assetYield, double benchmark, double extraDeaths, double extraSurrenders) {
  }

  final Policies policies;
  final int elapsed;
  /** By model point, the share still in force. */
  final double[] remaining;
  /** By guarantee. */
  final double[] growth;
  final double[] accumulation;

  private final ModelPoint.Totals totals;

  private InForce(Policies policies, int elapsed, double[] remaining, double[] growth, double[] accumulation) {
    this.policies = policies;
    this.elapsed = elapsed;
    this.remaining = remaining;
    this.growth = growth;
    this.accumulation = accumulation;
    double account = 0;
    double premium = 0;
    double count = 0;
    for (Cohort cohort : policies.cohorts()) {
      int index = cohort.firstPoint();
      for (ModelPoint point : cohort.points()) {
        account += remaining[index] * account(cohort, point);
        premium += remaining[index] * point.totals().premium();
        count += remaining[index++] * point.totals().count();
      }
    }
    totals = new ModelPoint.Totals(account, premium, count);
  }

  public static InForce atStart(Policies policies) {
    int guarantees = policies.guarantees().size();
    return new InForce(policies, 0, ones(policies.pointCount()), ones(guarantees), new double[guarantees]);
  }

  static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The accounts, the premiums due next and the number of policies. */
  public ModelPoint.Totals totals() {
    return totals;
  }

  /** A point's accounts, had none of its policies left. */
  double account(Cohort cohort, ModelPoint point) {
    return point.totals().account() * growth[cohort.guarantee()]
        + point.totals().premium() * accumulation[cohort.guarantee()];
  }

  /** Lives a year. */
  public Movement advance(Terms terms, Experience experience) {
    double[] credited = new double[growth.length];
    double[] grown = new double[growth.length];
    double[] accumulated = new double[growth.length];
    for (int guarantee = 0; guarantee < growth.length; guarantee++) {
      credited[guarantee] = terms.credited(policies.guarantees().get(guarantee), experience.assetYield());
      grown[guarantee] = growth[guarantee] * terms.growth(credited[guarantee]);
      accumulated[guarantee] = (accumulation[guarantee] + 1 - terms.premiumCharge())
          * terms.growth(credited[guarantee]);
    }
    double[] left = new double[remaining.length];
    double base = 0;
    double interest = 0;
    double ended = 0;
    double surrendered = 0;
    double matured = 0;
    for (Cohort cohort : policies.cohorts()) {
      double rate = credited[cohort.guarantee()];
      double usual = PathValuation.withinZeroAndOne(terms.dynamic().at(rate - experience.benchmark())
          + terms.surrenderRate(policies.surrenders(), cohort.duration() + elapsed));
      double surrenderRate = Math.min(1, usual + experience.extraSurrenders());
      int index = cohort.firstPoint();
      for (ModelPoint point : cohort.points()) {
        if (remaining[index] > 0) {
          double opening =
              remaining[index] * (account(cohort, point) + (1 - terms.premiumCharge()) * point.totals().premium());
          double closing = opening * terms.growth(rate);
          double deathRate =
              Math.min(1, terms.deathRate(policies.lives(), point.age() + elapsed) + experience.extraDeaths());
          base += opening;
          interest += opening * rate;
          ended += closing * deathRate;
          if (point.term() == elapsed + 1) {
            matured += closing * (1 - deathRate);
          } else {
            surrendered += closing * (1 - deathRate) * surrenderRate;
            left[index] = remaining[index] * (1 - deathRate) * (1 - surrenderRate);
          }
        }
        index++;
      }
    }
    return new Movement(new InForce(policies, elapsed + 1, left, grown, accumulated), totals.premium(),
        terms.expenses().of(totals.premium(), totals.account(), totals.count()), interest,
        terms.premiumCharge() * totals.premium() + terms.fee() * (base + interest)
            + terms.surrenderPenalty() * surrendered,
        ended, ended * terms.deathBenefit(), surrendered,
        surrendered * (1 - terms.surrenderPenalty()), matured, base);
  }
}
