package org.orsastudio.engine.capital;

import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.engine.explain.Derivation;
import org.orsastudio.engine.explain.Origin;
import org.orsastudio.engine.explain.YearWorkings;

/** A module whose capital the study gives as a formula, in place of the regime's calculation. */
final class EnteredCapital {

  private EnteredCapital() {
  }

  static Assessment compile(RegimeEntry entry, Range range, TreeCompiler standard) {
    RegimeEntry.Formula formula = entry.entered().orElseThrow();
    ParameterRecord record = entry.record();
    for (String name : formula.figures()) {
      if (standard.figure(name).isEmpty()) {
        throw new InputException(record.location(), "this reads " + name + ", which is not assessed");
      }
    }
    Header header = standard.surroundings().study().header();
    return new Assessment.Assessed("entered by the study: " + record.value(), position -> {
      double capital = formula.term().at((Term.Frame) position, position.index());
      if (!range.contains(capital)) {
        throw new InputException(record.location(), record.name() + " is " + Unit.MONEY.format(capital) + " in "
            + header.calendarYear(position.index()) + "; " + (Double.isNaN(capital)
            ? "a flow has no value at the valuation date, and underwriting risk is assessed before the investments, so"
                + " it can follow only drivers and the books' figures"
            : "it must be " + range.describe(Unit.MONEY)));
      }
      return capital;
    });
  }

  static Derivation explain(RegimeEntry entry, YearWorkings year) {
    return Derivation.input(Origin.of(entry.record()), "entered by the study",
        year.trace().drivers().reads(entry.entered().orElseThrow().term(), year.index(), false));
  }
}
