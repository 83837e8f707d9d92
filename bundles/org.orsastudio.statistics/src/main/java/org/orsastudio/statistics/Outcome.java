package org.orsastudio.statistics;

import java.util.OptionalDouble;
import org.apache.commons.math3.special.Gamma;

/**
 * The outcome of a test at the 5% level.
 *
 * @param probability the p-value; empty where only critical values are known
 * @param rejected whether the null hypothesis is rejected
 */
public record Outcome(double statistic, OptionalDouble probability, boolean rejected) {

  public static final double SIGNIFICANCE = 0.05;

  public static Outcome of(double statistic, double probability) {
    return new Outcome(statistic, OptionalDouble.of(probability), probability < SIGNIFICANCE);
  }

  /** For a statistic that is χ² under the null hypothesis, and large otherwise. */
  public static Outcome ofChiSquared(double statistic, int degreesOfFreedom) {
    return of(statistic, statistic <= 0 ? 1 : Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, statistic / 2));
  }
}
