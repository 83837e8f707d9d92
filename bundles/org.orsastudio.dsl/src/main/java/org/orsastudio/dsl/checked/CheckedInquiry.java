package org.orsastudio.dsl.checked;

import java.util.List;
import java.util.OptionalInt;

/**
 * An {@code analysis} block, whose kind a plug-in offers.
 *
 * @param settings with its name, title and kind
 * @param year the one written after its kind
 */
public record CheckedInquiry(
    CheckedComponent settings, OptionalInt year, List<CheckedLever> levers, List<CheckedConstraint> constraints) {
}
