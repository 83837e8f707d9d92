package org.orsastudio.book.savings.valuation;

import java.util.List;
import org.orsastudio.book.savings.policy.Cohort;
import org.orsastudio.book.savings.policy.ModelPoint;
import org.orsastudio.book.savings.policy.ModelPoint.Linear;

/** The value of each single policy, as a linear function of its account and premium at the valuation date. */
final class PolicyValues {

  /** A best estimate, or a change in one, and the part of it that is future profit sharing. */
  record Amount(double bestEstimate, double discretionary) {
  }

  /** By model point. */
  private final Linear[] whole;
  private final Linear[] discretionary;
  private final InForce inForce;

  PolicyValues(InForce inForce, PathValuation.Subject subject, Assumptions assumptions, Persistence means) {
    this.inForce = inForce;
    whole = new Linear[inForce.remaining.length];
    discretionary = new Linear[whole.length];
    List<Cohort> cohorts = inForce.policies.cohorts();
    for (int cohort = 0; cohort < cohorts.size(); cohort++) {
      for (int point = 0; point < cohorts.get(cohort).points().size(); point++) {
        value(cohort, point, subject, assumptions, means);
      }
    }
  }

  private void value(int column, int place, PathValuation.Subject subject, Assumptions assumptions, Persistence means) {
    Terms terms = subject.terms();
    Terms.Expenses costs = terms.expenses();
    Cohort cohort = inForce.policies.cohorts().get(column);
    ModelPoint point = cohort.points().get(place);
    Persistence.Means before = means.before;
    Persistence.Means after = means.after;
    double yearly = terms.growth(inForce.policies.guarantees().get(cohort.guarantee()) + terms.guarantee());
    double guaranteedGrowth = 1;
    double guaranteedAccumulation = 0;
    double alive = 1 - assumptions.massSurrender;
    // For 1 of today's account, 1 of yearly premium and 1 policy.
    double ofAccount = assumptions.massSurrender * (1 - terms.surrenderPenalty());
    double ofPremium = 0;
    double ofPolicy = 0;
    double sharedOfAccount = 0;
    double sharedOfPremium = 0;
    int term = Math.min(subject.years(), point.term() - inForce.elapsed);
    for (int year = 1; year <= term; year++) {
      double spending = alive * assumptions.expenseLevel[year];
      ofAccount += spending * costs.onAccounts() * after.account[year - 1][column];
      ofPremium += spending * costs.onAccounts() * after.premium[year - 1][column]
          + (spending * costs.onPremiums() - alive) * after.policy[year - 1][column];
      ofPolicy += spending * costs.perPolicy() * assumptions.priceIndex[year] * after.policy[year - 1][column];
      double dying = alive * assumptions.deathRate(point, year);
      alive -= dying;
      double surrendering = year == term ? 0 : alive * (1 - terms.surrenderPenalty());
      double leaving = dying * terms.deathBenefit() + (year == term ? alive : surrendering);
      double paidOfAccount = leaving * before.account[year][column] - surrendering * after.account[year][column];
      double paidOfPremium = leaving * before.premium[year][column] - surrendering * after.premium[year][column];
      double paid = leaving * before.policy[year][column] - surrendering * after.policy[year][column];
      guaranteedGrowth *= yearly;
      guaranteedAccumulation = (guaranteedAccumulation + 1 - terms.premiumCharge()) * yearly;
      ofAccount += paidOfAccount;
      ofPremium += paidOfPremium;
      sharedOfAccount += paidOfAccount - paid * guaranteedGrowth;
      sharedOfPremium += paidOfPremium - paid * guaranteedAccumulation;
    }
    int index = cohort.firstPoint() + place;
    double paying = subject.method().futurePremiums() ? 1 : 0;
    whole[index] = atValuationDate(cohort, index, ofAccount, paying * ofPremium, ofPolicy);
    discretionary[index] = atValuationDate(cohort, index, sharedOfAccount, paying * sharedOfPremium, 0);
  }

  private Linear atValuationDate(Cohort cohort, int index, double ofAccount, double ofPremium, double ofPolicy) {
    double share = inForce.remaining[index];
    return new Linear(share * ofAccount * inForce.growth[cohort.guarantee()],
        share * (ofAccount * inForce.accumulation[cohort.guarantee()] + ofPremium), share * ofPolicy);
  }

  /** The rise from other values to these, over the policies whose best estimate rises. */
  Amount risesFrom(PolicyValues base) {
    double rise = 0;
    double ofDiscretionary = 0;
    for (Cohort cohort : inForce.policies.cohorts()) {
      int index = cohort.firstPoint();
      for (ModelPoint point : cohort.points()) {
        Linear change = whole[index].minus(base.whole[index]);
        ModelPoint.Totals losing = point.wherePositive(change);
        rise += change.of(losing);
        ofDiscretionary += discretionary[index].minus(base.discretionary[index]).of(losing);
        index++;
      }
    }
    return new Amount(rise, ofDiscretionary);
  }
}
