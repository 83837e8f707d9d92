package org.orsastudio.reserving;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.orsastudio.diagnostics.Diagnostics;

/** Development after the triangle's last period: none, a given factor, or a fitted curve. Immutable. */
public final class Tail {

  public static final Tail NONE = given(1, 1);

  private final double factor;
  private final Optional<TailCurve> curve;
  private final OptionalInt years;
  private final OptionalDouble error;

  private Tail(double factor, Optional<TailCurve> curve, OptionalInt years, OptionalDouble error) {
    this.factor = factor;
    this.curve = curve;
    this.years = years;
    this.error = error;
  }

  /** A factor of at least 1, paid in equal instalments over some years. */
  public static Tail given(double factor, int years) {
    return new Tail(factor, Optional.empty(), OptionalInt.of(years), OptionalDouble.empty());
  }

  /** A curve fitted to the factors, followed for some years or else until it has died out. */
  public static Tail fitted(TailCurve curve, OptionalInt years) {
    return new Tail(1, Optional.of(curve), years, OptionalDouble.empty());
  }

  public Tail withError(double standardError) {
    return new Tail(factor, curve, years, OptionalDouble.of(standardError));
  }

  public boolean isPresent() {
    return factor > 1 || curve.isPresent();
  }

  /** The standard error of the whole tail factor, which only the user can judge. */
  public OptionalDouble error() {
    return error;
  }

  /** One factor for each period after the triangle's last. */
  double[] factors(Triangle triangle, double[] estimated, Diagnostics found) {
    if (!isPresent()) {
      return new double[0];
    }
    int last = triangle.originCount() - 1;
    if (triangle.diagonal(0, triangle.developmentCount() - 1) < triangle.diagonal(last, triangle.observed(last) - 1)) {
      found.warning(triangle.location(), "the oldest origins passed the last development period before the last"
          + " diagonal; their whole tail is reserved, which overstates the reserve by whatever they have paid since");
    }
    if (curve.isPresent()) {
      return curve.get().extend(triangle, estimated, years, found);
    }
    double[] factors = new double[years.orElseThrow() * triangle.timing().periodsPerYear()];
    double instalment = (factor - 1) / factors.length;
    Arrays.setAll(factors, period -> 1 + instalment / (1 + period * instalment));
    return factors;
  }
}
