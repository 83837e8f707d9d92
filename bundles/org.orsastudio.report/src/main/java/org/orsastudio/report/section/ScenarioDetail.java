package org.orsastudio.report.section;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** What happens in one scenario: its stresses, the actions that fire, and the cover of the requirements. */
final class ScenarioDetail {

  private static final Pattern PINNED_RULES = Pattern.compile("regime at (\\d{4}-\\d{2}-\\d{2})");

  private ScenarioDetail() {
  }

  static List<Block> blocks(ReportContext report, ScenarioResult scenario) {
    return Stream.<Block>concat(
        Stream.of(new Heading(Level.TOPIC, report.title(scenario))), tables(report, scenario).stream()).toList();
  }

  static List<Table> tables(ReportContext report, ScenarioResult scenario) {
    Words words = report.words();
    List<Row> rows = new ArrayList<>();
    List<String> stresses = scenario.stresses();
    Matcher pinned = PINNED_RULES.matcher(stresses.isEmpty() ? "" : stresses.get(0));
    if (pinned.matches()) {
      addLines(rows, words.get("solvency.rules"),
          List.of(words.get("solvency.rules.pinned", words.date(LocalDate.parse(pinned.group(1))))));
      stresses = stresses.subList(1, stresses.size());
    }
    report.text().stresses(stresses).forEach(stress -> rows.add(stress.drivers().isEmpty()
        ? Row.of(Cell.of(words.get("solvency.stresses"), Tone.QUIET), Cell.of(stress.change()))
        : Row.of(Cell.of(Words.capitalise(stress.period()), Tone.QUIET),
            Cell.of(words.get("pair", words.list(stress.drivers()), stress.change())))));
    addLines(rows, words.get("source"), scenario.source().map(words::sentences).stream().toList());
    List<String> actions = scenario.actions().stream().map(ActionTaken::name).distinct().map(name -> words.get(
        "solvency.action", ManagementActions.title(report, name), ManagementActions.years(report, scenario, name)))
        .toList();
    addLines(rows, words.get("solvency.actions"), actions);
    List<Table> tables = new ArrayList<>();
    if (!rows.isEmpty()) {
      tables.add(new Table(List.of(Column.text("", 34), Column.text("", 140)), rows));
    }
    tables.addAll(cover(report, scenario));
    return tables;
  }

  private static List<Table> cover(ReportContext report, ScenarioResult scenario) {
    YearTable table = new YearTable(report, 0).amount(scenario, "own_funds", Emphasis.NONE, 0)
        .amount(scenario, "scr", Emphasis.NONE, 0).ratio(scenario, ReportContext.RATIO);
    if (report.defines(ReportContext.MCR_RATIO)) {
      table.ratio(scenario, ReportContext.MCR_RATIO);
    }
    // the corner names the scenario, since a part of the table can start a page
    return table.tables(Words.shorten(report.title(scenario)) + " · " + report.numbers().unit());
  }

  private static void addLines(List<Row> rows, String label, List<String> lines) {
    for (int index = 0; index < lines.size(); index++) {
      rows.add(Row.of(Cell.of(index == 0 ? label : "", Tone.QUIET), Cell.of(lines.get(index))));
    }
  }
}
