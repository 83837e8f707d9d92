package org.orsastudio.dsl.check;

import java.util.Optional;
import org.orsastudio.diagnostics.Location;

/** The names that an expression may use where it stands. */
interface Names {

  /** Empty if nothing has that name. */
  Optional<Value> find(String path, Location usedAt);

  /** The end of a message about a name that was not found. */
  String hint(String path);
}
