package org.orsastudio.book.savings.valuation;

import java.util.Arrays;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.book.savings.policy.Cohort;
import org.orsastudio.book.savings.policy.ModelPoint;
import org.orsastudio.book.savings.policy.Policies;

/** The future rates of death and surrender and the level of expenses, as they are or under a regime's shock. */
final class Assumptions {

  /** Stands in for a rate of 0, so that a shock's proportion can still be read. */
  private static final double TINY = 1e-12;

  private final int years;
  private final int youngest;
  /** By the age at the valuation date, then the year ahead. */
  private final double[] deaths;
  /** By the duration at the valuation date, then the year ahead. */
  private final double[] surrenders;
  /** The proportion in which the shock moves the structural rate, and so the dynamic one. */
  private final double[] dynamicScale;
  /** By the year ahead: what multiplies all expenses, and what further multiplies the cost per policy. */
  final double[] expenseLevel;
  final double[] priceIndex;
  final double massSurrender;

  Assumptions(InForce inForce, Terms terms, int years, AssumptionShock shock) {
    this.years = years;
    Policies policies = inForce.policies;
    youngest = policies.youngest();
    deaths = new double[(policies.oldest() - youngest + 1) * years];
    for (int age = youngest + inForce.elapsed; age <= policies.lastAge(); age++) {
      double rate = terms.deathRate(policies.lives(), age);
      int first = Math.max(1, age - inForce.elapsed - policies.oldest() + 1);
      for (int year = first; year <= Math.min(years, age - inForce.elapsed - youngest + 1); year++) {
        deaths[(age - inForce.elapsed - youngest - year + 1) * years + year - 1] =
            age >= policies.lives().lastAge() ? 1 : shock.apply(Sensitivity.MORTALITY, rate, year);
      }
    }
    surrenders = new double[(policies.surrenders().lastDuration() + 1) * years];
    dynamicScale = new double[surrenders.length];
    for (int duration = 0; duration <= policies.surrenders().lastDuration(); duration++) {
      for (int year = 1; year <= years; year++) {
        int cell = duration * years + year - 1;
        double rate = terms.surrenderRate(policies.surrenders(), duration + inForce.elapsed + year - 1);
        surrenders[cell] = shock.apply(Sensitivity.LAPSE, rate, year);
        dynamicScale[cell] = rate > 0 ? surrenders[cell] / rate
            : (shock.apply(Sensitivity.LAPSE, TINY, year) - surrenders[cell]) / TINY;
      }
    }
    expenseLevel = new double[years + 1];
    priceIndex = new double[years + 1];
    double inflation = terms.expenses().inflation();
    double addedInflation = 1;
    for (int year = 1; year <= years; year++) {
      expenseLevel[year] = shock.apply(Sensitivity.EXPENSE, 1, year) * addedInflation;
      priceIndex[year] = year == 1 ? 1 : priceIndex[year - 1] * (1 + inflation);
      addedInflation *= (1 + shock.apply(Sensitivity.EXPENSE_INFLATION, inflation, year)) / (1 + inflation);
    }
    massSurrender = shock.apply(Sensitivity.MASS_LAPSE, 0, 1);
  }

  double deathRate(ModelPoint point, int year) {
    return deaths[(point.age() - youngest) * years + year - 1];
  }

  double surrenderRate(Cohort cohort, int year) {
    return surrenders[cohort.duration() * years + year - 1];
  }

  double dynamicScale(Cohort cohort, int year) {
    return dynamicScale[cohort.duration() * years + year - 1];
  }

  boolean hasSurrendersOf(Assumptions other) {
    return Arrays.equals(surrenders, other.surrenders) && Arrays.equals(dynamicScale, other.dynamicScale);
  }

  boolean isSameAs(Assumptions other) {
    return massSurrender == other.massSurrender && Arrays.equals(expenseLevel, other.expenseLevel)
        && Arrays.equals(deaths, other.deaths) && hasSurrendersOf(other);
  }
}
