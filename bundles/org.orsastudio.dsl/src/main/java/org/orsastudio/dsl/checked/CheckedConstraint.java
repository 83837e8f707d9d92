package org.orsastudio.dsl.checked;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Constraint;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.diagnostics.Location;

/**
 * A {@code require} line, or a statement of the appetite as an analysis sees it.
 *
 * @param figures those that it reads
 */
public record CheckedConstraint(
    String text, Optional<String> title, Location location, Term left, Relation relation, Term right, Unit unit,
    int firstYear, int lastYear, OptionalDouble probability, List<String> figures) implements Constraint {

  /** The relation of an operator. A strict bound is taken as the other, since a search stops just inside either. */
  public static Relation relation(String operator) {
    return operator.equals("=") ? Relation.EQUAL : operator.startsWith(">") ? Relation.AT_LEAST : Relation.AT_MOST;
  }

  @Override
  public boolean readsFigures() {
    return !figures.isEmpty();
  }

  @Override
  public double value(Trial trial, int year) {
    return left.at((Term.Frame) trial, year);
  }

  @Override
  public double bound(Trial trial, int year) {
    return right.at((Term.Frame) trial, year);
  }
}
