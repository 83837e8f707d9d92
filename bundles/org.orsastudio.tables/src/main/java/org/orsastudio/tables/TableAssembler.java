package org.orsastudio.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;

/** Makes a table of a grid: finds the header, checks the shape and applies the user's filters and roles. */
final class TableAssembler {

  private static final int MOST_RAGGED_ROWS_NAMED = 50;

  private final Grid grid;
  private final Line header;
  private final Diagnostics problems = new Diagnostics();

  private TableAssembler(Grid grid, Line header) {
    this.grid = grid;
    this.header = header;
  }

  static Table assemble(Grid grid, TableOptions options) {
    List<Line> lines = grid.lines();
    if (lines.isEmpty()) {
      throw new InputException(grid.location(), grid.isWorkbook() ? "the sheet is empty" : "the file is empty");
    }
    int header = HeaderFinder.find(lines);
    return new TableAssembler(grid, lines.get(header)).table(lines.subList(header + 1, lines.size()), options);
  }

  private Table table(List<Line> below, TableOptions options) {
    if (below.isEmpty()) {
      throw new InputException(grid.location(header.number(), 0), "there are no rows below the header");
    }
    Conventions conventions = new Conventions(below, grid.source(), options);
    List<Line> above = below.subList(0, below.size() - 1);
    List<Line> data = !above.isEmpty() && Totals.closes(above, below.get(above.size()), conventions) ? above : below;
    List<Column> unfiltered = columns(data);
    checkDuplicates(unfiltered);
    checkShape(data);
    problems.throwIfErrors();

    List<Line> kept = filter(data, unfiltered, options.filters());
    kept.stream().filter(Totals::isLabelled).forEach(line -> problems.error(
        grid.location(line.number(), Totals.labelIndex(line) + 1), "this row is labelled as a total, but is not a last"
            + " row that adds up the others; delete it, or rename it if it is data"));
    List<Column> columns = columns(kept);
    Map<String, Column> columnByRole = new TreeMap<>();
    options.headerByRole().forEach((role, name) ->
        problems.check(() -> columnByRole.put(role, Table.headed(name, columns))));
    problems.throwIfErrors();
    List<Row> rows = kept.stream().map(line -> new Row(line, grid.location(line.number(), 0), conventions)).toList();
    return new Table(grid.location(), columns, rows, columnByRole);
  }

  /** Leaves out margins: columns with neither header nor content. */
  private List<Column> columns(List<Line> lines) {
    return IntStream.range(0, header.extent())
        .filter(index -> !header.cell(index).isBlank() || lines.stream().anyMatch(line -> !line.cell(index).isBlank()))
        .mapToObj(index ->
            new Column(header.cell(index).text(), index, grid.location(header.number(), index + 1), lines))
        .toList();
  }

  private void checkDuplicates(List<Column> columns) {
    Map<String, Column> seen = new HashMap<>();
    for (Column column : columns) {
      Column earlier = column.identity().isEmpty() ? null : seen.putIfAbsent(column.identity(), column);
      if (earlier != null) {
        problems.error(column.location(), "duplicate header " + Text.quote(column.header()) + ": column "
            + (earlier.index() + 1) + " is " + Text.quote(earlier.header()));
      }
    }
  }

  private void checkShape(List<Line> data) {
    // Some exports end every row with a delimiter. One row alone that does so has its cells shifted.
    boolean uniform = data.stream().allMatch(line -> line.cells().size() == data.get(0).cells().size());
    List<Diagnostic> ragged = new ArrayList<>();
    for (Line line : data) {
      raggedness(line, uniform).ifPresent(ragged::add);
      if (ragged.size() > MOST_RAGGED_ROWS_NAMED) {
        ragged.set(MOST_RAGGED_ROWS_NAMED,
            Diagnostic.error(grid.location(line.number(), 0), "more rows from here on do not fit the header"));
        break;
      }
    }
    problems.addAll(ragged);
  }

  private Optional<Diagnostic> raggedness(Line line, boolean uniform) {
    int size = line.cells().size();
    boolean beyondHeader = line.extent() > header.extent();
    if (grid.isWorkbook()) {
      return beyondHeader ? fault(line, line.extent(), "this cell has no header above it") : Optional.empty();
    }
    boolean tooLong = beyondHeader || (size > header.cells().size() && !uniform);
    // The rows of a wide triangle may stop early, under headers that number periods.
    boolean tooShort = IntStream.range(size, header.extent())
        .anyMatch(index -> header.cell(index).text().chars().noneMatch(Character::isDigit));
    if (!tooLong && !tooShort) {
      return Optional.empty();
    }
    String counts = "this row has " + size + (size == 1 ? " cell" : " cells") + " and the header on line "
        + header.number() + " has " + header.extent();
    return tooLong
        ? fault(line, header.extent() + 1, counts + "; put quotes around a cell that holds the delimiter, or set the"
            + " option delimiter")
        : fault(line, size + 1, counts);
  }

  private Optional<Diagnostic> fault(Line line, int column, String message) {
    return Optional.of(Diagnostic.error(grid.location(line.number(), column), message));
  }

  private static List<Line> filter(List<Line> data, List<Column> columns, List<TableOptions.Filter> filters) {
    List<Line> kept = data;
    for (TableOptions.Filter filter : filters) {
      Column column = Table.headed(filter.header(), columns);
      List<Line> matching = kept.stream().filter(line -> line.cell(column.index()).text().equals(filter.value()))
          .toList();
      if (matching.isEmpty()) {
        List<String> present = kept.stream().map(line -> line.cell(column.index()).text()).distinct().toList();
        throw new InputException(column.location(), "no row" + (kept.size() < data.size() ? " selected so far" : "")
            + " has " + Text.quote(filter.value()) + " in " + column + "; the values are " + Text.list(present));
      }
      kept = matching;
    }
    return kept;
  }
}
