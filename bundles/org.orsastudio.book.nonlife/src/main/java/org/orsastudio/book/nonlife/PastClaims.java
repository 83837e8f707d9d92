package org.orsastudio.book.nonlife;

import org.orsastudio.api.Arguments;
import org.orsastudio.api.Unit;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.Triangle;
import org.orsastudio.reserving.TriangleReader;

/** What chain ladder says of a book's triangle: the payments still due, and the pattern for new claims. Immutable. */
final class PastClaims {

  /** A plan this many times above or below the latest accident year is probably in another unit. */
  private static final double SUSPECT_RATIO = 3;

  private final double[] pattern;
  private final double[] payments;

  private PastClaims(ChainLadder chainLadder, int origins, double unit) {
    pattern = chainLadder.paymentPattern();
    payments = new double[pattern.length];
    for (int origin = 0; origin < origins; origin++) {
      double[] future = chainLadder.futurePayments(origin);
      for (int period = 0; period < future.length; period++) {
        payments[period] += future[period] * unit;
      }
    }
  }

  static PastClaims of(BookContext context) {
    Arguments given = context.arguments();
    Location location = given.location(NonLifeParameters.PAID);
    Triangle triangle =
        TriangleReader.read(given.table(NonLifeParameters.PAID), given.isIncremental(NonLifeParameters.PAID));
    if (!triangle.isYearly()) {
      throw new InputException(location, "a non_life book needs a triangle by accident year and development year");
    }
    int valuationYear = context.valuationDate().getYear();
    int yearsAfterLastOrigin = triangle.observed(triangle.originCount() - 1) - 1;
    triangle.lastOriginYear().stream().map(last -> last + yearsAfterLastOrigin).filter(last -> last != valuationYear)
        .forEach(last -> context.warn(location,
            "the triangle's last payments are those of " + last + ", but are taken as those of " + valuationYear));
    ChainLadder chainLadder = ChainLadder.of(triangle);
    chainLadder.warnings().forEach(warning -> context.warn(warning.location(), warning.message()));

    double unit = given.number(NonLifeParameters.PAID_UNIT);
    double latest = chainLadder.ultimate(triangle.originCount() - 1) * unit;
    double planned = given.number(NonLifeParameters.CONTRACTS) * given.number(NonLifeParameters.FREQUENCY)
        * given.number(NonLifeParameters.SEVERITY);
    if (planned > 0 && (planned > SUSPECT_RATIO * latest || latest > SUSPECT_RATIO * planned)) {
      context.warn(location, "the triangle puts the last accident year's cost at " + Unit.MONEY.format(latest)
          + ", but contracts × frequency × severity is " + Unit.MONEY.format(planned)
          + "; if the triangle is in thousands, set paid_unit = 1k");
    }
    return new PastClaims(chainLadder, triangle.originCount(), unit);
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
}
