package org.orsastudio.engine.capital;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.math.CorrelationMatrix;

/** The parameters of one module that are in force at one date. */
final class DatedParameters implements RegimeParameters {

  private final CheckedModule module;
  private final Map<String, Map<List<String>, RegimeEntry>> inForce = new LinkedHashMap<>();

  DatedParameters(CheckedModule module, LocalDate date) {
    this.module = module;
    for (Parameter parameter : module.kind().parameters()) {
      inForce.put(parameter.name(), module.inForce(parameter.name(), date));
      if (parameter.isRequired() && !has(parameter)) {
        throw new InputException(
            module.location(), path(parameter) + " has no value at " + date + ". " + parameter.help());
      }
    }
  }

  /** The entries that give at least one value. */
  Set<RegimeEntry> entries() {
    return inForce.values().stream().flatMap(cells -> cells.values().stream()).collect(Collectors.toSet());
  }

  @Override
  public boolean has(Parameter parameter) {
    return !cells(parameter).isEmpty() || parameter.defaultNumber().isPresent()
        || parameter.defaultChoice().isPresent();
  }

  @Override
  public double number(Parameter parameter) {
    OptionalDouble given = find(parameter);
    return given.isPresent() ? given.getAsDouble() : parameter.defaultNumber().orElseThrow();
  }

  @Override
  public String text(Parameter parameter) {
    return Optional.ofNullable(cells(parameter).get(List.<String>of())).flatMap(RegimeEntry::text)
        .or(parameter::defaultChoice).orElseThrow();
  }

  @Override
  public List<String> columns(Parameter parameter) {
    return cells(parameter).keySet().stream().map(cell -> cell.get(1)).distinct().toList();
  }

  @Override
  public List<String> keys(Parameter parameter) {
    return cells(parameter).keySet().stream().map(cell -> cell.get(0)).distinct().toList();
  }

  @Override
  public OptionalDouble find(Parameter parameter, String... keys) {
    List<String> cell = List.of(keys);
    RegimeEntry entry = cells(parameter).get(cell);
    return entry == null ? OptionalDouble.empty() : OptionalDouble.of(requireNonNull(entry.cells().get(cell)));
  }

  @Override
  public double get(Parameter parameter, Location askedAt, String... keys) {
    return find(parameter, keys).orElseThrow(() -> {
      List<String> known = cells(parameter).keySet().stream().map(cell -> String.join(", ", cell)).toList();
      String wanted = String.join(", ", keys);
      return new InputException(
          askedAt, "the regime's " + path(parameter) + " has no '" + wanted + "'" + Spelling.hint(wanted, known));
    });
  }

  @Override
  public NavigableMap<Double, Double> byNumber(Parameter parameter, String... column) {
    NavigableMap<Double, Double> values = new TreeMap<>();
    for (String key : keys(parameter)) {
      if (!key.matches("\\d+(\\.\\d+)?")) {
        throw new InputException(
            location(parameter), "the keys of " + path(parameter) + " are numbers, not '" + key + "'");
      }
      String[] cell = Stream.concat(Stream.of(key), Arrays.stream(column)).toArray(String[]::new);
      values.put(Double.valueOf(key), get(parameter, location(parameter), cell));
    }
    return values;
  }

  @Override
  public CorrelationMatrix correlation(Parameter parameter, List<String> rows) {
    // The whole table is checked, so that a bad one is refused whichever rows a study happens to use.
    matrix(parameter, keys(parameter));
    return matrix(parameter, rows);
  }

  private CorrelationMatrix matrix(Parameter parameter, List<String> rows) {
    double[][] cells = new double[rows.size()][rows.size()];
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells.length; column++) {
        cells[row][column] = row == column ? find(parameter, rows.get(row), rows.get(row)).orElse(1)
            : get(parameter, location(parameter), rows.get(row), rows.get(column));
      }
    }
    try {
      return CorrelationMatrix.of(rows, cells);
    } catch (IllegalArgumentException invalid) {
      throw new InputException(
          location(parameter), path(parameter) + " is no correlation matrix: " + invalid.getMessage());
    }
  }

  private Map<List<String>, RegimeEntry> cells(Parameter parameter) {
    return requireNonNull(inForce.get(parameter.name()), "the kind does not declare this parameter");
  }

  /** The entry written last, which is the likeliest cause of a fault. */
  private Location location(Parameter parameter) {
    return cells(parameter).values().stream().max(Comparator.comparingInt(RegimeEntry::layer))
        .map(entry -> entry.record().location()).orElse(module.location());
  }

  private String path(Parameter parameter) {
    return module.figure() + "." + parameter.name();
  }
}
