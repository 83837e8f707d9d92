package org.orsastudio.api.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Location;

/** A bound that should hold in each year of a span. Implemented by the product. */
public interface Constraint {

  /** How the value must stand to the bound. */
  enum Relation { AT_LEAST, AT_MOST, EQUAL }

  /** As written. */
  String text();

  /** The user's title for a statement of the appetite. */
  Optional<String> title();

  Location location();

  Relation relation();

  /** That of the value and the bound. */
  Unit unit();

  int firstYear();

  int lastYear();

  /** The share of simulated paths on which it must hold in all its years; empty if it is about one projection. */
  OptionalDouble probability();

  /** If not, {@link AnalysisRun#drivers} is enough to test it. */
  boolean readsFigures();

  /** NaN in a year in which a figure does not exist, such as a flow at the valuation date. That breaches nothing. */
  double value(Trial trial, int year);

  double bound(Trial trial, int year);
}
