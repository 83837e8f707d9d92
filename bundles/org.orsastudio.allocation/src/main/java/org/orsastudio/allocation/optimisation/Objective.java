package org.orsastudio.allocation.optimisation;

import java.util.Optional;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.StandardFigure;

/**
 * What an optimisation reads of a trial, all at one year end.
 *
 * @param figure the one sought; empty for the return on capital or the profit
 */
record Objective(
    Word word, Unit unit, boolean maximised, int year, Optional<Figure> figure, Word capitalWord, Figure capital) {

  static final Word RARORAC = new Word("rarorac", "RARORAC");
  static final Word PROFIT = new Word("profit", "Expected profit");

  /** Before tax, over the year that follows. */
  double profit(Trial trial) {
    return trial.get(StandardFigure.RESULT_BEFORE_TAX.figure(), year + 1);
  }

  double capital(Trial trial) {
    return trial.get(capital, year);
  }

  double rarorac(Trial trial) {
    return capital(trial) > 0 ? profit(trial) / capital(trial) : Double.NaN;
  }

  double value(Trial trial) {
    return figure.map(sought -> trial.get(sought, year))
        .orElseGet(() -> word.equals(RARORAC) ? rarorac(trial) : profit(trial));
  }

  /** The higher the better. */
  double score(Trial trial) {
    return maximised ? value(trial) : -value(trial);
  }
}
