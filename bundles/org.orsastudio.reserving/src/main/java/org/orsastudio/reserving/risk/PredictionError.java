package org.orsastudio.reserving.risk;

import java.util.Arrays;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.Triangle;

/**
 * The standard error of the change in the estimated ultimates over the next k diagonals, to the first order. One
 * diagonal gives Merz and Wüthrich's formula, and all of them give Mack's. Immutable.
 *
 * <p>At step j, origins with a total amount N make the step within k diagonals. They depart from the estimated factor
 * by D, of variance σ² N (1 + N / S): process error, and estimation error on the factor's volume S. The factor then
 * moves by D / (S + N), which revalues the amount L of the origins that make the step later. With F the product of the
 * later factors, the step adds F² (1 + L / (S + N))² Var D, and steps are uncorrelated. The tail's error is common to
 * all origins and, for prudence, emerges at once.
 */
public final class PredictionError {

  private final double[] byOrigin;
  private final double total;

  private PredictionError(double[] byOrigin, double total) {
    this.byOrigin = byOrigin;
    this.total = total;
  }

  static PredictionError over(int diagonals, ChainLadder chainLadder, double[] variances) {
    Triangle triangle = chainLadder.triangle();
    double[] squares = new double[triangle.originCount()];
    double tailError = chainLadder.tail().error().orElse(0);
    Arrays.setAll(squares, origin -> square(tailError * chainLadder.projected(origin, chainLadder.steps())));
    double total = square(tailError * chainLadder.totalUltimate() / chainLadder.tailFactor());
    for (int from = 0; from < variances.length; from++) {
      if (variances[from] == 0) {
        continue;
      }
      double weight = variances[from] * square(chainLadder.toUltimate(from + 1));
      double volume = chainLadder.volume(from);
      double stepping = 0;
      double later = 0;
      // Oldest first, so that all the origins that step in time come before any that steps later.
      for (int origin = 0; origin < squares.length; origin++) {
        int wait = from - (triangle.observed(origin) - 1);
        double amount = chainLadder.projected(origin, from);
        if (wait >= diagonals) {
          later += amount;
          squares[origin] += weight * square(amount / (volume + stepping)) * stepping * (1 + stepping / volume);
        } else if (wait >= 0) {
          stepping += amount;
          squares[origin] += weight * amount * (1 + amount / volume);
        }
      }
      total += weight * square(1 + later / (volume + stepping)) * stepping * (1 + stepping / volume);
    }
    Prerequisites.checkFinite(triangle, total, Arrays.stream(squares).sum(), Arrays.stream(variances).sum());
    return new PredictionError(Arrays.stream(squares).map(Math::sqrt).toArray(), Math.sqrt(total));
  }

  public double ofOrigin(int origin) {
    return byOrigin[origin];
  }

  /** With the covariances between origins. */
  public double total() {
    return total;
  }

  private static double square(double value) {
    return value * value;
  }
}
