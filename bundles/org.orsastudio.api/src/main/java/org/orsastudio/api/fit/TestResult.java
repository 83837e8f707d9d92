package org.orsastudio.api.fit;

import java.util.OptionalDouble;

/**
 * A test of one of a model's assumptions.
 *
 * @param name the usual name, such as Jarque-Bera
 * @param assumption what the model needs, in a few plain words
 * @param probability the p-value; empty where only critical values are known
 * @param supported whether the data is consistent with the assumption, whichever way the null hypothesis runs
 */
public record TestResult(
    String name, String assumption, double statistic, OptionalDouble probability, boolean supported) {
}
