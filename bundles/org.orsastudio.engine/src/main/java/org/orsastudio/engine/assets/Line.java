package org.orsastudio.engine.assets;

import java.util.Optional;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Rating;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.diagnostics.Location;

/** An investment as risk modules see it. */
record Line(
    AssetClass assetClass, String category, String currency, Optional<String> issuer, Rating rating, Figure value,
    Figure duration, Location location) implements AssetLine {
}
