package org.orsastudio.dsl.check;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Expression;
import org.orsastudio.model.core.Reference;
import org.orsastudio.model.regime.Assignment;
import org.orsastudio.model.regime.Grid;
import org.orsastudio.model.regime.GridRow;
import org.orsastudio.model.regime.Source;

/** Checks one assignment to a regime parameter against the parameter's declaration. */
final class RegimeEntryChecker {

  private static final String UNSOURCED = "Set by the study";

  private final Assumptions assumptions;

  RegimeEntryChecker(Assumptions assumptions) {
    this.assumptions = assumptions;
  }

  RegimeEntry check(Assignment assignment, String module, Parameter parameter, int layer) {
    String path = module + "." + parameter.name();
    Location location = Nodes.location(assignment);
    int keyCount = switch (parameter.type()) {
      case KEYED -> 1;
      case GRID, CORRELATION -> 2;
      default -> 0;
    };
    Grid grid = assignment.getGrid();
    if (keyCount == 2 && assignment.getKeys().isEmpty() && assignment.getValue() instanceof Reference reference
        && assumptions.expressions().check(reference) instanceof Value.Fitted fitted) {
      return new RegimeEntry(module, parameter.name(), layer, true, cells(fitted.table(), path, parameter, location),
          Optional.empty(), Optional.empty(), record(assignment, path));
    }
    int keysGiven = grid == null ? assignment.getKeys().size() : grid.getColumns().isEmpty() ? 1 : 2;
    if (keysGiven != keyCount || (grid != null && !assignment.getKeys().isEmpty())) {
      throw new InputException(location, path + List.of(" is a single value",
          " has one value a key: write " + parameter.name() + "[key] = …, or a grid without columns",
          " has rows and columns: write " + parameter.name() + "[row, column] = …, or a grid with columns")
          .get(keyCount));
    }
    Map<List<String>, Double> cells = new LinkedHashMap<>();
    Optional<String> text = Optional.empty();
    if (grid != null) {
      readGrid(grid, path, parameter, cells);
    } else if (parameter.type() == Parameter.Type.CHOICE || parameter.type() == Parameter.Type.TEXT) {
      Value value = assumptions.expressions().check(assignment.getValue());
      text = Optional.of(SlotChecker.text(value, parameter, path, location));
    } else {
      List<String> keys = assignment.getKeys().stream().map(RegimeEntryChecker::normalised).toList();
      path += keys.isEmpty() ? "" : keys.toString();
      double value = number(path, parameter, assignment.getValue());
      cells.put(keys, value);
      if (parameter.type() == Parameter.Type.CORRELATION) {
        cells.put(List.of(keys.get(1), keys.get(0)), value);
      }
    }
    return new RegimeEntry(module, parameter.name(), layer, grid != null, Collections.unmodifiableMap(cells), text,
        Optional.empty(), record(assignment, path));
  }

  private void readGrid(Grid grid, String path, Parameter parameter, Map<List<String>, Double> cells) {
    List<String> columns = grid.getColumns().stream().map(RegimeEntryChecker::normalised).toList();
    for (GridRow row : grid.getRows()) {
      int width = Math.max(1, columns.size());
      if (row.getCells().size() != width) {
        throw new InputException(
            Nodes.location(row), "the row has " + row.getCells().size() + " values where " + width + " are expected");
      }
      for (int column = 0; column < width; column++) {
        String key = normalised(row.getKey());
        List<String> keys = columns.isEmpty() ? List.of(key) : List.of(key, columns.get(column));
        if (cells.put(keys, number(path + keys, parameter, row.getCells().get(column))) != null) {
          throw new InputException(Nodes.location(row), path + keys + " is given twice");
        }
      }
    }
  }

  private static Map<List<String>, Double> cells(
      EstimateTable table, String path, Parameter parameter, Location location) {
    if (table.unit() != parameter.unit()) {
      throw new InputException(location, "wrong unit: each cell of " + path + " takes "
          + parameter.unit().description() + ", but this table holds " + table.unit().description());
    }
    Map<List<String>, Double> cells = new LinkedHashMap<>();
    table.rows().forEach((key, row) -> {
      for (int column = 0; column < row.size(); column++) {
        List<String> keys = List.of(key, table.columns().get(column));
        if (!parameter.range().contains(row.get(column))) {
          throw new InputException(location, path + keys + " would be " + table.unit().format(row.get(column))
              + "; it must be " + parameter.range().describe(table.unit()));
        }
        cells.put(keys, row.get(column));
      }
    });
    return Collections.unmodifiableMap(cells);
  }

  private double number(String path, Parameter parameter, Expression expression) {
    return assumptions.constant(path, parameter, expression).quantity().central().in(0);
  }

  /** 5 and 5.0 are one key. */
  private static String normalised(String key) {
    return key.matches("\\d+(\\.\\d+)?") ? new BigDecimal(key).stripTrailingZeros().toPlainString() : key;
  }

  static ParameterRecord record(Assignment assignment, String path) {
    Source source = assignment.getSource();
    ParameterRecord.Status status = source == null ? ParameterRecord.Status.ASSUMED : switch (source.getStatus()) {
      case ASSUMED -> ParameterRecord.Status.ASSUMED;
      case PUBLISHED_STUDY -> ParameterRecord.Status.PUBLISHED_STUDY;
      case REGULATION -> ParameterRecord.Status.REGULATION;
    };
    String citation = Stream.of(source == null ? null : source.getTitle(), assignment.getCitation())
        .filter(Objects::nonNull).collect(Collectors.joining(": "));
    String value = assignment.getGrid() == null ? Nodes.text(assignment.getValue()) : text(assignment.getGrid());
    return new ParameterRecord(path, value, status, citation.isEmpty() ? UNSOURCED : citation,
        !SourceFile.of(assignment).isShipped(), Optional.ofNullable(assignment.getValidFrom()),
        Nodes.location(assignment));
  }

  private static String text(Grid grid) {
    StringJoiner lines = new StringJoiner("\n");
    if (!grid.getColumns().isEmpty()) {
      lines.add("\t" + String.join("\t", grid.getColumns()));
    }
    for (GridRow row : grid.getRows()) {
      lines.add(row.getKey() + row.getCells().stream().map(cell -> "\t" + Nodes.text(cell))
          .collect(Collectors.joining()));
    }
    return lines.toString();
  }
}
