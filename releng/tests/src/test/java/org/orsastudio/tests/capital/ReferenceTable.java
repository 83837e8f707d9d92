package org.orsastudio.tests.capital;

import java.util.List;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;
import org.orsastudio.tests.StudyFolder;

/** A file of the reference data. */
record ReferenceTable(Table table) {

  static ReferenceTable of(String file) {
    return new ReferenceTable(TableReader.read(StudyFolder.reference(file), file, TableOptions.DEFAULT));
  }

  List<Row> where(String column, String value) {
    return table.rows().stream().filter(row -> text(row, column).equals(value)).toList();
  }

  String text(Row row, String column) {
    return row.text(table.column(column));
  }

  double number(Row row, String column) {
    return row.number(table.column(column));
  }
}
