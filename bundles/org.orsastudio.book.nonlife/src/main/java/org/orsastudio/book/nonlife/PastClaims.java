package org.orsastudio.book.nonlife;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.reserving.PlanPattern;
import org.orsastudio.reserving.ReserveFormulas;
import org.orsastudio.reserving.Reserves;
import org.orsastudio.reserving.ReservingParameters;
import org.orsastudio.reserving.Timing;
import org.orsastudio.reserving.Triangle;

/** What a book's triangle says, by plan year: the payments still due, and the pattern for new claims. Immutable. */
final class PastClaims {

  /** A plan this many times above or below the latest accident year is probably in another unit. */
  private static final double SUSPECT_RATIO = 3;

  private final double[] pattern;
  // Never longer than the pattern, which starts from claims younger than any of the triangle's.
  private final double[] payments;
  private final Reserves reserves;
  private final Arguments given;
  private final int lastYear;

  private PastClaims(BookContext context, Reserves reserves, double[] pattern, double[] payments) {
    this.reserves = reserves;
    given = context.arguments();
    lastYear = context.valuationDate().getYear();
    this.pattern = pattern;
    this.payments = payments;
  }

  static PastClaims of(BookContext context) {
    Arguments given = context.arguments();
    Location location = given.location(NonLifeParameters.PAID);
    Reserves reserves = ReservingParameters.reserves(
        given.table(NonLifeParameters.PAID), given.isIncremental(NonLifeParameters.PAID), given);
    checkLastDiagonal(reserves.triangle(), context, location);
    reserves.warnings().forEach(warning -> context.warn(warning.location(), warning.message()));

    double unit = given.number(NonLifeParameters.PAID_UNIT);
    double latest = latestYearCost(reserves) * unit;
    double planned = given.number(NonLifeParameters.CONTRACTS) * given.number(NonLifeParameters.FREQUENCY)
        * given.number(NonLifeParameters.SEVERITY);
    if (planned > 0 && (planned > SUSPECT_RATIO * latest || latest > SUSPECT_RATIO * planned)) {
      context.warn(location, "the triangle puts the last accident year's cost at " + Unit.MONEY.format(latest)
          + ", but contracts × frequency × severity is " + Unit.MONEY.format(planned)
          + "; if the triangle is in thousands, set paid_unit = 1k");
    }
    return new PastClaims(context, reserves, PlanPattern.of(reserves, given),
        Arrays.stream(reserves.yearlyPayments()).map(payment -> payment * unit).toArray());
  }

  private static void checkLastDiagonal(Triangle triangle, BookContext context, Location location) {
    Timing timing = triangle.timing();
    if (!timing.wholePeriods() || !triangle.isLastOriginOver()) {
      throw new InputException(location, "the triangle stops in the course of an origin period, so its reserve would"
          + " include claims that the plan counts again; a non_life book needs whole accident years, quarters or"
          + " months");
    }
    int periods = triangle.observed(triangle.originCount() - 1);
    YearMonth valuation = YearMonth.from(context.valuationDate());
    timing.lastOriginStart().map(start -> start.plusMonths((long) periods * timing.developmentMonths() - 1))
        // A year's label does not say in which month the insurer's year ends.
        .filter(last -> triangle.isYearly() ? last.getYear() != valuation.getYear() : !last.equals(valuation))
        .ifPresent(last -> context.warn(location, "the triangle's last payments are those of "
            + (triangle.isYearly() ? last.getYear() : last) + ", but are taken as those of "
            + (triangle.isYearly() ? valuation.getYear() : valuation)));
  }

  /** The ultimate of the last twelve months' origins, scaled up if the history is shorter. */
  private static double latestYearCost(Reserves reserves) {
    int origins = reserves.triangle().originCount();
    int perYear = reserves.triangle().timing().originsPerYear();
    return perYear * IntStream.range(Math.max(0, origins - perYear), origins).mapToDouble(reserves::ultimate).average()
        .orElseThrow();
  }

  /** The number of years in which an accident year is paid. */
  int length() {
    return pattern.length;
  }

  /** The share of an accident year's cost paid in a development year, from 0. */
  double share(int development) {
    return pattern[development];
  }

  /** The payments due on the triangle's claims in a plan year, from 1. */
  double due(int year) {
    return year <= payments.length ? payments[year - 1] : 0;
  }

  /** The calendar year of the valuation date. */
  int lastYear() {
    return lastYear;
  }

  boolean hasOwnQuotaShare() {
    return given.has(NonLifeParameters.PAST_QUOTA_SHARE);
  }

  ReserveFormulas formulas(Workings workings) {
    return new ReserveFormulas(workings, reserves, given, given.isIncremental(NonLifeParameters.PAID));
  }
}
