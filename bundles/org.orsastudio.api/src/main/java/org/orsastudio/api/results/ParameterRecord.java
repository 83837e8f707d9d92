package org.orsastudio.api.results;

import java.time.LocalDate;
import java.util.Optional;
import org.orsastudio.diagnostics.Location;

/**
 * A regulatory parameter, or a table of them, with its standing.
 *
 * @param name such as {@code scr.market.property.shock}
 * @param value as written; for a table, one line a row with a heading line first where it has columns
 * @param overridden whether the user's files set it, and not a shipped regime
 * @param validFrom the first date at which it applies, if it has not always applied
 */
public record ParameterRecord(
    String name, String value, Status status, String source, boolean overridden, Optional<LocalDate> validFrom,
    Location location) {

  /** How far a parameter can be relied on. */
  public enum Status { REGULATION, PUBLISHED_STUDY, ASSUMED }
}
