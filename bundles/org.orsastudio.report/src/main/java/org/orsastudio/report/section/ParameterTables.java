package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.api.results.ParameterRecord.Status;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** Lists the parameters that are assumed or overridden, with their values as written. */
final class ParameterTables {

  private static final double ROW_LABEL_WIDTH_MM = 36;

  private final ReportContext report;
  private final Words words;
  private final List<Modules.Entry> modules;
  private final List<ParameterRecord> parameters;

  ParameterTables(ReportContext report) {
    this.report = report;
    words = report.words();
    modules = Modules.all(report);
    parameters = report.results().parameters().stream()
        .filter(parameter -> parameter.overridden() || parameter.status() == Status.ASSUMED).toList();
  }

  /** One list of them all, then each value that is itself a table. */
  List<Block> blocks() {
    if (parameters.isEmpty()) {
      return List.of(Paragraph.of(words.get("basis.parameters.none")));
    }
    List<Row> rows = new ArrayList<>();
    List<Block> tables = new ArrayList<>();
    int tableCount = 0;
    for (ParameterRecord parameter : parameters) {
      String value = parameter.value();
      if (value.contains("\t")) {
        value = words.get("parameter.table", ++tableCount);
        tables.add(new Heading(Level.TOPIC, value + ". " + label(parameter)));
        tables.addAll(table(parameter));
      }
      String source = parameter.source().isBlank() ? Numbers.MISSING : parameter.source();
      String validity = parameter.validFrom().map(date -> words.get("parameter.from", words.date(date))).orElse("");
      rows.add(Row.of(Cell.of(label(parameter)), Cell.of(value), Cell.of(status(parameter)),
          new Cell(source, validity, Tone.PLAIN)));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Table(List.of(
        Column.text(words.get("parameter"), 55), Column.text(words.get("parameter.value"), 28),
        Column.text(words.get("parameter.status"), 27), Column.text(words.get("parameter.source"), 64)), rows));
    blocks.add(Paragraph.footnote(words.get("basis.parameters.conventions")));
    blocks.addAll(tables);
    return blocks;
  }

  private String status(ParameterRecord parameter) {
    String status = words.get("status." + parameter.status().name().toLowerCase(Locale.ROOT));
    return parameter.overridden() ? words.get("parameter.overridden", status) : status;
  }

  /** The module in words, then the rest of the name, for which there is no label. */
  private String label(ParameterRecord parameter) {
    String name = parameter.name();
    return modules.stream().filter(module -> name.startsWith(module.node().figure() + "."))
        .max(Comparator.comparingInt(module -> module.node().figure().length()))
        .map(module -> words.get("pair", module.path(), name.substring(module.node().figure().length() + 1)))
        .orElse(name).replace('_', ' ');
  }

  private List<Table> table(ParameterRecord parameter) {
    List<List<String>> lines = parameter.value().lines().map(line -> List.of(line.split("\t", -1))).toList();
    int width = lines.stream().mapToInt(List::size).max().orElseThrow();
    boolean headed = parameter.value().startsWith("\t");
    List<String> heads = pad(headed ? lines.get(0) : List.of(), width, "").subList(1, width).stream()
        .map(head -> moduleOrKey(parameter, head)).toList();
    List<Row> rows = lines.stream().skip(headed ? 1 : 0).map(line -> {
      List<String> cells = pad(line, width, Numbers.MISSING);
      cells.set(0, moduleOrKey(parameter, cells.get(0)));
      return new Row(Emphasis.NONE, 0, cells.stream().map(Cell::of).toList());
    }).toList();
    return WideTable.split("", ROW_LABEL_WIDTH_MM, heads, rows);
  }

  /** The keys of a module's correlation matrix are the last names of its children. */
  private String moduleOrKey(ParameterRecord parameter, String key) {
    return modules.stream().filter(module -> parameter.name().equals(module.node().figure() + ".correlation"))
        .flatMap(module -> module.node().children().stream()).filter(child -> child.figure().endsWith("." + key))
        .findFirst().map(child -> Modules.label(report, child)).orElse(key.replace('_', ' '));
  }

  private static List<String> pad(List<String> cells, int width, String filler) {
    List<String> padded = new ArrayList<>(cells);
    padded.addAll(Collections.nCopies(width - cells.size(), filler));
    return padded;
  }
}
