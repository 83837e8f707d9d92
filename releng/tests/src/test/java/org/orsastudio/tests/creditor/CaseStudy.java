package org.orsastudio.tests.creditor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.StudyFolder;

/** The example, and the printed tables of the published study whose plan it holds. They keep that study's errors. */
final class CaseStudy {
  static final Path EXAMPLE = StudyFolder.ROOT.resolve("examples/creditor");
  static final Path PRINTED = StudyFolder.ROOT.resolve("releng/tests/src/test/resources/creditor");

  /** A printed row. A column whose header ends in pct is read as a decimal. */
  record Line(Table table, Row row) {
    String text(String column) {
      return row.text(table.column(column));
    }

    double number(String column) {
      return row.number(table.column(column));
    }

    int year() {
      return (int) number("year");
    }

    String book(String cover) {
      return text("country").toLowerCase(Locale.ROOT) + "_" + cover;
    }

    String book() {
      return book(text("cover"));
    }

    @Override
    public String toString() {
      return row.location().toString();
    }
  }

  private CaseStudy() {
  }

  static Plan compile(String... settings) {
    return new Engine(Plugins.catalog()).compile(EXAMPLE.resolve("study.orsa"), List.of(settings));
  }

  static Outcome project(String... settings) {
    return new Outcome(compile(settings).run(RunOptions.asDeclared().withPaths(0).withoutAnalyses()));
  }

  static Outcome analyse(String... settings) {
    return new Outcome(compile(settings).run(RunOptions.asDeclared().withPaths(0)));
  }

  static List<Line> printed(String name) {
    Table table = TableReader.read(PRINTED.resolve(name + ".csv"), name, TableOptions.DEFAULT);
    return table.rows().stream().map(row -> new Line(table, row)).toList();
  }

  static Line input(String book, int year) {
    return printed("plan_inputs").stream().filter(line -> line.book().equals(book) && line.year() == year).findFirst()
        .orElseThrow();
  }

  /** Last year's exposure over this year's, which the study takes as 1 in its first year. */
  static double exposureRatio(String book, int year) {
    return input(book, Math.max(2017, year - 1)).number("exposure") / input(book, year).number("exposure");
  }
}
