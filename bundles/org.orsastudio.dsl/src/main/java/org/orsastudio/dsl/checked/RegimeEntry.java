package org.orsastudio.dsl.checked;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orsastudio.api.results.ParameterRecord;

/**
 * One assignment to a regime parameter.
 *
 * @param layer 0 for the root regime, rising through the regimes that extend it to the study's overrides
 * @param wholeTable whether it is a grid, and not a single cell
 * @param cells numbers by their keys; a single number has no key
 * @param text the value of a choice or a text
 */
public record RegimeEntry(
    String parameter, int layer, boolean wholeTable, Map<List<String>, Double> cells, Optional<String> text,
    ParameterRecord record) {

  public LocalDate validFrom() {
    return record.validFrom().orElse(LocalDate.MIN);
  }
}
