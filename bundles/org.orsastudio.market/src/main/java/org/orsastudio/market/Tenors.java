package org.orsastudio.market;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;

/** Maturities written as a number of years, or with a unit: 13W, 6M, 10Y, 52 semaines, 2 ans. */
final class Tenors {

  static final double DAYS_PER_YEAR = 365;

  private static final Pattern TENOR = Pattern.compile("(?iu)(?<count>\\d{1,5})\\h?(?:(?<days>d|days?|j|jours?)"
      + "|(?<weeks>w|weeks?|sem|semaines?)|(?<months>m|mo|months?|mois)|y|yrs?|years?|a|ans?|années?)");
  private static final Pattern OTHER_UNIT = Pattern.compile("(?i)month|mois|day|jour|week|semaine");

  private Tenors() {
  }

  static double years(Row row, Column column) {
    Matcher tenor = TENOR.matcher(row.text(column));
    if (!tenor.matches()) {
      if (OTHER_UNIT.matcher(column.header()).find() || row.isPercentage(column)) {
        throw new InputException(column.location(),
            column + " does not count years; give years, or write the unit in each cell, as in 6M");
      }
      return row.number(column);
    }
    int count = Integer.parseInt(tenor.group("count"));
    if (tenor.group("days") != null) {
      return count / DAYS_PER_YEAR;
    }
    if (tenor.group("weeks") != null) {
      return 7 * count / DAYS_PER_YEAR;
    }
    return tenor.group("months") != null ? count / 12.0 : count;
  }
}
