package org.orsastudio.api.results;

import java.util.List;
import java.util.Optional;

/**
 * A risk module in the capital tree.
 *
 * @param figure the name of its figure
 * @param label its title in the regime file
 * @param notAssessedBecause present when the module has no inputs, and so no value
 */
public record CapitalNode(
    String figure, String label, Optional<String> notAssessedBecause, List<CapitalNode> children) {
}
