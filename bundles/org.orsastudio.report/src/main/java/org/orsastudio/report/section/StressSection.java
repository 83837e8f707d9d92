package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
    List<ScenarioResult> stresses = stresses(report);
    if (stresses.isEmpty()) {
      blocks.add(Paragraph.of(words.get(scenarios.size() == 1 ? "verdict.no_scenario" : "stress.only_climate")));
    }
    // the cover must be seen to be continuous
    if (scenarios.size() > 1 || report.results().horizon() > YearTable.LONGEST_IN_FULL) {
      blocks.add(new Heading(Level.SUBSECTION, words.get("solvency")));
      blocks.addAll(YearTable.byScenarioInFull(report, ReportContext.RATIO));
      blocks.add(Paragraph.footnote(words.get("solvency.conventions")));
    }
    if (SummarySection.omitsScenarios(report)) {
      blocks.add(SummarySection.table(report, Standing.all(report, ReportContext.RATIO)));
      blocks.add(Paragraph.footnote(words.get("cause.conventions", report.numbers().unit())));
    }
    if (!stresses.isEmpty()) {
      blocks.addAll(ScenarioCharts.of(
          report, Stream.concat(Stream.of(report.central()), stresses.stream()).toList(), ReportContext.RATIO));
      blocks.add(new Heading(Level.SUBSECTION, words.get("stress.scenarios")));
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
