package org.orsastudio.dsl.check;

import java.util.HashMap;
import java.util.Map;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Named;

/** Refuses a name that is declared twice. */
final class UniqueNames {

  private final Map<String, Location> declared = new HashMap<>();
  private final Diagnostics diagnostics;

  UniqueNames(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  boolean claim(Named element) {
    return claim(element.getName(), Nodes.nameLocation(element));
  }

  /** Whether this is the name's first declaration. */
  boolean claim(String name, Location location) {
    Location first = declared.putIfAbsent(name, location);
    if (first != null) {
      diagnostics.error(location, "'" + name + "' is given twice; the first is at " + first);
    }
    return first == null;
  }
}
