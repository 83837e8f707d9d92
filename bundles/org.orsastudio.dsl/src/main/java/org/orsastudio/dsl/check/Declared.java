package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Component;
import org.orsastudio.model.core.Expression;

/** A component with a slot for each of its parameters, whose values are not yet checked. */
final class Declared {

  private static final String TABLE_PARAMETER = "from";

  private final String name;
  private final String title;
  private final String kind;
  private final Location location;
  private final Assumptions assumptions;
  private final Diagnostics diagnostics;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final Map<String, Parameter> families = new HashMap<>();

  Declared(String name, String title, String kind, List<Parameter> parameters, Location location,
      Assumptions assumptions, Diagnostics diagnostics) {
    this.name = name;
    this.title = title;
    this.kind = kind;
    this.location = location;
    this.assumptions = assumptions;
    this.diagnostics = diagnostics;
    for (Parameter parameter : parameters) {
      if (parameter.is(Parameter.Trait.FAMILY)) {
        families.put(parameter.name(), parameter);
      } else {
        declare(parameter);
      }
    }
  }

  String name() {
    return name;
  }

  private void declare(Parameter parameter) {
    slots.put(parameter.name(), assumptions.declare(name + "." + parameter.name(), parameter, location));
  }

  /** Takes the values that a declaration gives. */
  void write(Component component) {
    if (component.getTable() != null) {
      Slot slot = slots.get(TABLE_PARAMETER);
      if (slot == null) {
        diagnostics.error(Nodes.location(component.getTable()), kind + " is not read from a table");
      } else {
        slot.table = component.getTable();
        slot.location = Nodes.location(component.getTable());
      }
    }
    component.getSettings().forEach(setting -> write(setting.getName(), setting.getValue(), Nodes.location(setting)));
  }

  void write(String parameter, Expression value, Location writtenAt) {
    String[] parts = parameter.split("\\.", 2);
    Parameter family = families.get(parts[0]);
    if (family != null && parts.length == 2 && !slots.containsKey(parameter)) {
      declare(family.member(parts[1]));
    }
    Slot slot = slots.get(parameter);
    if (slot == null) {
      List<String> known = Stream.concat(slots.keySet().stream(),
          families.keySet().stream().sorted().map(prefix -> prefix + "." + (parts.length == 2 ? parts[1] : "…")))
              .toList();
      diagnostics.error(writtenAt, kind + " has no parameter '" + parameter + "'" + Spelling.hint(parameter, known));
    } else if (slot.isWritten()) {
      diagnostics.error(writtenAt, slot.path + " is given twice; the first is at " + slot.location);
    } else {
      slot.write(value);
    }
  }

  /** Checks every value. The component is whole only if no error was added. */
  CheckedComponent check() {
    return check(diagnostics);
  }

  /** Checks every value, and throws if any is at fault. */
  CheckedComponent whole() {
    Diagnostics found = new Diagnostics();
    CheckedComponent component = check(found);
    found.throwIfErrors();
    return component;
  }

  private CheckedComponent check(Diagnostics found) {
    Map<String, Argument> arguments = new HashMap<>();
    slots.forEach((parameter, slot) -> {
      if (!slot.isAbsent()) {
        found.check(() -> arguments.put(parameter, requireNonNull(assumptions.resolve(slot).argument())));
      }
    });
    return new CheckedComponent(name, title, kind, location, Map.copyOf(arguments));
  }
}
