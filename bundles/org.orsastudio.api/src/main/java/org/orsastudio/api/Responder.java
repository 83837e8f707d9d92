package org.orsastudio.api;

import java.util.Set;

/** A book whose value responds to shocks on some sorts of assumption. */
public record Responder(LineOfBusiness line, Set<Sensitivity> sensitivities) {
}
