package org.orsastudio.api.capital;

import java.util.List;

/**
 * An imagined undertaking that takes over the life or the non-life obligations and runs them off, as the risk margin
 * supposes. It has no investments and no other assets.
 *
 * @param underwriting the modules that it keeps, with the capital that the study enters for them
 * @param calculated further modules that it keeps, but always calculates, since entered capital is the whole company's
 */
public record Transfer(boolean life, List<String> underwriting, List<String> calculated) {
}
