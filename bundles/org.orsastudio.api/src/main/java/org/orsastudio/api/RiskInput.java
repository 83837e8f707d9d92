package org.orsastudio.api;

import org.orsastudio.diagnostics.Location;

/**
 * A driver that the study gives for risk modules alone, such as a gross catastrophe loss. One that no module of the
 * regime asks for is refused, so that a misspelt name cannot leave a risk out.
 */
public record RiskInput(LineOfBusiness line, String name, Driver driver, Location location) {
}
