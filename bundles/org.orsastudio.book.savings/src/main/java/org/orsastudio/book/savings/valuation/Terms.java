package org.orsastudio.book.savings.valuation;

import org.orsastudio.book.savings.policy.DynamicSurrender;
import org.orsastudio.book.savings.policy.LifeTable;
import org.orsastudio.book.savings.policy.SurrenderRates;

/**
 * The contract and the insurer's assumptions at one year end, which a valuation holds for all later years.
 *
 * @param guarantee added to each policy's own guaranteed rate
 * @param profitSharing the share of the asset yield that is credited, if that beats the guarantee
 * @param deathBenefit as a share of the account
 * @param mortalityLevel multiplies the table's rates
 * @param surrenderLevel likewise
 */
public record Terms(
    double guarantee, double profitSharing, double fee, double premiumCharge, double surrenderPenalty,
    double deathBenefit, double mortalityLevel, double surrenderLevel, DynamicSurrender dynamic, Expenses expenses) {

  /**
   * What running the policies costs in a year.
   *
   * @param inflation of the cost per policy
   */
  public record Expenses(double onPremiums, double onAccounts, double perPolicy, double inflation) {

    public double of(double premiums, double accounts, double policies) {
      return onPremiums * premiums + onAccounts * accounts + perPolicy * policies;
    }
  }

  /** The rate credited over a year, given the asset yield of the year before. */
  public double credited(double ownGuarantee, double assetYield) {
    double guaranteed = ownGuarantee + guarantee;
    return profitSharing > 0 && profitSharing * assetYield > guaranteed ? profitSharing * assetYield : guaranteed;
  }

  /** What 1 in an account becomes over a year: the fee is charged on the credited account. */
  public double growth(double credited) {
    return (1 + credited) * (1 - fee);
  }

  public double deathRate(LifeTable lives, int age) {
    return age >= lives.lastAge() ? 1 : Math.min(1, mortalityLevel * lives.deathRate(age));
  }

  /** The structural rate. */
  public double surrenderRate(SurrenderRates rates, int duration) {
    double rate = surrenderLevel * rates.at(duration);
    return rate > 1 ? 1 : rate;
  }
}
