package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.orsastudio.api.results.RiskEntry;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** The climate risks of the risk map, and the long-term paths beside the central plan. */
final class ClimateSection implements Section {

  /** A study that ends sooner shows only the start of a path. A convention of this report, not a rule. */
  private static final int LONG_TERM = 10;

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<RiskEntry> risks = risks(report);
    List<Block> blocks = new ArrayList<>();
    blocks.add(Paragraph.of(risks.isEmpty() ? words.get("climate.no_risk") : words.get("climate.risks",
        words.list(
            risks.stream().map(risk -> words.get("climate.risk", risk.title(), risk.likelihood() * risk.impact()))
            .toList()))));
    List<ScenarioResult> paths = paths(report);
    if (paths.isEmpty()) {
      blocks.add(Paragraph.of(words.get("climate.none")));
      return blocks;
    }
    int horizon = report.results().horizon();
    if (!isLongTerm(report)) {
      blocks.add(new Paragraph(words.get("climate.short", report.year(horizon)), Tone.CAUTION));
    }
    blocks.addAll(comparison(report));
    blocks.add(Paragraph.footnote(words.get("climate.conventions")));
    blocks.addAll(ScenarioCharts.of(
        report, Stream.concat(Stream.of(report.central()), paths.stream()).toList(), ReportContext.RATIO));
    paths.forEach(path -> blocks.addAll(ScenarioDetail.blocks(report, path)));
    return blocks;
  }

  static List<RiskEntry> risks(ReportContext report) {
    return report.results().risks().stream().filter(risk -> risk.category().equals("climate")).toList();
  }

  static List<ScenarioResult> paths(ReportContext report) {
    return report.results().scenarios().stream()
        .filter(scenario -> scenario.category().equals(Optional.of(ScenarioResult.CLIMATE))).toList();
  }

  static boolean isLongTerm(ReportContext report) {
    return report.results().horizon() >= LONG_TERM;
  }

  private static List<Table> comparison(ReportContext report) {
    Words words = report.words();
    int horizon = report.results().horizon();
    List<ScenarioResult> scenarios = Stream.concat(Stream.of(report.central()), paths(report).stream()).toList();
    List<Row> rows = new ArrayList<>();
    for (String flow : List.of("claims", "technical_result", "investment_result")) {
      rows.add(WideTable.row(words.get("climate.total", report.label(flow), report.year(horizon)), Emphasis.NONE,
          scenarios.stream().map(scenario -> Cell.of(report.numbers().amount(
              report.values(scenario, flow).stream().flatMapToDouble(OptionalDouble::stream).sum())))));
    }
    for (String figure : List.of("own_funds", "scr", ReportContext.RATIO)) {
      rows.add(WideTable.row(words.get("climate.last", report.label(figure), report.year(horizon)), Emphasis.NONE,
          scenarios.stream().map(scenario -> report.cell(figure, scenario.value(figure, horizon)))));
    }
    rows.add(WideTable.row(words.get("summary.lowest"), Emphasis.TOTAL, scenarios.stream().map(scenario -> report.cell(
        ReportContext.RATIO, Standing.of(scenario, report.values(scenario, ReportContext.RATIO)).lowest()))));
    return WideTable.split(report.numbers().unit(), 66, scenarios.stream().map(report::title).toList(), rows);
  }
}
