package org.orsastudio.api.capital;

import java.util.Optional;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Rating;
import org.orsastudio.diagnostics.Location;

/** A bond, or a whole holding of equity, property or cash. Implemented by the product. */
public interface AssetLine {

  /** The classes of investment. */
  enum AssetClass { BOND, EQUITY, PROPERTY, CASH }

  /** The category of bonds that the regime exempts as its own state's paper. */
  String GOVERNMENT = "government";

  /** The category of bonds issued by any other government in its own currency. */
  String OTHER_GOVERNMENT = "other_government";

  String CORPORATE = "corporate";

  String COVERED = "covered";

  AssetClass assetClass();

  /** For a bond, one of the constants here; for equity, a row of the regime's table of shocks. */
  String category();

  String currency();

  /** The single name that it exposes the insurer to. Empty for a diversified holding. */
  Optional<String> issuer();

  Rating rating();

  /** Its market value in the study's currency. */
  Figure value();

  /** A bond's modified duration; 0 for other classes. */
  Figure duration();

  Location location();
}
