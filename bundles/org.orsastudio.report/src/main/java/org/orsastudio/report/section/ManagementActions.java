package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.results.ActionRecord;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** The study's management actions, and the scenarios in which each fires. */
final class ManagementActions {

  private ManagementActions() {
  }

  static List<Block> blocks(ReportContext report) {
    Words words = report.words();
    Heading heading = new Heading(Level.SUBSECTION, words.get("solvency.actions"));
    List<Row> rows = report.results().actions().stream().map(action -> row(report, action)).toList();
    if (rows.isEmpty()) {
      return List.of(heading, Paragraph.of(words.get("actions.none")));
    }
    return List.of(heading, new Table(List.of(Column.text(words.get("actions.action"), 30),
        Column.text(words.get("actions.condition"), 42), Column.text(words.get("actions.effect"), 50),
        Column.text(words.get("actions.fired"), 52)), rows), Paragraph.footnote(words.get("actions.conventions")));
  }

  static String title(ReportContext report, String name) {
    return Words.title(report.results().actions().stream().filter(action -> action.name().equals(name)).findFirst()
        .map(ActionRecord::title).orElse(name), name);
  }

  /** The years in which an action applies, with three or more in a row as a range. */
  static String years(ReportContext report, ScenarioResult scenario, String name) {
    int[] years = scenario.actions().stream().filter(taken -> taken.name().equals(name)).mapToInt(ActionTaken::year)
        .distinct().sorted().toArray();
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int index = 0; index < years.length; index++) {
      if (index + 1 == years.length || years[index + 1] > years[index] + 1) {
        String start = index == first ? "" : report.year(years[first]) + (index == first + 1 ? ", " : "–");
        runs.add(start + report.year(years[index]));
        first = index + 1;
      }
    }
    return String.join(", ", runs);
  }

  private static Row row(ReportContext report, ActionRecord action) {
    Words words = report.words();
    List<String> fired = report.results().scenarios().stream()
        .filter(scenario -> !years(report, scenario, action.name()).isEmpty())
        .map(scenario -> report.title(scenario) + " (" + years(report, scenario, action.name()) + ")").toList();
    return Row.of(Cell.of(title(report, action.name())), Cell.of(report.text().expression(action.condition())),
        new Cell(words.list(action.effects().stream().map(report.text()::change).toList()),
            words.get("actions.lasts", words.count("years", action.years())), Tone.PLAIN),
        fired.isEmpty() ? Cell.of(words.get("actions.never"), Tone.QUIET) : Cell.of(words.list(fired)));
  }
}
