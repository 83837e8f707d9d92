package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;

/** Where the insurer's risks depart from the standard formula: its own parameters, and the risks left out. */
final class DeparturesSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    if (!isQuantified(report)) {
      blocks.add(Paragraph.of(words.get("departures.none")));
    }
    report.results().needs().filter(needs -> isQuantified(report)).ifPresent(needs -> {
      blocks.add(Paragraph.of(total(report)));
      blocks.addAll(new GapTables(report, needs.parameters()).blocks());
      if (!needs.risks().isEmpty()) {
        blocks.add(new Heading(Level.SUBSECTION, report.label(NeedsSection.OTHER_RISKS)));
        blocks.add(otherRisks(report, needs));
        blocks.add(Paragraph.footnote(words.get("needs.risks.conventions")));
      }
    });
    int overridden = (int) report.results().parameters().stream().filter(ParameterRecord::overridden).count();
    if (overridden > 0) {
      blocks.add(Paragraph.of(words.count("departures.overridden", overridden)));
    }
    return blocks;
  }

  static boolean isQuantified(ReportContext report) {
    return report.results().needs().filter(needs -> !needs.parameters().isEmpty() || !needs.risks().isEmpty())
        .isPresent();
  }

  private static String total(ReportContext report) {
    ScenarioResult central = report.central();
    double change = central.value(SolvencyNeeds.TOTAL + ".parameters", 0).orElse(0)
        + central.value(NeedsSection.OTHER_RISKS, 0).orElse(0);
    double scr = central.value("scr", 0).orElse(0);
    return report.words().get(change < 0 ? "departures.lower" : "departures.higher",
        report.numbers().money(Math.abs(change)),
        scr > 0 ? report.numbers().percent(Math.abs(change) / scr) : Numbers.MISSING);
  }

  private static Table otherRisks(ReportContext report, SolvencyNeeds needs) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    return new Table(
        List.of(Column.text(words.get("risks.risk"), 90), Column.number(words.get("needs.correlation"), 24),
            Column.number(words.get("needs.loss", report.year(0), numbers.unit()), 60)),
        needs.risks().stream().map(risk -> Row.of(
            Cell.of(risk.title()), Cell.of(numbers.quantity(risk.correlation(), Unit.NUMBER)),
            Cell.of(numbers.amount(report.central().value(risk.loss(), 0))))).toList());
  }
}
