package org.orsastudio.api;

import java.util.Optional;
import org.orsastudio.diagnostics.Location;

/**
 * What a book, or a part of one, is to the regime.
 *
 * @param book the book's place among the study's books, by which a module asks for its revaluation
 * @param segment the row of the regime's tables that applies
 * @param region for geographic diversification
 * @param location where the study chose the segment
 */
public record LineOfBusiness(
    int book, Business business, String segment, Optional<String> region, Optional<String> country,
    Location location) {
}
