package org.orsastudio.book.savings.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.book.savings.policy.LifeTable;
import org.orsastudio.book.savings.policy.Policy;
import org.orsastudio.book.savings.policy.SurrenderRates;

/** The slow and plain valuation: every policy on every path, with a list of bonds, and nothing grouped. */
record PolicyByPolicy(
    List<Policy> policies, LifeTable lives, SurrenderRates rates, Method method, Terms terms, Backing backing,
    Paths paths, YieldCurve curve) {

  private static final class Bond {
    private final int maturity;
    private double nominal;
    private double coupon;

    Bond(int maturity, double nominal, double coupon) {
      this.maturity = maturity;
      this.nominal = nominal;
      this.coupon = coupon;
    }
  }

  /** Each policy's best estimate, with the rates of death and surrender multiplied. */
  double[] values(double mortality, double lapse) {
    double[] values = new double[policies.size()];
    for (int path = 0; path < paths.count; path++) {
      project(path, mortality, lapse, values);
    }
    return values;
  }

  private double price(int year, int term, int path) {
    return curve.discountFactor(year + term) / curve.discountFactor(year) * paths.bond(year, term, path);
  }

  private void project(int path, double mortality, double lapse, double[] values) {
    double[] alive = policies.stream().mapToDouble(policy -> 1).toArray();
    double[] account = policies.stream().mapToDouble(Policy::account).toArray();
    List<Bond> bonds = new ArrayList<>();
    for (int year = 1; year < backing.maturing().size(); year++) {
      bonds.add(new Bond(year, backing.maturing().get(year), backing.coupons().get(year)));
    }
    double deflator = 1.0 / paths.count;
    double assetYield = backing.assetYield();
    double equityYield = backing.equityYield();
    Terms.Expenses costs = terms.expenses();
    for (int year = 1; year <= method.years(); year++) {
      double invested = 0;
      for (int index = 0; index < alive.length; index++) {
        Policy policy = policies.get(index);
        values[index] += deflator * alive[index] * ((costs.onPremiums() - 1) * policy.premium()
            + costs.onAccounts() * account[index]
            + costs.perPolicy() * policy.count() * Math.pow(1 + costs.inflation(), year - 1));
        account[index] += policy.premium() * (1 - terms.premiumCharge());
        invested += alive[index] * account[index];
      }
      double couponYield = trade(bonds, (1 - backing.equityShare()) * invested, year - 1, path);
      deflator *= price(year - 1, 1, path);
      double benchmark = Math.pow(price(year, method.benchmarkTerm(), path), -1.0 / method.benchmarkTerm()) - 1;
      for (int index = 0; index < alive.length; index++) {
        Policy policy = policies.get(index);
        double credited = Math.max(policy.guarantee() + terms.guarantee(), terms.profitSharing() * assetYield);
        account[index] *= (1 + credited) * (1 - terms.fee());
        int age = policy.age() + year - 1;
        double dying = age >= lives.lastAge() ? 1 : mortality * lives.deathRate(age);
        boolean last = year == Math.min(policy.term(), method.years());
        double leaving = last ? 1 : Math.max(0, Math.min(1,
            lapse * (rates.at(policy.duration() + year - 1) + terms.dynamic().at(credited - benchmark))));
        values[index] += deflator * alive[index] * account[index]
            * (dying * terms.deathBenefit() + (1 - dying) * leaving * (last ? 1 : 1 - terms.surrenderPenalty()));
        alive[index] *= (1 - dying) * (1 - leaving);
      }
      double equityReturn = paths.equity[year][path] / price(year - 1, 1, path) - 1;
      equityYield += (backing.equityShare() * equityReturn - equityYield) / method.smoothing();
      assetYield = (1 - backing.equityShare()) * couponYield + equityYield;
    }
  }

  /** Returns the coupon yield after the trade. */
  private double trade(List<Bond> bonds, double target, int year, int path) {
    bonds.removeIf(bond -> bond.maturity <= year);
    double held = bonds.stream().mapToDouble(bond -> bond.nominal).sum();
    if (target < held) {
      for (Bond bond : bonds) {
        bond.nominal *= target / held;
        bond.coupon *= target / held;
      }
    } else {
      int term = method.reinvestmentTerm();
      double par = (1 - price(year, term, path))
          / IntStream.rangeClosed(1, term).mapToDouble(ahead -> price(year, ahead, path)).sum();
      bonds.add(new Bond(year + term, target - held, (target - held) * par));
    }
    return target == 0 ? 0 : bonds.stream().mapToDouble(bond -> bond.coupon).sum() / target;
  }
}
