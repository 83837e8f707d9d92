package org.orsastudio.explain.diff;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.Location;

/**
 * An input that differs between two runs.
 *
 * @param name such as {@code motor.frequency}, {@code scenario crash} or {@code data/bonds.csv}
 * @param before as written; empty if the first run lacks it
 * @param after likewise for the second
 * @param location in the second run if it has the input, and otherwise in the first
 */
public record InputChange(String name, Sort sort, Optional<String> before, Optional<String> after, Location location) {

  /** What was changed. */
  public enum Sort {
    ASSUMPTION,
    REGIME_PARAMETER,
    /** A {@code --set} of the command line. */
    SETTING,
    TABLE,
    /** A whole book, holding, scenario or the like. */
    DECLARATION,
    /** A file of which no more can be said. */
    FILE,
    /** The product's version, the seed or the number of paths. */
    RUN
  }

  static InputChange of(String name, Sort sort, @Nullable String before, @Nullable String after, Location location) {
    return new InputChange(name, sort, Optional.ofNullable(before), Optional.ofNullable(after), location);
  }
}
