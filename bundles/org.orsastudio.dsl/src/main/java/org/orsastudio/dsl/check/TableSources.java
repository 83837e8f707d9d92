package org.orsastudio.dsl.check;

import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.check.Dimension.Base;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.TablePair;
import org.orsastudio.model.core.TableSource;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;

/** Reads the tables that a study names. */
final class TableSources {

  private TableSources() {
  }

  static Table read(TableSource source) {
    return load(source).table();
  }

  static Argument.Document load(TableSource source) {
    TableOptions options = TableOptions.DEFAULT;
    for (TablePair option : source.getOptions()) {
      try {
        options = options.with(option.getKey(), option.getValue());
      } catch (IllegalArgumentException refused) {
        throw new InputException(Nodes.location(option), String.valueOf(refused.getMessage()));
      }
    }
    for (TablePair header : source.getHeaders()) {
      options = options.column(header.getKey(), header.getValue());
    }
    for (TablePair filter : source.getFilters()) {
      options = options.where(filter.getKey(), filter.getValue());
    }
    Location namedAt = Nodes.location(source);
    Path file = SourceFile.of(source).resolve(source.getPath(), namedAt);
    byte[] content = StudyFiles.of(source).inputs().read(file, namedAt);
    return new Argument.Document(() -> content, file.toString(), options, namedAt);
  }

  /** The cells of one column by calendar year. A cell is a percentage if it says so, and otherwise a plain number. */
  static NavigableMap<Integer, Value.Numeric> byYear(Table table, String header) {
    table.requireKnownRoles("year");
    Column years = table.column("year", "année", "exercice");
    Column values = table.headed(header);
    NavigableMap<Integer, Value.Numeric> cells = new TreeMap<>();
    Diagnostics diagnostics = new Diagnostics();
    for (Row row : table.rows()) {
      diagnostics.check(() -> {
        double value = row.number(values);
        Dimension unit = row.isPercentage(values) ? Dimension.of(Base.SHARE) : Dimension.ofBare(value);
        if (cells.put(row.integer(years), new Value.Numeric((frame, year) -> value, unit)) != null) {
          throw new InputException(row.location(years), "the year " + row.integer(years) + " is given twice");
        }
      });
    }
    diagnostics.throwIfErrors();
    return cells;
  }
}
