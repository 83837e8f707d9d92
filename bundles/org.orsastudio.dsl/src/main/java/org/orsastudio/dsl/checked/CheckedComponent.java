package org.orsastudio.dsl.checked;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Table;

/**
 * A curve, currency, holding or book, or the company.
 *
 * @param title the user's title, or else the name
 * @param arguments by parameter name; an optional parameter that was left out has none
 */
public record CheckedComponent(
    String name, String title, String kind, Location location, Map<String, Argument> arguments) implements Arguments {

  @Override
  public boolean has(Parameter parameter) {
    return arguments.containsKey(parameter.name());
  }

  @Override
  public boolean isWritten(Parameter parameter) {
    Argument argument = arguments.get(parameter.name());
    if (argument instanceof Argument.Numeric numeric) {
      return numeric.quantity().written().isPresent();
    }
    return argument instanceof Argument.Textual textual ? textual.written() : argument != null;
  }

  @Override
  public Driver driver(Parameter parameter) {
    return new Driver(get(parameter, Argument.Numeric.class).index());
  }

  @Override
  public Map<String, Parameter> members(Parameter family) {
    Map<String, Parameter> members = new TreeMap<>();
    String prefix = family.name() + ".";
    arguments.keySet().stream().filter(key -> key.startsWith(prefix)).map(key -> key.substring(prefix.length()))
        .forEach(member -> members.put(member, family.member(member)));
    return members;
  }

  @Override
  public double number(Parameter parameter) {
    return get(parameter, Argument.Numeric.class).quantity().central().in(0);
  }

  @Override
  public double planned(Parameter parameter, int year) {
    return get(parameter, Argument.Numeric.class).quantity().central().in(year);
  }

  @Override
  public Optional<Variation> variation(Parameter parameter) {
    return get(parameter, Argument.Numeric.class).variation();
  }

  /** The currency written with an amount, if any. */
  public Optional<String> currency(Parameter parameter) {
    return get(parameter, Argument.Numeric.class).currency();
  }

  @Override
  public String text(Parameter parameter) {
    return get(parameter, Argument.Textual.class).text();
  }

  @Override
  public Table table(Parameter parameter) {
    return get(parameter, Argument.Tabular.class).table();
  }

  public Argument.Document document(Parameter parameter) {
    return get(parameter, Argument.Document.class);
  }

  @Override
  public boolean isIncremental(Parameter parameter) {
    return get(parameter, Argument.Tabular.class).incremental();
  }

  @Override
  public Location location(Parameter parameter) {
    Argument argument = arguments.get(parameter.name());
    return argument == null ? location : argument.location();
  }

  private <T extends Argument> T get(Parameter parameter, Class<T> sort) {
    Argument argument = arguments.get(parameter.name());
    if (!sort.isInstance(argument)) {
      throw new IllegalArgumentException(name + " has no " + sort.getSimpleName() + " '" + parameter.name() + "'");
    }
    return sort.cast(argument);
  }
}
