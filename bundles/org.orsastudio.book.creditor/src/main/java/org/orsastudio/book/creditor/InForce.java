package org.orsastudio.book.creditor;

import static org.orsastudio.book.creditor.CreditorParameters.EXPOSURE;
import static org.orsastudio.book.creditor.CreditorParameters.LAPSE;
import static org.orsastudio.book.creditor.CreditorParameters.NEW_CONTRACTS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/**
 * A cell's exposure from year to year. Immutable: a projection carries one number, the contracts that enter the next
 * year, before any stress on {@code exposure}.
 *
 * <p>Where the plan gives the exposure, it implies the sales that replace its decrements. Deaths or lapses beyond the
 * plan are not replaced, so mortality acts through the exposure as well as through the claims.
 */
final class InForce {
  /** A year's exposure, and the contracts that it passes on. */
  record Step(double exposure, double carried) {
  }

  final Driver exposure;
  final Driver lapse;
  final Driver mortality;
  final @Nullable Driver newContracts;
  final Driver withdrawal;
  final Driver firstYearShare;
  /** That of the lapse rate. */
  final Location location;
  final Location exposureLocation;
  final double[] planned;
  final double[] plannedDecrement;

  InForce(Arguments given, int horizon) {
    Parameter deaths = Cover.of(given) == Cover.DEATH ? CreditorParameters.FREQUENCY : CreditorParameters.MORTALITY;
    exposure = given.driver(EXPOSURE);
    lapse = given.driver(LAPSE);
    mortality = given.driver(deaths);
    newContracts = given.has(NEW_CONTRACTS) ? given.driver(NEW_CONTRACTS) : null;
    withdrawal = given.driver(CreditorParameters.WITHDRAWAL);
    firstYearShare = given.driver(CreditorParameters.FIRST_YEAR_SHARE);
    location = given.location(LAPSE);
    exposureLocation = given.location(EXPOSURE);
    planned = IntStream.rangeClosed(0, horizon + 1).mapToDouble(year -> given.planned(EXPOSURE, year)).toArray();
    plannedDecrement = IntStream.rangeClosed(0, horizon + 1)
        .mapToDouble(year -> given.planned(deaths, year) + given.planned(LAPSE, year)).toArray();
    if (newContracts != null && Arrays.stream(planned).anyMatch(value -> value != planned[0])) {
      throw new InputException(exposureLocation,
          "with new_contracts, exposure is that of the valuation year alone, and cannot vary by year");
    }
  }

  Step open(Values year) {
    return new Step(year.of(exposure), planned[0] + sold(year) * (1 - year.of(firstYearShare)));
  }

  Step next(Values year, int index, double carried) {
    double decrement = year.of(mortality) + year.of(lapse);
    if (decrement > 1) {
      throw new InputException(location, "deaths and lapses take more than all the contracts in a year");
    }
    if (newContracts != null) {
      double staying = carried * (1 - decrement);
      double sold = sold(year);
      return new Step((staying + sold * year.of(firstYearShare)) * scale(year, index), staying + sold);
    }
    // Written as a gap to the plan, so that the plan itself is met exactly. A plan that runs off faster than its
    // decrements cannot lose more contracts than it has.
    double gap = (carried - planned[index - 1]) * (1 - decrement)
        - planned[index - 1] * (decrement - plannedDecrement[index]);
    double contracts = Math.max(0, planned[index] + gap);
    return new Step(planned[index] == 0 ? year.of(exposure) : year.of(exposure) * (contracts / planned[index]),
        contracts);
  }

  /** The stress on {@code exposure}, as a factor. */
  double scale(Values year, int index) {
    return planned[index] == 0 ? 1 : year.of(exposure) / planned[index];
  }

  private double sold(Values year) {
    return newContracts == null ? 0 : year.of(newContracts) * (1 - year.of(withdrawal));
  }
}
