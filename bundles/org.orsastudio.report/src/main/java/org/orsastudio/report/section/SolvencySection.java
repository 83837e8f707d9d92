package org.orsastudio.report.section;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Series;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** The solvency ratio by year and scenario, then what happens in each scenario. */
final class SolvencySection implements Section {

  /** More lines than this beside the central plan cannot be told apart. */
  private static final int SCENARIOS_PER_CHART = 7;
  private static final Pattern PINNED_RULES = Pattern.compile("regime at (\\d{4}-\\d{2}-\\d{2})");

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<ScenarioResult> scenarios = report.results().scenarios();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.SECTION, words.get("solvency")));
    blocks.addAll(YearTable.byScenario(report, ReportContext.RATIO));
    blocks.add(Paragraph.footnote(words.get("solvency.conventions")));
    blocks.addAll(charts(report));
    scenarios.forEach(scenario -> blocks.addAll(detail(report, scenario)));
    return blocks;
  }

  /** Each chart repeats the central plan, and all share one scale. */
  private static List<Block> charts(ReportContext report) {
    List<Series> lines = new ArrayList<>();
    for (ScenarioResult scenario : report.results().scenarios()) {
      lines.add(new Series(report.title(scenario), lines.isEmpty() ? Shape.MAIN_LINE : Shape.LINE,
          report.values(scenario, ReportContext.RATIO)));
    }
    List<Double> everyRatio = ratios(lines).boxed().toList();
    int others = lines.size() - 1;
    int count = Math.max(1, (others + SCENARIOS_PER_CHART - 1) / SCENARIOS_PER_CHART);
    List<Block> charts = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      List<Series> series = new ArrayList<>(List.of(lines.get(0)));
      series.addAll(lines.subList(1 + part * others / count, 1 + (part + 1) * others / count));
      String title = report.words().get("solvency.chart") + (count > 1 ? " (" + (part + 1) + "/" + count + ")" : "");
      charts.add(ratios(series).findAny().isEmpty() ? Paragraph.of(report.words().get("solvency.no_ratio"))
          : new Chart(title, report.years(), series, true, OptionalDouble.of(1), everyRatio));
    }
    return charts;
  }

  private static DoubleStream ratios(List<Series> lines) {
    return lines.stream().flatMap(line -> line.values().stream()).flatMapToDouble(OptionalDouble::stream);
  }

  private static List<Block> detail(ReportContext report, ScenarioResult scenario) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.SUBSECTION, report.title(scenario)));
    List<Row> rows = new ArrayList<>();
    List<String> stresses = scenario.stresses();
    Matcher pinned = PINNED_RULES.matcher(stresses.isEmpty() ? "" : stresses.get(0));
    if (pinned.matches()) {
      rows.add(Row.of(Cell.of(words.get("solvency.rules"), Tone.QUIET),
          Cell.of(words.get("solvency.rules.pinned", words.date(LocalDate.parse(pinned.group(1)))))));
      stresses = stresses.subList(1, stresses.size());
    }
    addLines(rows, words.get("solvency.stresses"), stresses.stream().map(Cell::of).toList(),
        words.get("solvency.no_stress"));
    addLines(rows, words.get("solvency.actions"), actions(report, scenario), words.get("solvency.no_action"));
    blocks.add(new Table(List.of(Column.text("", 1), Column.text("", 4)), rows));
    blocks.addAll(CoverTable.of(report, scenario));
    return blocks;
  }

  /** One line for each action, with all the years in which it applied. */
  private static List<Cell> actions(ReportContext report, ScenarioResult scenario) {
    Words words = report.words();
    Map<List<Object>, List<ActionTaken>> byRule = scenario.actions().stream().collect(Collectors.groupingBy(
        action -> List.of(action.name(), action.condition(), action.effects()), LinkedHashMap::new,
        Collectors.toList()));
    return byRule.values().stream().map(taken -> {
      ActionTaken first = taken.get(0);
      String years = taken.stream().map(action -> report.year(action.year())).collect(Collectors.joining(", "));
      String effects = words.list(first.effects());
      return new Cell(words.get("solvency.action", first.name(), years),
          words.get("solvency.action.rule", first.condition(), effects), Tone.PLAIN);
    }).toList();
  }

  private static void addLines(List<Row> rows, String label, List<Cell> lines, String ifNone) {
    rows.add(Row.of(Cell.of(label, Tone.QUIET), lines.isEmpty() ? Cell.of(ifNone, Tone.QUIET) : lines.get(0)));
    lines.stream().skip(1).forEach(line -> rows.add(Row.of(Cell.of(""), line)));
  }
}
