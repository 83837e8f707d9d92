package org.orsastudio.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

/** The options of {@code orsa reserve} as a method's arguments, checked against its parameters. */
final class ReserveArguments implements Arguments {

  private final Subcommand command;
  private final Location location;
  private final Map<Parameter, String> written = new HashMap<>();

  ReserveArguments(Subcommand command, Location location) {
    this.command = command;
    this.location = location;
  }

  static String option(Parameter parameter) {
    return "--" + parameter.name().replace('_', '-');
  }

  /** Takes a value as typed, or refuses it as a misuse. A choice may have hyphens for underscores. */
  void put(Parameter parameter, String value) {
    boolean choice = parameter.type() == Parameter.Type.CHOICE;
    written.put(parameter, choice ? value.replace('-', '_') : value);
    if (choice) {
      command.requireAmong(option(parameter), value.replace('_', '-'),
          parameter.choices().stream().map(name -> name.replace('_', '-')).toList());
    } else if (parameter.type() == Parameter.Type.CONSTANT) {
      double number = number(parameter);
      boolean whole = parameter.is(Parameter.Trait.WHOLE);
      if (!parameter.range().contains(number) || (whole && number != Math.rint(number))) {
        throw command.misuse(option(parameter) + " is " + value + ", but must be " + (whole ? "a whole number, " : "")
            + parameter.range().describe(parameter.unit()));
      }
    }
  }

  @Override
  public boolean has(Parameter parameter) {
    return isWritten(parameter) || parameter.defaultNumber().isPresent() || parameter.defaultChoice().isPresent();
  }

  @Override
  public boolean isWritten(Parameter parameter) {
    return written.containsKey(parameter);
  }

  @Override
  public Driver driver(Parameter parameter) {
    throw new IllegalArgumentException("a reserving method has no driver " + parameter.name());
  }

  @Override
  public double number(Parameter parameter) {
    if (!isWritten(parameter)) {
      return parameter.defaultNumber().orElseThrow();
    }
    String text = text(parameter);
    boolean percent = parameter.unit() == Unit.SHARE && text.endsWith("%");
    try {
      BigDecimal number = new BigDecimal(text.substring(0, text.length() - (percent ? 1 : 0)).replace("_", ""));
      return number.scaleByPowerOfTen(percent ? -2 : 0).doubleValue();
    } catch (NumberFormatException malformed) {
      throw command.misuse(option(parameter) + " is '" + text + "', which is not a number");
    }
  }

  @Override
  public String text(Parameter parameter) {
    String value = written.get(parameter);
    return value == null ? parameter.defaultChoice().orElseThrow() : value;
  }

  @Override
  public Table table(Parameter parameter) {
    return TableReader.read(Path.of(text(parameter)), text(parameter), TableOptions.DEFAULT);
  }

  @Override
  public boolean isIncremental(Parameter parameter) {
    throw new IllegalArgumentException("a reserving method has no triangle " + parameter.name());
  }

  @Override
  public Location location(Parameter parameter) {
    return location;
  }
}
