package org.orsastudio.dsl.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.checked.CheckedAnalysis;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Expression;
import org.orsastudio.model.scenario.Analysis;
import org.orsastudio.model.scenario.Move;
import org.orsastudio.model.scenario.ScenarioPackage;

/** Checks sensitivities, limits and reverse stress tests. */
final class AnalysisChecker {

  private final Assumptions assumptions;
  private final Header header;
  private final ChangeChecker changes;
  private final Supplier<FigureNames> names;
  private final Diagnostics diagnostics;

  AnalysisChecker(
      Assumptions assumptions, ChangeChecker changes, Supplier<FigureNames> names, Diagnostics diagnostics) {
    this.assumptions = assumptions;
    this.header = assumptions.header();
    this.changes = changes;
    this.names = names;
    this.diagnostics = diagnostics;
  }

  List<CheckedAnalysis> check(List<Analysis> analyses) {
    return analyses.stream().filter(new UniqueNames(diagnostics)::claim)
        .flatMap(analysis -> diagnostics.attempt(() -> check(analysis)).stream()).toList();
  }

  private CheckedAnalysis check(Analysis analysis) {
    CheckedAnalysis.Sort sort = CheckedAnalysis.Sort.valueOf(analysis.getSort().name());
    Location location = Nodes.location(analysis, ScenarioPackage.Literals.ANALYSIS__FIGURE);
    Unit unit = names.get().unit(analysis.getFigure(), location);
    OptionalInt year = analysis.getYear() == null
        ? OptionalInt.empty() : OptionalInt.of(Span.year(header, analysis.getYear(), location));
    OptionalDouble target = analysis.getTarget() == null ? OptionalDouble.empty()
        : OptionalDouble.of(constant(assumptions,
            assumptions.expressions().in(unit, analysis.getFigure(), analysis.getTarget()), analysis.getTarget()));
    boolean joint = sort == CheckedAnalysis.Sort.REVERSE && analysis.getMoves().size() > 1;
    if (analysis.getMoves().isEmpty() || (!joint && !analysis.getCorrelations().isEmpty())) {
      throw new InputException(Nodes.nameLocation(analysis), analysis.getMoves().isEmpty()
          ? "it needs something to move" : "correlations are for a reverse stress that moves several drivers");
    }
    List<CheckedAnalysis.Lever> levers = new ArrayList<>();
    for (Move move : analysis.getMoves()) {
      if (move.getSize() == null && (joint || sort == CheckedAnalysis.Sort.SENSITIVITY)) {
        throw new InputException(Nodes.location(move),
            "say 'by' how much it moves: " + (joint ? "one standard deviation" : "the swing either way"));
      }
      levers.add(lever(move, year));
    }
    return new CheckedAnalysis(
        sort, analysis.getName(), Objects.requireNonNullElse(analysis.getTitle(), analysis.getName()),
        analysis.getFigure(), year, target, List.copyOf(levers),
        Correlations.of(levers.stream().map(CheckedAnalysis.Lever::name).toList(), analysis.getCorrelations(),
            assumptions), location);
  }

  /**
   * A move is relative, but for a curve, a driver that is 0, and a size in basis points or in the driver's own unit. It
   * starts in the first plan year unless the analysis looks at the valuation date.
   */
  private CheckedAnalysis.Lever lever(Move move, OptionalInt observed) {
    Location location = Nodes.location(move);
    boolean isCurve = changes.isCurve(move.getDriver());
    ChangeChecker.Target target =
        changes.target(move.getDriver() + (isCurve ? "." + MarketParameters.SHIFT.name() : ""), location);
    Span span = span(header, move, target, observed);
    Expression size = move.getSize();
    boolean relative = !isCurve && target.quantity().central().in(span.first()) != 0 && (size == null
        || (assumptions.expressions().certain(size).dimension().fits(Unit.SHARE) && !ChangeChecker.isInPoints(size)));
    OptionalDouble amount = OptionalDouble.empty();
    if (size != null) {
      amount = OptionalDouble.of(constant(assumptions, relative ? assumptions.expressions().in(Unit.SHARE, "'by'", size)
          : ChangeChecker.level(size, true, target, assumptions.expressions()), size));
      if (amount.getAsDouble() <= 0) {
        throw new InputException(Nodes.location(size), "the size of a move is above 0; it is tried both ways");
      }
    }
    return new CheckedAnalysis.Lever(move.getDriver(), target.index(), relative,
        relative || target.isPercentage() ? Unit.SHARE : unit(target, location), amount, span.first(), span.last(),
        span.text(header), location);
  }

  static Span span(Header header, Move move, ChangeChecker.Target target, OptionalInt observed) {
    Parameter parameter = target.slot().parameter;
    int start = Math.min(1, observed.orElse(1));
    return move.getFirstYear() != null
        ? Span.of(header, move.getFirstYear(), move.isContinuing(), move.getLastYear(), Nodes.location(move))
        : new Span(start, parameter != null && parameter.is(Parameter.Trait.YEARLY_MOVE) ? start : header.horizon());
  }

  private static Unit unit(ChangeChecker.Target target, Location location) {
    Parameter parameter = target.slot().parameter;
    return parameter != null ? parameter.unit() : Stream.of(Unit.NUMBER, Unit.MONEY, Unit.MONEY_PER_YEAR, Unit.COUNT)
        .filter(target.dimension()::fits).findFirst()
        .orElseThrow(() -> new InputException(location, "move this driver by a percentage"));
  }

  static double constant(Assumptions assumptions, Term term, Expression written) {
    Yearly values = assumptions.finite(term, Nodes.location(written));
    if (!values.isConstant()) {
      throw new InputException(Nodes.location(written), "this is one number, and cannot vary by year");
    }
    return values.in(0);
  }
}
