package org.orsastudio.api.fit;

import java.util.Optional;
import org.orsastudio.api.Unit;

/**
 * A number that a fit gives. A study refers to it as {@code <fit>.<name>}, with its unit checked.
 *
 * @param per the step of the data, for a value that holds for that step only and so cannot stand for a yearly one
 */
public record Estimate(String name, double value, Unit unit, Optional<Step> per, String help) {
}
