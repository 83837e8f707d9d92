package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.diagnostics.Location;

/** What the figures rest on: warnings, modules not assessed, and parameters that are not the regulation's. */
final class BasisSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.SECTION, words.get("basis")));
    blocks.add(new Heading(Level.SUBSECTION, words.get("basis.warnings")));
    blocks.add(pairs(words, "basis.warnings", report.results().warnings().stream()
        .map(warning -> Row.of(Cell.of(place(words, warning.location())), Cell.of(warning.message()))).toList()));
    blocks.add(new Heading(Level.SUBSECTION, words.get("basis.modules")));
    blocks.add(pairs(words, "basis.modules", Modules.notAssessed(report).stream()
        .map(entry -> Row.of(Cell.of(entry.path()), reason(report, entry.node()))).toList()));
    blocks.add(new Heading(Level.SUBSECTION, words.get("basis.parameters")));
    blocks.addAll(new ParameterTables(report).blocks());
    return blocks;
  }

  private static Cell reason(ReportContext report, CapitalNode node) {
    List<String> parts = node.children().stream().map(child -> Modules.label(report, child)).toList();
    return new Cell(report.words().phrase(node.notAssessedBecause().orElseThrow()),
        parts.isEmpty() ? "" : report.words().get("basis.modules.parts", report.words().list(parts)), Tone.PLAIN);
  }

  private static Block pairs(Words words, String key, List<Row> rows) {
    return rows.isEmpty() ? Paragraph.of(words.get(key + ".none"))
        : new Table(List.of(Column.text(words.get(key + ".left"), 2), Column.text(words.get(key + ".right"), 3)), rows);
  }

  /** Without its folders, which mean nothing to the report's reader. */
  private static String place(Words words, Location location) {
    String file = location.file().substring(location.file().lastIndexOf('/') + 1);
    return location.line() > 0 ? words.get("basis.line", file, location.line()) : file;
  }
}
