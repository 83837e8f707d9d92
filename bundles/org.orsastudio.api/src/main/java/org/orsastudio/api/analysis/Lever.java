package org.orsastudio.api.analysis;

import java.util.OptionalDouble;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Location;

/** A driver that an analysis may move between two bounds. Implemented by the product. */
public interface Lever {

  /** As written. */
  String name();

  /** The title of the holding, book or assumption that it is known by, or else its name. */
  String title();

  Location location();

  /** That of its values: a share if they are changes relative to the plan. */
  Unit unit();

  double lowest();

  double highest();

  /** The amount written after {@code by}. */
  OptionalDouble step();

  /** Its value in the central plan, in the first year of the move; 0 for a relative change. */
  double planned();

  Change at(double value);

  /** That change as a scenario's line, such as {@code from 2025: listed.weight = 12%}. */
  String stress(double value);
}
