package org.orsastudio.api.results;

import java.util.List;
import java.util.Optional;

/**
 * A risk of the risk map.
 *
 * @param category one of underwriting, market, credit, liquidity, operational, strategic, compliance, reputation and
 *     climate
 * @param likelihood from 1 (rare) to 5 (almost certain)
 * @param impact from 1 (minor) to 5 (critical)
 * @param testedBy the names of the scenarios that test it
 */
public record RiskEntry(
    String name, String title, String category, int likelihood, int impact, Optional<String> owner,
    Optional<String> mitigation, List<String> testedBy) {
}
