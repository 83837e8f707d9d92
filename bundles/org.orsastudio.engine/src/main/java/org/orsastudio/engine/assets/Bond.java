package org.orsastudio.engine.assets;

import java.util.Optional;
import org.orsastudio.api.Rating;
import org.orsastudio.diagnostics.Location;

/**
 * A bond held at the valuation date.
 *
 * @param nominal in the bond's currency
 * @param spread fitted to its opening price
 * @param value its opening value in the study's currency
 * @param cost its value in the tax accounts
 */
record Bond(
    Issuer issuer, BondSchedule schedule, double nominal, double couponRate, double spread, double value, double cost,
    Location location) {

  /** Who owes it and in what currency: all that later purchases copy. */
  record Issuer(Optional<String> name, String category, Rating rating, int currency) {
  }
}
