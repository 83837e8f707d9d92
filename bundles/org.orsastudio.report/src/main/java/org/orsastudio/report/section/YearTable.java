package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** Builds a table with a figure in each row and a calendar year in each column. */
final class YearTable {

  static final double LABEL_WIDTH_MM = 56;
  static final int LONGEST_IN_FULL = 12;
  private static final int MOST_OF_A_LONG_PLAN = 7;

  private final ReportContext report;
  private final List<Integer> years;
  private final List<Row> rows = new ArrayList<>();

  YearTable(ReportContext report, int firstYear) {
    this(report, shownYears(report.results().horizon()).stream().filter(year -> year >= firstYear).toList());
  }

  private YearTable(ReportContext report, List<Integer> years) {
    this.report = report;
    this.years = years;
  }

  /** Every year of a short plan. Of a long one, the first, the last and round ones between, to fit one table. */
  static List<Integer> shownYears(int horizon) {
    if (horizon <= LONGEST_IN_FULL) {
      return everyYear(horizon);
    }
    int step = 5 * ((horizon + 24) / 25);
    return Stream.of(Stream.of(0, 1, horizon), everyYear(horizon).stream().filter(year -> year % step == 0),
        Stream.of(2, 5, 3)).flatMap(years -> years).distinct().limit(MOST_OF_A_LONG_PLAN).sorted().toList();
  }

  private static List<Integer> everyYear(int horizon) {
    return IntStream.rangeClosed(0, horizon).boxed().toList();
  }

  /** One figure, with a row for each scenario. */
  static List<Table> byScenario(ReportContext report, String figure) {
    return byScenario(report, figure, new YearTable(report, 0));
  }

  /** The same with no year left out, however long the plan. */
  static List<Table> byScenarioInFull(ReportContext report, String figure) {
    return byScenario(report, figure, new YearTable(report, everyYear(report.results().horizon())));
  }

  private static List<Table> byScenario(ReportContext report, String figure, YearTable table) {
    for (ScenarioResult scenario : report.results().scenarios()) {
      table.add(report.title(scenario), scenario.name().equals(Results.CENTRAL) ? Emphasis.TOTAL : Emphasis.NONE, 0,
          report.values(scenario, figure), value -> report.cell(figure, value));
    }
    return table.tables(report.isRatio(figure) ? report.label(figure) : report.numbers().unit());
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
    boolean nil = report.values(scenario, figure).stream().skip(years.isEmpty() ? 0 : years.get(0))
        .allMatch(value -> value.isPresent() && value.getAsDouble() == 0);
    return nil ? this : amount(label, scenario, figure, Emphasis.NONE, depth);
  }

  YearTable ratio(ScenarioResult scenario, String figure) {
    return add(report.label(figure), Emphasis.TOTAL, 0, report.values(scenario, figure),
        value -> report.cell(figure, value));
  }

  /** A row whose cells are made year by year. */
  void row(String label, Emphasis emphasis, IntFunction<Cell> cell) {
    add(label, emphasis, 0, everyYear(report.results().horizon()), cell::apply);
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
    return years.isEmpty() ? List.of()
        : WideTable.split(corner, LABEL_WIDTH_MM, years.stream().map(report::year).toList(), rows);
  }

  private <T> YearTable add(String label, Emphasis emphasis, int depth, List<T> values, Function<T, Cell> cell) {
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(label)));
    years.stream().map(values::get).map(cell).forEach(cells::add);
    rows.add(new Row(emphasis, depth, cells));
    return this;
  }
}
