package org.orsastudio.api;

import java.util.ArrayList;
import java.util.List;

/**
 * The values that a parameter may take.
 *
 * @param excludesLowest whether the lower bound itself is refused
 */
public record Range(double lowest, boolean excludesLowest, double highest) {

  public static final Range ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Range NOT_NEGATIVE = between(0, Double.POSITIVE_INFINITY);
  public static final Range NOT_POSITIVE = between(Double.NEGATIVE_INFINITY, 0);
  public static final Range POSITIVE = above(0);
  public static final Range ZERO_TO_ONE = between(0, 1);

  public static Range between(double lowest, double highest) {
    return new Range(lowest, false, highest);
  }

  public static Range above(double lowest) {
    return new Range(lowest, true, Double.POSITIVE_INFINITY);
  }

  /** No range holds NaN or an infinity. */
  public boolean contains(double value) {
    return Double.isFinite(value) && (excludesLowest ? value > lowest : value >= lowest) && value <= highest;
  }

  /** The words that complete "it must be". */
  public String describe(Unit unit) {
    List<String> bounds = new ArrayList<>();
    if (Double.isFinite(lowest)) {
      bounds.add((excludesLowest ? "above " : "at least ") + unit.format(lowest));
    }
    if (Double.isFinite(highest)) {
      bounds.add("at most " + unit.format(highest));
    }
    return bounds.isEmpty() ? "a finite number" : String.join(" and ", bounds);
  }
}
