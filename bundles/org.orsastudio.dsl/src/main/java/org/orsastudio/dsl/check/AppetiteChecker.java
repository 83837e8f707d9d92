package org.orsastudio.dsl.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedStatement;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Expression;
import org.orsastudio.model.scenario.Appetite;
import org.orsastudio.model.scenario.ScenarioPackage;
import org.orsastudio.model.scenario.Statement;

/** Checks the statements of the risk appetite. */
final class AppetiteChecker {

  private final Assumptions assumptions;
  private final Supplier<FigureNames> names;
  private final boolean simulates;
  private final Diagnostics diagnostics;

  AppetiteChecker(Assumptions assumptions, Supplier<FigureNames> names, boolean simulates, Diagnostics diagnostics) {
    this.assumptions = assumptions;
    this.names = names;
    this.simulates = simulates;
    this.diagnostics = diagnostics;
  }

  List<CheckedStatement> check(List<Appetite> blocks) {
    return blocks.stream().flatMap(block -> block.getStatements().stream())
        .flatMap(statement -> diagnostics.attempt(() -> check(statement)).stream()).toList();
  }

  private CheckedStatement check(Statement statement) {
    Header header = assumptions.header();
    Location location = Nodes.location(statement, ScenarioPackage.Literals.STATEMENT__FIGURE);
    Unit unit = names.get().unit(statement.getFigure(), location);
    Yearly bound = assumptions.finite(
        assumptions.expressions().in(unit, statement.getFigure(), statement.getBound()),
            Nodes.location(statement.getBound()));
    Span span = statement.getYear() == null
        ? new Span(0, header.horizon()) : Span.of(header, statement.getYear(), false, null, location);
    String text = statement.getFigure() + " " + statement.getOperator() + " " + Nodes.text(statement.getBound())
        + (statement.getYear() == null ? " in every year" : " in " + statement.getYear());
    OptionalDouble probability = OptionalDouble.empty();
    if (statement.getProbability() != null) {
      Expression written = statement.getProbability();
      probability =
          OptionalDouble.of(assumptions.expressions().in(Unit.SHARE, "a probability", written).at(assumptions, 0));
      if (probability.getAsDouble() <= 0 || probability.getAsDouble() >= 1) {
        throw new InputException(Nodes.location(written), "a probability lies between 0% and 100%, both excluded");
      }
      if (!simulates) {
        diagnostics.warning(location, "this statement is not assessed: a probability needs a 'simulation' block");
      }
      text += " with probability " + Nodes.text(written);
    }
    return new CheckedStatement(text, Optional.ofNullable(statement.getTitle()), statement.getFigure(),
        statement.getOperator(), bound, span.first(), span.last(), probability, location);
  }
}
