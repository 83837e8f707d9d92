package org.orsastudio.dsl.check;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Expression;
import org.orsastudio.model.core.TableSource;

/** A place that holds a value: an assumption, or one parameter of one component. */
final class Slot {

  final String path;
  /** Null for an assumption, whose unit is that of its value. */
  final @Nullable Parameter parameter;
  /** The paths that its expression refers to. */
  final Set<Slot> references = new LinkedHashSet<>();
  /** The value, or the declaration that lacks one. */
  Location location;
  @Nullable Expression expression;
  /** The table after 'from', which stands in for an expression. */
  @Nullable TableSource table;
  boolean used;

  Slot(String path, @Nullable Parameter parameter, Location location) {
    this.path = path;
    this.parameter = parameter;
    this.location = location;
  }

  void write(Expression value) {
    expression = value;
    location = Nodes.location(value);
  }

  boolean isWritten() {
    return expression != null || table != null;
  }

  /** Whether it is an optional parameter that was left out. */
  boolean isAbsent() {
    return !isWritten() && parameter != null && parameter.is(Parameter.Trait.OPTIONAL);
  }
}
