package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** Builds a table with a figure in each row and a calendar year in each column. */
final class YearTable {

  private static final double LABEL_WIDTH_MM = 56;

  private final ReportContext report;
  private final int firstYear;
  private final List<Row> rows = new ArrayList<>();

  YearTable(ReportContext report, int firstYear) {
    this.report = report;
    this.firstYear = firstYear;
  }

  YearTable amount(ScenarioResult scenario, String figure, Emphasis emphasis, int depth) {
    return amount(report.label(figure), scenario, figure, emphasis, depth);
  }

  YearTable amount(String label, ScenarioResult scenario, String figure, Emphasis emphasis, int depth) {
    return add(label, emphasis, depth, report.values(scenario, figure),
        value -> Cell.of(report.numbers().amount(value)));
  }

  /** An amount that is left out if it is exactly zero in every year. */
  YearTable minorAmount(String label, ScenarioResult scenario, String figure, int depth) {
    boolean nil = report.values(scenario, figure).stream().skip(firstYear)
        .allMatch(value -> value.isPresent() && value.getAsDouble() == 0);
    return nil ? this : amount(label, scenario, figure, Emphasis.NONE, depth);
  }

  YearTable ratio(ScenarioResult scenario, String figure, Emphasis emphasis) {
    return ratio(report.label(figure), scenario, figure, emphasis);
  }

  /** A ratio of cover, marked where it is below 100%. */
  YearTable ratio(String label, ScenarioResult scenario, String figure, Emphasis emphasis) {
    return add(label, emphasis, 0, report.values(scenario, figure),
        value -> Cell.of(report.numbers().ratio(value), Standing.tone(value)));
  }

  /** A line of text across all the years. */
  void remark(String remark, int depth) {
    rows.add(new Row(Emphasis.NONE, depth, List.of(Cell.of(remark, Tone.QUIET))));
  }

  /** The table in as many parts as the page needs, each with the unit of amounts in its corner. */
  List<Table> tables() {
    return tables(report.numbers().unit());
  }

  List<Table> tables(String corner) {
    List<String> years = report.years();
    return WideTable.split(corner, LABEL_WIDTH_MM, years.subList(firstYear, years.size()), rows);
  }

  private YearTable add(
      String label, Emphasis emphasis, int depth, List<OptionalDouble> values, Function<OptionalDouble, Cell> cell) {
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(label)));
    values.stream().skip(firstYear).map(cell).forEach(cells::add);
    rows.add(new Row(emphasis, depth, cells));
    return this;
  }
}
