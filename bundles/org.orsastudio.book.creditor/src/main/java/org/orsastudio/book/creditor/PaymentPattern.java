package org.orsastudio.book.creditor;

import java.util.Arrays;

/** The shares of a year's claims that are paid in that year and in each later one, if claims occur at mid-year. */
final class PaymentPattern {
  static final double MONTHS_IN_YEAR = 12;
  static final double FIRST_MONTHS = MONTHS_IN_YEAR / 2;

  private PaymentPattern() {
  }

  /** Deaths are paid half in their year and half in the next. */
  static double[] ofDeaths() {
    return new double[] {0.5, 0.5};
  }

  /** At most 6 instalments fall in a claim's own year, and 12 in each later one. */
  static double[] ofInstalments(double months) {
    if (months <= FIRST_MONTHS) {
      return new double[] {1};
    }
    double[] shares = new double[1 + (int) Math.ceil((months - FIRST_MONTHS) / MONTHS_IN_YEAR)];
    Arrays.setAll(shares, year -> year == 0 ? FIRST_MONTHS / months
        : Math.min(MONTHS_IN_YEAR, months - FIRST_MONTHS - MONTHS_IN_YEAR * (year - 1)) / months);
    return shares;
  }
}
