package org.orsastudio.reserving;

import java.math.BigInteger;
import java.util.Collection;
import java.util.regex.Pattern;

/** The lengths of periods, in months. */
final class Periods {

  static final int YEAR = 12;
  static final int HALF_YEAR = 6;
  static final int QUARTER = 3;
  static final int MONTH = 1;
  /** Periods that are only numbered. */
  static final int UNSTATED = 0;

  private static final Pattern MONTHS = Pattern.compile("(?i)month|mois|mensuel|\\d\\h?m$|^m\\h?\\d");
  private static final Pattern QUARTERS = Pattern.compile("(?i)quarter|trimestr|\\d\\h?q$|^[qt]\\h?\\d");
  private static final Pattern HALF_YEARS = Pattern.compile("(?i)half|semest");

  private Periods() {
  }

  /** The unit shorter than a year that a header names, if any. */
  static int statedBy(String header) {
    if (MONTHS.matcher(header).find()) {
      return MONTH;
    }
    if (QUARTERS.matcher(header).find()) {
      return QUARTER;
    }
    return HALF_YEARS.matcher(header).find() ? HALF_YEAR : UNSTATED;
  }

  /** The step of a count of months: a year, half-year or quarter if every gap is a multiple of it, else 1. */
  static int step(Collection<Integer> months) {
    int first = months.iterator().next();
    BigInteger divisor = months.stream().map(month -> BigInteger.valueOf((long) month - first))
        .reduce(BigInteger.valueOf(YEAR), BigInteger::gcd);
    return divisor.intValue() % QUARTER == 0 ? divisor.intValue() : 1;
  }
}
