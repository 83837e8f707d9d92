package org.orsastudio.dsl.checked;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orsastudio.api.results.ParameterRecord;

/**
 * One assignment to a regime parameter, or to a module as a whole.
 *
 * @param parameter {@link #WHOLE_MODULE} if the study enters the module's capital
 * @param layer 0 for the root regime, rising through the regimes that extend it to the study's overrides
 * @param wholeTable whether it is a grid, and not a single cell
 * @param cells numbers by their keys; a single number has no key
 * @param text the value of a choice or a text
 */
public record RegimeEntry(
    String module, String parameter, int layer, boolean wholeTable, Map<List<String>, Double> cells,
    Optional<String> text, Optional<Formula> entered, ParameterRecord record) {

  public static final String WHOLE_MODULE = "";

  /** An expression that may read figures, with their names. */
  public record Formula(Term term, List<String> figures) {
  }

  public LocalDate validFrom() {
    return record.validFrom().orElse(LocalDate.MIN);
  }
}
