package org.orsastudio.api.fit;

import java.util.List;
import java.util.Map;
import org.orsastudio.api.Unit;

/**
 * A table that a fit gives, such as shocks by maturity. It can replace a regime's grid of the same shape.
 *
 * @param rows by key, in order, each with one value a column
 */
public record EstimateTable(String name, Unit unit, List<String> columns, Map<String, List<Double>> rows, String help) {
}
