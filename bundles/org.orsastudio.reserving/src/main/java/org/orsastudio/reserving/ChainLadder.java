package org.orsastudio.reserving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;

/**
 * The volume-weighted chain ladder: f(j) = sum of C(i, j+1) / sum of C(i, j), over the origins i known at j+1 whose
 * link is not excluded, zero amounts included. Where all those amounts are zero the factor is 1, with a warning. Any
 * other factor that is undefined or not positive is refused. Messages count development periods from 1. Immutable.
 */
public final class ChainLadder implements Reserves {

  /** More numbered origins than this are as likely to be quarters or months as years. */
  private static final int MOST_LIKELY_YEARS = 11;

  private final Triangle triangle;
  private final Exclusions exclusions;
  private final Tail tail;
  // The triangle's own factors, then the tail's.
  private final double[] factors;
  // From each development period to the end of the tail: the product of the factors still to come.
  private final double[] toUltimate;
  private final List<Diagnostic> patternWarnings;
  private final List<Diagnostic> warnings;

  private ChainLadder(Triangle triangle, Exclusions exclusions, Tail tail) {
    this.triangle = triangle;
    this.exclusions = exclusions;
    this.tail = tail;
    if (triangle.developmentCount() < 2) {
      throw new InputException(triangle.location(), "the chain ladder needs at least two development periods");
    }
    if (IntStream.range(0, steps()).allMatch(from -> links(from).findAny().isPresent() && hasOnlyZeros(from))) {
      throw new InputException(triangle.location(),
          "no development factor can be estimated: every origin with two periods or more has only zero amounts");
    }
    Diagnostics found = new Diagnostics();
    double[] estimated = IntStream.range(0, steps()).mapToDouble(from -> factor(from, found)).toArray();
    found.throwIfErrors();
    factors = DoubleStream.concat(Arrays.stream(estimated), Arrays.stream(tail.factors(triangle, estimated, found)))
        .toArray();
    toUltimate = new double[factors.length + 1];
    toUltimate[factors.length] = 1;
    for (int development = factors.length - 1; development >= 0; development--) {
      toUltimate[development] = factors[development] * toUltimate[development + 1];
    }
    warnAboutTiming(found);
    patternWarnings = found.all();
    warnAboutOrigins(found);
    warnings = found.all();
  }

  /** With every link ratio and no tail. */
  public static ChainLadder of(Triangle triangle) {
    return of(triangle, Exclusions.NONE, Tail.NONE);
  }

  /** Fits the factors, or throws an {@link InputException} that says which cannot be estimated and why. */
  public static ChainLadder of(Triangle triangle, Exclusions exclusions, Tail tail) {
    ChainLadder fitted = new ChainLadder(triangle, exclusions, tail);
    if (!Double.isFinite(fitted.totalReserve()) || !Arrays.stream(fitted.paymentPattern()).allMatch(Double::isFinite)) {
      throw new InputException(triangle.location(), "the amounts are too far apart in size to be projected");
    }
    return fitted;
  }

  /** A step as messages name it. */
  public static String stepName(int from) {
    return "development period " + (from + 1) + " to " + (from + 2);
  }

  @Override
  public Triangle triangle() {
    return triangle;
  }

  public Exclusions exclusions() {
    return exclusions;
  }

  public Tail tail() {
    return tail;
  }

  /** The number of factors within the triangle. */
  public int steps() {
    return triangle.developmentCount() - 1;
  }

  /** Element j leads from development j to j + 1. The tail is not among them. */
  public double[] factors() {
    return Arrays.copyOf(factors, steps());
  }

  /** From the last development period to the ultimate; 1 without a tail. */
  public double tailFactor() {
    return toUltimate(steps());
  }

  /** The product of the factors from a development period on, the tail included. */
  public double toUltimate(int development) {
    return toUltimate[development];
  }

  /** The origins whose link from a development period to the next enters the factor. */
  public IntStream links(int from) {
    return IntStream.range(0, triangle.originCount())
        .filter(origin -> triangle.observed(origin) > from + 1 && !exclusions.contains(origin, from));
  }

  /** The factor's denominator, S(j). */
  public double volume(int from) {
    return links(from).mapToDouble(origin -> triangle.cumulative(origin, from)).sum();
  }

  /** The latest amount carried by the factors to a development period: forwards or, for fitted values, backwards. */
  public double projected(int origin, int development) {
    return triangle.latest(origin) * (toUltimate[triangle.observed(origin) - 1] / toUltimate[development]);
  }

  @Override
  public double ultimate(int origin) {
    return triangle.latest(origin) * toUltimate[triangle.observed(origin) - 1];
  }

  @Override
  public double[] paymentPattern() {
    double[] shares = new double[toUltimate.length];
    Arrays.setAll(shares, period -> 1 / toUltimate[period] - (period == 0 ? 0 : 1 / toUltimate[period - 1]));
    return shares;
  }

  @Override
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

  @Override
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** The warnings that hold for a method that takes only the pattern, and does not project the latest amounts. */
  List<Diagnostic> patternWarnings() {
    return patternWarnings;
  }

  private double factor(int from, Diagnostics found) {
    String name = "the factor from " + stepName(from);
    if (links(from).findAny().isEmpty()) {
      found.error(triangle.location(), name + " cannot be estimated: all its link ratios are excluded");
      return 1;
    }
    if (hasOnlyZeros(from)) {
      found.warning(triangle.location(), name + " is taken as 1, because all its amounts are zero; the reserve leaves"
          + " out any development in that period");
      return 1;
    }
    double before = volume(from);
    double after = links(from).mapToDouble(origin -> triangle.cumulative(origin, from + 1)).sum();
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

  private boolean hasOnlyZeros(int from) {
    return links(from)
        .allMatch(origin -> triangle.cumulative(origin, from) == 0 && triangle.cumulative(origin, from + 1) == 0);
  }

  private void warnAboutOrigins(Diagnostics found) {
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
  }

  private void warnAboutTiming(Diagnostics found) {
    if (triangle.observed(triangle.originCount() - 1) == triangle.developmentCount()) {
      found.warning(triangle.location(), "every origin is known up to the last development period, so the reserve is"
          + (tail.isPresent() ? " the tail alone" : " zero") + "; cells that lie in the future must be blank");
    }
    if (!triangle.isLastOriginOver()) {
      found.warning(triangle.location(), "origin " + triangle.origin(triangle.originCount() - 1) + " is still running"
          + " at the last diagonal, so its reserve includes claims that have not yet occurred");
    }
    if (!triangle.timing().stated() && triangle.originCount() > MOST_LIKELY_YEARS) {
      found.warning(triangle.location(), "the " + triangle.originCount() + " origins are only numbered and are taken"
          + " as years; set triangle_period to confirm it, or if they are quarters or months");
    }
  }
}
