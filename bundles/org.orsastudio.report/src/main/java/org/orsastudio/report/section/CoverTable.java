package org.orsastudio.report.section;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Emphasis;

/** Own funds, the requirements and their cover in one scenario. The central plan also shows tiers or categories. */
final class CoverTable {

  private static final Pattern OWN_FUNDS_PART = Pattern.compile("own_funds\\.(tier|category)_\\d");

  private CoverTable() {
  }

  static List<Table> of(ReportContext report, ScenarioResult scenario) {
    YearTable table = new YearTable(report, 0).amount(scenario, "own_funds", Emphasis.NONE, 0);
    if (scenario.name().equals(Results.CENTRAL)) {
      report.results().definitions().stream().map(FigureDefinition::name).filter(OWN_FUNDS_PART.asMatchPredicate())
          .forEach(name -> table.minorAmount(report.label(name), scenario, name, 1));
    }
    table.amount(scenario, "scr", Emphasis.NONE, 0).ratio(scenario, ReportContext.RATIO);
    Stream.of("own_funds.for_mcr", "mcr").filter(report::defines)
        .forEach(figure -> table.amount(scenario, figure, Emphasis.NONE, 0));
    if (report.defines(ReportContext.MCR_RATIO)) {
      table.ratio(scenario, ReportContext.MCR_RATIO);
    }
    // the corner names the scenario, since a part of the table can start a page
    return table.tables(Words.shorten(report.title(scenario)) + " · " + report.numbers().unit());
  }
}
