package org.orsastudio.reserving;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/**
 * Cumulative amounts by origin period and development period, both counted from 0, oldest first. Origins are
 * consecutive, each is known from its first development period without a hole, and all stop at the same date or at
 * the last development period, so trapezoids are triangles too. Immutable.
 */
public final class Triangle {

  private final Location location;
  private final List<String> origins;
  private final double[][] cumulative;
  private final Location[][] places;
  private final OptionalInt lastOriginYear;
  private final Timing timing;

  Triangle(Location location, List<String> origins, double[][] cumulative, Location[][] places,
      OptionalInt lastOriginYear, Timing timing) {
    this.location = location;
    this.origins = List.copyOf(origins);
    this.cumulative = cumulative;
    this.places = places;
    this.lastOriginYear = lastOriginYear;
    this.timing = timing;
  }

  /** The file it came from. */
  public Location location() {
    return location;
  }

  /** Where a known amount stands in that file. */
  Location location(int origin, int development) {
    return places[origin][development];
  }

  public int originCount() {
    return origins.size();
  }

  /** The origin's label, such as 2021 or 2021Q3. */
  public String origin(int origin) {
    return origins.get(origin);
  }

  public int developmentCount() {
    return cumulative[0].length;
  }

  /** How many development periods of an origin are known: at least one. */
  public int observed(int origin) {
    return cumulative[origin].length;
  }

  /** A known amount: the development is below {@link #observed}. */
  public double cumulative(int origin, int development) {
    return cumulative[origin][development];
  }

  /** The amount on the last diagonal. */
  public double latest(int origin) {
    return cumulative[origin][observed(origin) - 1];
  }

  /**
   * The last origin, if the labels are calendar years. It is earlier than the year of the last diagonal if that origin
   * has more than one development period.
   */
  public OptionalInt lastOriginYear() {
    return lastOriginYear;
  }

  /** False if labels or headers show periods shorter than a year, or a last diagonal in the course of a year. */
  public boolean isYearly() {
    return timing.periodsPerYear() == 1 && timing.wholePeriods();
  }

  public Timing timing() {
    return timing;
  }

  /** Whether the last origin period is over, so that all its claims have occurred. */
  public boolean isLastOriginOver() {
    int observed = observed(originCount() - 1);
    return observed > timing.stride() || (observed == timing.stride() && timing.wholePeriods());
  }

  /** The calendar period of a cell, counted in development periods from the first cell. */
  public int diagonal(int origin, int development) {
    return origin * timing.stride() + development;
  }

  /** The same amounts, with the length of a development period declared by the user at a location. */
  Triangle withPeriod(int months, Location declared) {
    if (timing.stated() && timing.developmentMonths() != months) {
      throw new InputException(declared, "triangle_period declares development periods of " + months
          + " months, but the triangle's labels show periods of " + timing.developmentMonths());
    }
    return timing.stated() ? this : new Triangle(
        location, origins, cumulative, places, lastOriginYear,
            new Timing(months, months, true, true, Optional.empty()));
  }
}
