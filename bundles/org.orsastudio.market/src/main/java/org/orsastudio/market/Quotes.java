package org.orsastudio.market;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Rates by maturity in years, gathered row by row. Each maturity may come once. */
final class Quotes {

  private final NavigableMap<Double, Double> rates = new TreeMap<>();
  private final Map<Double, Location> places = new HashMap<>();

  void add(double maturity, double rate, String maturityAsWritten, Location location) {
    // A larger number is a count of months or days, or a date.
    if (maturity <= 0 || maturity > Checks.LONGEST_MATURITY) {
      throw new InputException(location, "the maturity " + maturityAsWritten + " must be above 0 and at most "
          + Checks.LONGEST_MATURITY + " years; a bare number counts years");
    }
    Location earlier = places.putIfAbsent(maturity, location);
    if (earlier != null) {
      throw new InputException(location,
          "duplicate maturity " + maturityAsWritten + ": line " + earlier.line() + " has the same term");
    }
    rates.put(maturity, rate);
  }

  NavigableMap<Double, Double> rates() {
    return rates;
  }
}
