package org.orsastudio.dsl.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;

/** The names of an expression that is evaluated during the projection: the assumptions, and the figures too. */
final class FigureNames implements Names {

  private final Assumptions assumptions;
  private final List<FigureDefinition> figures;
  private final List<String> figureNames;
  private final Diagnostics diagnostics;
  private final Set<String> read = new LinkedHashSet<>();
  private final ExpressionChecker expressions;

  FigureNames(Assumptions assumptions, List<FigureDefinition> figures, Diagnostics diagnostics) {
    this.assumptions = assumptions;
    this.figures = figures;
    this.figureNames = figures.stream().map(FigureDefinition::name).toList();
    this.diagnostics = diagnostics;
    this.expressions = new ExpressionChecker(this, assumptions.header(), diagnostics);
  }

  ExpressionChecker expressions() {
    return expressions;
  }

  /** The figures that the expressions checked so far read. */
  List<String> read() {
    return List.copyOf(read);
  }

  /** The unit of a figure that is named outright, which is then counted as read. */
  Unit unit(String figure, Location namedAt) {
    int index = figureNames.indexOf(figure);
    if (index < 0) {
      throw new InputException(namedAt, "unknown figure '" + figure + "'" + Spelling.hint(figure, figureNames));
    }
    read.add(figure);
    return switch (figures.get(index).measure()) {
      case RATIO -> Unit.SHARE;
      case NUMBER -> Unit.NUMBER;
      case BALANCE, FLOW -> Unit.MONEY;
    };
  }

  /** The user's own names come first, so that a figure added by a later release cannot change a study. */
  @Override
  public Optional<Value> find(String path, Location usedAt) {
    int index = figureNames.indexOf(path);
    Optional<Value> driver = assumptions.find(path, usedAt);
    if (index < 0) {
      return driver;
    }
    if (driver.isPresent()) {
      diagnostics.warning(usedAt, "'" + path + "' is read as the study's assumption, not as the figure of that name");
      return driver;
    }
    Unit unit = unit(path, usedAt);
    return Optional.of(new Value.Numeric(
        (frame, year) -> frame.figure(index, year), Dimension.of(unit, assumptions.header().currency())));
  }

  @Override
  public String hint(String path) {
    return Spelling.nearest(path, figureNames).isPresent() ? Spelling.hint(path, figureNames) : assumptions.hint(path);
  }
}
