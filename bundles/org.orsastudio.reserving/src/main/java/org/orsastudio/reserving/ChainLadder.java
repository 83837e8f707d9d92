package org.orsastudio.reserving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;

/**
 * The volume-weighted chain ladder without a tail: f(j) = sum of C(i, j+1) / sum of C(i, j), over the origins i known
 * at j+1, zero amounts included. Where all those amounts are zero the factor is 1, with a warning. Any other factor
 * that is undefined or not positive is refused. Messages count development periods from 1. Immutable.
 */
public final class ChainLadder {

  private final Triangle triangle;
  private final double[] factors;
  // From each development period to the last: the product of the factors still to come.
  private final double[] toUltimate;
  private final List<Diagnostic> warnings;

  private ChainLadder(Triangle triangle, double[] factors, List<Diagnostic> warnings) {
    this.triangle = triangle;
    this.factors = factors;
    this.warnings = warnings;
    this.toUltimate = new double[factors.length + 1];
    toUltimate[factors.length] = 1;
    for (int development = factors.length - 1; development >= 0; development--) {
      toUltimate[development] = factors[development] * toUltimate[development + 1];
    }
  }

  /** Fits the factors, or throws an {@link InputException} that says which cannot be estimated and why. */
  public static ChainLadder of(Triangle triangle) {
    if (triangle.developmentCount() < 2) {
      throw new InputException(triangle.location(), "the chain ladder needs at least two development periods");
    }
    if (IntStream.range(0, triangle.developmentCount() - 1).allMatch(from -> hasOnlyZeros(triangle, from))) {
      throw new InputException(triangle.location(),
          "no development factor can be estimated: every origin with two periods or more has only zero amounts");
    }
    Diagnostics found = new Diagnostics();
    double[] factors = new double[triangle.developmentCount() - 1];
    Arrays.setAll(factors, from -> factor(triangle, from, found));
    found.throwIfErrors();
    warnAboutOrigins(triangle, found);
    ChainLadder fitted = new ChainLadder(triangle, factors, found.all());
    if (!Double.isFinite(fitted.totalReserve()) || !Arrays.stream(fitted.paymentPattern()).allMatch(Double::isFinite)) {
      throw new InputException(triangle.location(), "the amounts are too far apart in size to be projected");
    }
    return fitted;
  }

  /** Element j leads from development j to j + 1. */
  public double[] factors() {
    return factors.clone();
  }

  public double ultimate(int origin) {
    return triangle.latest(origin) * toUltimate[triangle.observed(origin) - 1];
  }

  /** The ultimate less the latest amount, undiscounted. */
  public double reserve(int origin) {
    return ultimate(origin) - triangle.latest(origin);
  }

  public double totalReserve() {
    return IntStream.range(0, triangle.originCount()).mapToDouble(this::reserve).sum();
  }

  /** The share of the ultimate paid in each development period. Sums to 1; negative after a factor below 1. */
  public double[] paymentPattern() {
    double[] shares = new double[toUltimate.length];
    Arrays.setAll(shares, period -> 1 / toUltimate[period] - (period == 0 ? 0 : 1 / toUltimate[period - 1]));
    return shares;
  }

  /** An origin's payments in each period after the last diagonal, the next one first. They sum to its reserve. */
  public double[] futurePayments(int origin) {
    int latest = triangle.observed(origin) - 1;
    double[] payments = new double[factors.length - latest];
    double paid = triangle.latest(origin);
    for (int period = 0; period < payments.length; period++) {
      payments[period] = paid * (factors[latest + period] - 1);
      paid *= factors[latest + period];
    }
    return payments;
  }

  /** What makes the result doubtful, to be shown beside it. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  private static double factor(Triangle triangle, int from, Diagnostics found) {
    String name = "the factor from development period " + (from + 1) + " to " + (from + 2);
    if (hasOnlyZeros(triangle, from)) {
      found.warning(triangle.location(), name + " is taken as 1, because all its amounts are zero; the reserve leaves"
          + " out any development in that period");
      return 1;
    }
    double before = originsPast(triangle, from).mapToDouble(origin -> triangle.cumulative(origin, from)).sum();
    double after = originsPast(triangle, from).mapToDouble(origin -> triangle.cumulative(origin, from + 1)).sum();
    if (before <= 0 || after <= 0) {
      found.error(triangle.location(), String.format(Locale.ROOT,
          "%s cannot be estimated: its amounts sum to %.2f and then %.2f, and both must be above zero",
          name, before, after));
    } else if (after < before) {
      found.warning(triangle.location(), String.format(Locale.ROOT,
          "%s is %.6f, below 1, so it projects recoveries; check that the amounts are cumulative",
          name, after / before));
    }
    return after / before;
  }

  private static boolean hasOnlyZeros(Triangle triangle, int from) {
    return originsPast(triangle, from)
        .allMatch(origin -> triangle.cumulative(origin, from) == 0 && triangle.cumulative(origin, from + 1) == 0);
  }

  private static IntStream originsPast(Triangle triangle, int development) {
    return IntStream.range(0, triangle.originCount()).filter(origin -> triangle.observed(origin) > development + 1);
  }

  private static void warnAboutOrigins(Triangle triangle, Diagnostics found) {
    List<String> zero = new ArrayList<>();
    List<String> negative = new ArrayList<>();
    for (int origin = 0; origin < triangle.originCount(); origin++) {
      if (triangle.observed(origin) < triangle.developmentCount() && triangle.latest(origin) <= 0) {
        (triangle.latest(origin) == 0 ? zero : negative).add(triangle.origin(origin));
      }
    }
    if (!zero.isEmpty()) {
      found.warning(triangle.location(), "the latest amount is zero for origin " + String.join(", ", zero)
          + ", so the chain ladder gives no reserve there, whatever claims are open");
    }
    if (!negative.isEmpty()) {
      found.warning(triangle.location(), "the latest amount is negative for origin " + String.join(", ", negative)
          + ", so the chain ladder projects a negative ultimate there");
    }
    if (triangle.observed(triangle.originCount() - 1) == triangle.developmentCount()) {
      found.warning(triangle.location(), "every origin is known up to the last development period, so the reserve is"
          + " zero; cells that lie in the future must be blank");
    }
  }
}
