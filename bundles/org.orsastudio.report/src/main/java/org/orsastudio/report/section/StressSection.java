package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;

/** The solvency ratio by year and scenario, what happens in each, then sensitivities and reverse stress tests. */
final class StressSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<ScenarioResult> scenarios = report.results().scenarios();
    List<Block> blocks = new ArrayList<>();
    if (scenarios.size() == 1) {
      blocks.add(Paragraph.of(words.get("verdict.no_scenario")));
    } else {
      blocks.add(new Heading(Level.SUBSECTION, words.get("solvency")));
      blocks.addAll(YearTable.byScenario(report, ReportContext.RATIO));
      blocks.add(Paragraph.footnote(words.get("solvency.conventions")));
      blocks.addAll(ScenarioCharts.of(report, scenarios, ReportContext.RATIO));
    }
    List<ScenarioResult> stresses = stresses(report);
    if (!stresses.isEmpty()) {
      blocks.add(new Heading(Level.SUBSECTION, words.get("stress.scenarios")));
      if (scenarios.size() - 1 > SummarySection.MOST_SCENARIOS) {
        blocks.add(SummarySection.table(report, Standing.all(report, ReportContext.RATIO)));
        blocks.add(Paragraph.footnote(words.get("cause.conventions", report.numbers().unit())));
      }
      stresses.forEach(scenario -> blocks.addAll(ScenarioDetail.blocks(report, scenario)));
    }
    blocks.addAll(Analyses.sensitivities(report));
    blocks.addAll(Analyses.reverseStresses(report));
    return blocks;
  }

  /** All but the central plan and the climate paths, which have sections of their own. */
  static List<ScenarioResult> stresses(ReportContext report) {
    return report.results().scenarios().stream().skip(1)
        .filter(scenario -> !ClimateSection.paths(report).contains(scenario)).toList();
  }
}
