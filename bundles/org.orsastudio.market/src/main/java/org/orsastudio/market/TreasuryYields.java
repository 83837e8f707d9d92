package org.orsastudio.market;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/**
 * Treasury yields as Bank Al-Maghrib quotes them: simple interest on ACT/360 under a year, actuarial from a year. A
 * line's term is the days from its own value date to its maturity, over 365.
 */
final class TreasuryYields {

  private static final double MONEY_MARKET_YEAR = 360;
  // Lines last traded on different days, but quotes further apart than a quarter are a history, not a curve.
  private static final int MOST_DAYS_BETWEEN_QUOTES = 92;

  private final Quotes quotes = new Quotes();
  private final Map<LocalDate, Location> maturities = new HashMap<>();
  private final NavigableMap<LocalDate, Location> valueDates = new TreeMap<>();

  private TreasuryYields() {
  }

  /** Actuarial yields by term in years. */
  static NavigableMap<Double, Double> read(Table table) {
    Diagnostics problems = new Diagnostics();
    Optional<Column> maturityDate = problems.attempt(() -> CurveColumn.MATURITY_DATE.in(table));
    Optional<Column> valueDate = problems.attempt(() -> CurveColumn.VALUE_DATE.in(table));
    Optional<Column> rate = problems.attempt(() -> CurveColumn.RATE.in(table));
    problems.throwIfErrors();
    TreasuryYields yields = new TreasuryYields();
    for (Row row : table.rows()) {
      Optional<LocalDate> end = problems.attempt(() -> row.date(maturityDate.orElseThrow()));
      Optional<LocalDate> start = problems.attempt(() -> row.date(valueDate.orElseThrow()));
      Optional<Double> quoted = problems.attempt(() -> row.rate(rate.orElseThrow()));
      if (end.isPresent() && start.isPresent() && quoted.isPresent()) {
        yields.valueDates.putIfAbsent(start.get(), row.location(valueDate.orElseThrow()));
        Location location = row.location(maturityDate.orElseThrow());
        problems.check(() -> yields.add(start.get(), end.get(), quoted.get(), location));
      }
    }
    problems.throwIfErrors();
    yields.checkOneCurve();
    return yields.quotes.rates();
  }

  private void add(LocalDate valueDate, LocalDate maturity, double quoted, Location location) {
    long days = ChronoUnit.DAYS.between(valueDate, maturity);
    if (days <= 0) {
      throw new InputException(location, "the maturity " + maturity + " is not after the value date " + valueDate);
    }
    Location earlier = maturities.putIfAbsent(maturity, location);
    if (earlier != null) {
      throw new InputException(location, "duplicate maturity " + maturity + ": it is also on line " + earlier.line());
    }
    double term = days / Tenors.DAYS_PER_YEAR;
    // The same growth over the term: (1 + actuarial)^term = 1 + quoted * days / 360.
    double actuarial = maturity.isBefore(valueDate.plusYears(1))
        ? Math.expm1(Math.log1p(quoted * (days / MONEY_MARKET_YEAR)) / term)
        : quoted;
    if (!(actuarial > -1)) {
      throw new InputException(location, "the rate for " + maturity + " loses more than the whole amount lent");
    }
    quotes.add(term, actuarial, maturity.toString(), location);
  }

  private void checkOneCurve() {
    Map.Entry<LocalDate, Location> oldest = valueDates.firstEntry();
    if (ChronoUnit.DAYS.between(oldest.getKey(), valueDates.lastKey()) > MOST_DAYS_BETWEEN_QUOTES) {
      throw new InputException(oldest.getValue(), "the value date " + oldest.getKey() + " is more than "
          + MOST_DAYS_BETWEEN_QUOTES + " days before the latest, " + valueDates.lastKey()
          + "; keep the quotes of one curve");
    }
  }
}
