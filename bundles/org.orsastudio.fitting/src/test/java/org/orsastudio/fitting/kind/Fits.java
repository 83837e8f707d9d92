package org.orsastudio.fitting.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Kind;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.fit.Estimate;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

/** Runs a kind as the product does, and reads its fit. Settings are {@code name=value}, in plain decimals. */
final class Fits {

  private record Context(Table data, boolean isIncremental, Arguments arguments) implements FitContext {
  }

  private record Settings(Map<String, String> written, Map<String, String> defaults) implements Arguments {

    @Override
    public boolean has(Parameter parameter) {
      return isWritten(parameter) || defaults.containsKey(parameter.name());
    }

    @Override
    public boolean isWritten(Parameter parameter) {
      return written.containsKey(parameter.name());
    }

    @Override
    public Driver driver(Parameter parameter) {
      throw new IllegalArgumentException("a fit has no drivers");
    }

    @Override
    public Map<String, Parameter> members(Parameter family) {
      return Map.of();
    }

    @Override
    public double number(Parameter parameter) {
      return Double.parseDouble(text(parameter));
    }

    @Override
    public String text(Parameter parameter) {
      return Objects.requireNonNull(written.getOrDefault(parameter.name(), defaults.get(parameter.name())));
    }

    @Override
    public Table table(Parameter parameter) {
      return csv(text(parameter));
    }

    @Override
    public boolean isIncremental(Parameter parameter) {
      return false;
    }

    @Override
    public Location location(Parameter parameter) {
      return Location.of("study.orsa");
    }
  }

  private Fits() {
  }

  static Table csv(String text) {
    return TableReader.read(text.getBytes(StandardCharsets.UTF_8), "data.csv", TableOptions.DEFAULT);
  }

  static Fit fit(ModelKind kind, String csv, String... settings) {
    return fit(kind, csv(csv), settings);
  }

  static Fit fit(ModelKind kind, Table data, String... settings) {
    Fit fit = kind.fit(new Context(data, false, arguments(kind, settings)));
    Stream<String> tables = fit.tables().stream().map(EstimateTable::name);
    assertThat(Stream.concat(fit.estimates().stream().map(Estimate::name), tables)).doesNotHaveDuplicates();
    return fit;
  }

  static Arguments arguments(Kind kind, String... settings) {
    Map<String, String> defaults = new HashMap<>();
    for (Parameter parameter : kind.parameters()) {
      parameter.defaultChoice().ifPresent(choice -> defaults.put(parameter.name(), choice));
      parameter.defaultNumber().ifPresent(number -> defaults.put(parameter.name(), Double.toString(number)));
    }
    Map<String, String> written = Arrays.stream(settings).map(setting -> setting.split("=", 2))
        .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    assertThat(kind.parameters().stream().map(Parameter::name)).doesNotHaveDuplicates().containsAll(written.keySet());
    return new Settings(written, defaults);
  }

  static void refuses(String cause, ModelKind kind, String csv, String... settings) {
    assertThatThrownBy(() -> fit(kind, csv, settings)).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }

  static Estimate estimate(Fit fit, String name) {
    return fit.estimates().stream().filter(estimate -> estimate.name().equals(name)).findFirst().orElseThrow();
  }

  static double value(Fit fit, String name) {
    return estimate(fit, name).value();
  }

  static void check(Fit fit, String name, double expected, double tolerance) {
    assertThat(value(fit, name)).as(name).isCloseTo(expected, within(tolerance));
  }

  static double cell(Fit fit, String name, Object key, String column) {
    EstimateTable table = fit.tables().stream().filter(found -> found.name().equals(name)).findFirst().orElseThrow();
    return table.rows().get(key.toString()).get(table.columns().indexOf(column));
  }

  static String warnings(Fit fit) {
    return fit.warnings().stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
  }
}
