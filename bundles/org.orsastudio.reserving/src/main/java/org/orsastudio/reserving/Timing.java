package org.orsastudio.reserving;

import java.time.YearMonth;
import java.util.Optional;

/**
 * How a triangle lies on the calendar. Both lengths divide a year, and the second divides the first.
 *
 * @param stated false if the periods are only numbered, and so taken as years
 * @param wholePeriods false for ages such as 6, 18, 30 months, where the first period is cut short
 * @param lastOriginStart empty if the labels do not tell
 */
public record Timing(
    int originMonths, int developmentMonths, boolean stated, boolean wholePeriods,
    Optional<YearMonth> lastOriginStart) {

  /** The diagonals that a year adds. */
  public int periodsPerYear() {
    return Periods.YEAR / developmentMonths;
  }

  public int originsPerYear() {
    return Periods.YEAR / originMonths;
  }

  /** The development periods in one origin period: 4 for accident years followed quarter by quarter. */
  public int stride() {
    return originMonths / developmentMonths;
  }
}
