package org.orsastudio.report.workbook;

import java.util.List;
import java.util.stream.Collectors;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;

/** One of Solvency II's quantitative reporting templates. Its rows and columns are in the file named by its code. */
interface Template {

  String code();

  /** Fills the cells of one year end. */
  void fill(Cells cells);

  /** Whether the regime is Solvency II or one built on it, which its tiers of own funds and its tree show. */
  static boolean appliesTo(Results results) {
    return results.definitions().stream().map(FigureDefinition::name).collect(Collectors.toSet())
        .containsAll(List.of("own_funds.tier_1", "own_funds.tier_3", "bscr", "scr.market", "scr.non_life", "mcr"));
  }
}
