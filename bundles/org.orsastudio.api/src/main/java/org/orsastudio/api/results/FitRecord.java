package org.orsastudio.api.results;

import org.orsastudio.api.fit.Fit;

/**
 * A model that a study fits.
 *
 * @param title the user's title, or else the name
 * @param kind the estimator, such as {@code gbm}
 */
public record FitRecord(String name, String title, String kind, Fit fit) {
}
