package org.orsastudio.engine.capital;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.engine.explain.Derivation;

/** The formulas that a step offers for its figures. They are gathered as it is compiled, and only kept. */
final class Statements {

  /** A module, with the date of its parameters. */
  record Dated(CheckedModule module, LocalDate date) {
  }

  /** Null for a step that is no module. */
  final @Nullable Dated source;
  final Basis basis;
  /** Ends the labels of figures that are left out of the results, as in ", before reinsurance". */
  final String terms;
  /** Those that it sets beside its own. */
  final Map<Figure, FigureDefinition> defined = new LinkedHashMap<>();
  final Map<Figure, Function<StepWorkings, Derivation>> details = new HashMap<>();
  @Nullable Function<StepWorkings, Derivation> own;

  Statements(@Nullable Dated source, Basis basis, String terms) {
    this.source = source;
    this.basis = basis;
    this.terms = terms;
  }

  /** For a step that is no module. */
  static Statements of(Function<StepWorkings, Formula> formula) {
    Statements statements = new Statements(null, Basis.STANDARD, "");
    statements.own = formula.andThen(Derivation::of);
    return statements;
  }
}
