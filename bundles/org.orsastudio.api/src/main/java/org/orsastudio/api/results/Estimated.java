package org.orsastudio.api.results;

/** A simulated value and its Monte Carlo standard error. */
public record Estimated(double value, double error) {
}
