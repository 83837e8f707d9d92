package org.orsastudio.api;

import java.util.Optional;

/**
 * What a book stands to lose if its reinsurer fails.
 *
 * @param reinsurer empty if the study does not name it
 * @param premium ceded over the past twelve months
 */
public record Cession(
    LineOfBusiness line, Optional<String> reinsurer, Rating rating, Figure recoverables, Figure premium,
    Driver collateral) {
}
