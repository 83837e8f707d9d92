package org.orsastudio.allocation.tail;

import java.util.Locale;
import org.orsastudio.api.results.FindingTable.Word;

/** How a tail of total losses L is shared among the risks' losses X. */
enum TailMethod {

  LAYERS("Percentile layers", "sum over the layers from 0 to the value at risk of thickness × E[X / L | L above it]"),
  CO_VAR("Co-VaR", "E[X | L = value at risk]"),
  ALTERNATIVE_CO_VAR("Alternative co-VaR", "value at risk × E[X / L | L >= value at risk]"),
  CO_TVAR("Co-TVaR", "E[X | L >= value at risk]");

  private final String label;
  private final String formula;

  TailMethod(String label, String formula) {
    this.label = label;
    this.formula = formula;
  }

  Word word() {
    return new Word(name().toLowerCase(Locale.ROOT), label);
  }

  String formula() {
    return formula;
  }
}
