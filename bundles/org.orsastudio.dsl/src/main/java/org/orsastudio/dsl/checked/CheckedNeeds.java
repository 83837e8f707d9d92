package org.orsastudio.dsl.checked;

import java.util.List;
import java.util.Optional;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.math.RiskMeasure;

/**
 * The study's {@code needs} block.
 *
 * @param measure empty if it is the regime's own
 * @param parameters in the order written
 */
public record CheckedNeeds(
    Optional<RiskMeasure> measure, List<RegimeEntry> parameters, List<CheckedComponent> risks, Location location) {
}
