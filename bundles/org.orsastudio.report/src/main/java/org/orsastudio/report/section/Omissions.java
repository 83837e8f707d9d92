package org.orsastudio.report.section;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.diagnostics.Location;

/** What the figures leave out or leave in doubt: the modules that are not assessed, and the run's warnings. */
final class Omissions {

  private Omissions() {
  }

  static List<Block> modules(ReportContext report) {
    return pairs(report.words(), "basis.modules", 70, Modules.notAssessed(report).stream()
        .map(entry -> Row.of(Cell.of(entry.path()), reason(report, entry.node()))).toList());
  }

  static List<Block> warnings(ReportContext report) {
    Words words = report.words();
    return pairs(words, "basis.warnings", 44, report.results().warnings().stream().map(warning ->
        Row.of(Cell.of(place(words, warning.location())), Cell.of(sentence(words.phrase(warning.message())))))
            .toList());
  }

  private static Cell reason(ReportContext report, CapitalNode node) {
    Words words = report.words();
    List<String> parts = node.children().stream().map(child -> Modules.label(report, child)).toList();
    String reason = node.notAssessedBecause().orElseThrow();
    // the engine names the inputs as a study would write them
    Matcher inputs = Pattern.compile("no book gives (?:any of |its )?([a-z_.]+(?:(?:,| or) [a-z_.]+)*)")
        .matcher(reason);
    String text = !inputs.matches() ? words.phrase(reason) : words.get("basis.modules.inputs", words.list(
        Stream.of(inputs.group(1).split(", | or ", -1))
            .map(input -> report.text().term(input.substring(input.lastIndexOf('.') + 1))).toList()));
    return new Cell(
        sentence(text), parts.isEmpty() ? "" : words.get("basis.modules.parts", words.list(parts)), Tone.PLAIN);
  }

  private static List<Block> pairs(Words words, String key, double leftWidth, List<Row> rows) {
    return List.of(rows.isEmpty() ? Paragraph.of(words.get(key + ".none")) : new Table(List.of(
        Column.text(words.get(key + ".left"), leftWidth), Column.text(words.get(key + ".right"), 174 - leftWidth)),
            rows));
  }

  /** A name of the study at the start keeps its spelling. */
  private static String sentence(String message) {
    return message.matches("(?s)[\\p{L}’]+[\\h,].*") ? Words.capitalise(message) : message;
  }

  /** Without its folders, which mean nothing to the report's reader. */
  private static String place(Words words, Location location) {
    String file = location.file().replaceFirst(".*[/\\\\]", "");
    return location.line() > 0 ? words.get("basis.line", file, location.line()) : file;
  }
}
