package org.orsastudio.reserving;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orsastudio.api.Arguments;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Turns a pattern by development period into one by plan year, for the claims that occur during a plan year. */
public final class PlanPattern {

  private PlanPattern() {
  }

  /**
   * The share of a plan year's claims paid in that year and in each later one. Sums to 1. A claim of January has twelve
   * monthly periods in its first year, and one of December has one. The last origin must be over.
   */
  public static double[] of(Reserves reserves, Arguments given) {
    Timing timing = reserves.triangle().timing();
    double[] weights = new double[timing.originsPerYear()];
    Arrays.fill(weights, 1.0 / weights.length);
    if (isObserved(given)) {
      weights = observedWeights(reserves, given.location(ReservingParameters.SEASONALITY));
    }
    double[] pattern = reserves.paymentPattern();
    int lastPeriod = (weights.length - 1) * timing.stride() + pattern.length - 1;
    double[] years = new double[lastPeriod / timing.periodsPerYear() + 1];
    for (int season = 0; season < weights.length; season++) {
      for (int development = 0; development < pattern.length; development++) {
        int year = (season * timing.stride() + development) / timing.periodsPerYear();
        years[year] += weights[season] * pattern[development];
      }
    }
    return years;
  }

  /** Each season's share of the ultimates of the latest whole years, which carries the trend within a year too. */
  private static double[] observedWeights(Reserves reserves, Location location) {
    Triangle triangle = reserves.triangle();
    int seasons = triangle.timing().originsPerYear();
    int origins = triangle.originCount();
    if (seasons == 1 || origins < 2 * seasons) {
      throw new InputException(location, "observed seasonality needs two years of origins shorter than a year");
    }
    double[] costs = new double[seasons];
    IntStream.range(origins % seasons, origins)
        .forEach(origin -> costs[season(triangle, origin)] += reserves.ultimate(origin));
    double total = Arrays.stream(costs).sum();
    if (total <= 0 || Arrays.stream(costs).anyMatch(cost -> cost < 0)) {
      throw new InputException(location, "seasonality cannot be estimated: a season's claims are negative, or all are"
          + " zero");
    }
    return Arrays.stream(costs).map(cost -> cost / total).toArray();
  }

  static boolean isObserved(Arguments given) {
    return given.text(ReservingParameters.SEASONALITY).equals("observed");
  }

  /** An origin's place in a plan year, whose first season is the one that follows the last diagonal. */
  static int season(Triangle triangle, int origin) {
    int last = triangle.originCount() - 1;
    int firstPlanned = last + triangle.observed(last) / triangle.timing().stride();
    return Math.floorMod(origin - firstPlanned, triangle.timing().originsPerYear());
  }
}
