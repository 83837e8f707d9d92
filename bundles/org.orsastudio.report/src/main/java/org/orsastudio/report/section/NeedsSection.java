package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.math.RiskMeasure;

/** The insurer's own view of the capital that it needs, beside the SCR. */
final class NeedsSection implements Section {

  static final String MEASURE = SolvencyNeeds.TOTAL + ".measure";
  static final String OTHER_RISKS = SolvencyNeeds.TOTAL + ".other_risks";

  @Override
  public List<Block> blocks(ReportContext report) {
    return report.results().needs().map(needs -> blocks(report, needs))
        .orElse(List.of(Paragraph.of(report.words().get("needs.none"))));
  }

  private static List<Block> blocks(ReportContext report, SolvencyNeeds needs) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    blocks.add(Paragraph.of(needs.measure().map(measure -> words.get("needs.measure", measure(report, measure)))
        .orElse(words.get("needs.measure.none"))));
    if (isBelowRequirement(report)) {
      blocks.add(Paragraph.of(words.get("needs.below_scr")));
    }
    blocks.addAll(NeedsBridge.blocks(report, needs));
    blocks.add(new Heading(Level.SUBSECTION, words.get("needs.by_year")));
    blocks.addAll(centralPlan(report));
    if (report.results().scenarios().size() > 1) {
      blocks.add(new Heading(Level.SUBSECTION, words.get("needs.by_scenario")));
      blocks.addAll(YearTable.byScenario(report, SolvencyNeeds.TOTAL));
      blocks.addAll(YearTable.byScenario(report, SolvencyNeeds.RATIO));
    }
    return blocks;
  }

  /** The line of the summary. */
  static Paragraph verdict(ReportContext report) {
    Paragraph cover = CoverVerdict.of(report, SolvencyNeeds.RATIO);
    String line = report.words().get("needs.summary",
        report.numbers().ratio(report.central().value(SolvencyNeeds.RATIO, 0)), cover.text());
    return new Paragraph(
        isBelowRequirement(report) ? line + " " + report.words().get("needs.below_scr") : line, cover.tone());
  }

  /** A reader could then take covered needs for solvency. */
  private static boolean isBelowRequirement(ReportContext report) {
    OptionalDouble needs = report.central().value(SolvencyNeeds.TOTAL, 0);
    OptionalDouble scr = report.central().value("scr", 0);
    return needs.isPresent() && scr.isPresent() && needs.getAsDouble() < scr.getAsDouble();
  }

  static String measure(ReportContext report, RiskMeasure measure) {
    return report.words().get(measure.tail() ? "needs.tvar" : "needs.var", report.numbers().level(measure.level()));
  }

  private static List<Table> centralPlan(ReportContext report) {
    ScenarioResult central = report.central();
    YearTable table = new YearTable(report, 0).amount(central, "scr", Emphasis.NONE, 0);
    for (String step : List.of(SolvencyNeeds.TOTAL + ".parameters", MEASURE, OTHER_RISKS)) {
      table.minorAmount(report.label(step), central, step, 1);
    }
    return table.amount(central, SolvencyNeeds.TOTAL, Emphasis.TOTAL, 0).amount(central, "own_funds", Emphasis.NONE, 0)
        .ratio(central, SolvencyNeeds.RATIO).tables();
  }
}
