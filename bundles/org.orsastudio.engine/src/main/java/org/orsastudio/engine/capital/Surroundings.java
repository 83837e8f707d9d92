package org.orsastudio.engine.capital;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.engine.books.Offers;
import org.orsastudio.engine.state.FigureTable;

/**
 * What risk modules are compiled against, in every year.
 *
 * @param inputsAskedFor the names of the risk inputs that some module reads; filled during compilation
 */
public record Surroundings(
    CheckedStudy study, FigureTable figures, List<AssetLine> assets, Offers offers, Set<String> inputsAskedFor,
    Diagnostics diagnostics) {

  /** Refuses an input that no module reads. To be called once all the modules are compiled. */
  public void requireInputsUsed() {
    offers.inputs().stream().filter(input -> !inputsAskedFor.contains(input.name())).forEach(input -> diagnostics.error(
        input.location(), "the regime " + study.regime().name() + " has no use for '" + input.name() + "'"
        + Spelling.hint(input.name(), new TreeSet<>(inputsAskedFor))));
  }
}
