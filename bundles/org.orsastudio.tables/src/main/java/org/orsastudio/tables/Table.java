package org.orsastudio.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;

/**
 * Headers and at least one row of data. Immutable. Headers match whatever their case, accents, spaces and
 * punctuation.
 */
public final class Table {

  private final Location location;
  private final List<Column> columns;
  private final List<Row> rows;
  private final Map<String, Column> columnByRole;

  Table(Location location, List<Column> columns, List<Row> rows, Map<String, Column> columnByRole) {
    this.location = location;
    this.columns = columns;
    this.rows = rows;
    this.columnByRole = columnByRole;
  }

  /** The file as a whole, or its sheet. */
  public Location location() {
    return location;
  }

  /** In the file's order, without titles, blank rows and the totals row. */
  public List<Row> rows() {
    return rows;
  }

  /** In the file's order. */
  public List<Column> columns() {
    return columns;
  }

  /** As {@link #optionalColumn}, but refuses a table without the column. */
  public Column column(String role, String... aliases) {
    return optionalColumn(role, aliases).orElseThrow(() -> absent(role, columns,
        "; if one is meant, say which, as in columns (" + role + " \"…\") or --column " + role + "=…"));
  }

  /**
   * The column that the user assigned to a role, else the one named as the role, else the one named as an alias.
   * Refuses a table in which two columns fit equally. A column assigned to one role is not found for another.
   */
  public Optional<Column> optionalColumn(String role, String... aliases) {
    if (columnByRole.containsKey(role)) {
      return Optional.of(columnByRole.get(role));
    }
    List<Column> free = columns.stream().filter(column -> !columnByRole.containsValue(column)).toList();
    return only(role, free, List.of(role)).or(() -> only(role, free, Arrays.asList(aliases)));
  }

  /** Whether the user chose the column for this role, with {@link TableOptions#column}. */
  public boolean isAssigned(String role) {
    return columnByRole.containsKey(role);
  }

  /** Refuses a column assigned to any role but these, as a misspelt role would otherwise have no effect. */
  public void requireKnownRoles(String... roles) {
    List<String> known = Arrays.asList(roles);
    columnByRole.forEach((role, column) -> {
      if (!known.contains(role)) {
        throw new InputException(column.location(),
            column + " is given the unknown role '" + role + "'" + Spelling.hint(role, known));
      }
    });
  }

  /** The column whose header the user quoted. */
  public Column headed(String header) {
    return headed(header, columns);
  }

  static Column headed(String header, List<Column> columns) {
    return columns.stream().filter(column -> column.header().equals(header)).findFirst()
        .or(() -> only(header, columns, List.of(header))).orElseThrow(() -> absent(header, columns, ""));
  }

  private static Optional<Column> only(String role, List<Column> columns, List<String> names) {
    List<Column> found = columns.stream().filter(column -> names.stream().anyMatch(column::isNamed)).toList();
    if (found.size() > 1) {
      throw new InputException(found.get(1).location(), "the columns " + headers(found) + " could each be '" + role
          + "'; rename one, or say which column plays that role");
    }
    return found.stream().findFirst();
  }

  private static InputException absent(String name, List<Column> columns, String advice) {
    Location header = columns.get(0).location();
    return new InputException(new Location(header.file(), header.line(), 0),
        "no column '" + name + "'; the headers are " + headers(columns) + advice);
  }

  private static String headers(List<Column> columns) {
    return Text.list(columns.stream().map(Column::header).toList());
  }
}
