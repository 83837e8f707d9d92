package org.orsastudio.api.results;

import org.orsastudio.api.Business;

/**
 * The amount of one {@link org.orsastudio.api.Exposure} at a year end.
 *
 * @param gross before reinsurance
 * @param net after reinsurance
 */
public record Volume(Business business, String segment, String measure, double gross, double net) {
}
