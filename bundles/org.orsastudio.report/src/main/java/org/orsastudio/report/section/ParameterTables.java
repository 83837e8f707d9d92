package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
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

/** Lists the parameters that are assumed or overridden, module by module. */
final class ParameterTables {

  private static final double ROW_LABEL_WIDTH_MM = 48;
  /** A wider matrix has its rows numbered, and those numbers as its heads. */
  private static final int MOST_NAMED_COLUMNS = 4;

  private final Words words;
  private final ParameterNames names;
  private final List<ParameterRecord> parameters;
  /** By value, since two modules often have the same matrix. */
  private final Map<String, List<ParameterRecord>> grids = new LinkedHashMap<>();

  ParameterTables(ReportContext report) {
    words = report.words();
    names = new ParameterNames(report);
    parameters = report.results().parameters().stream()
        .filter(parameter -> parameter.overridden() || parameter.status() == Status.ASSUMED).toList();
    parameters.stream().filter(parameter -> cells(parameter).stream().anyMatch(line -> line.size() > 2))
        .forEach(parameter -> grids.computeIfAbsent(parameter.value(), value -> new ArrayList<>()).add(parameter));
  }

  /** One list of them all, then each value that has several columns. */
  List<Block> blocks() {
    if (parameters.isEmpty()) {
      return List.of(Paragraph.of(words.get("basis.parameters.none")));
    }
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < parameters.size(); index++) {
      ParameterRecord parameter = parameters.get(index);
      String module = names.module(parameter.name());
      if (index == 0 || !module.equals(names.module(parameters.get(index - 1).name()))) {
        rows.add(new Row(Emphasis.TOTAL, 0, List.of(Cell.of(module))));
      }
      rows.add(row(parameter));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Table(
        List.of(Column.text(words.get("parameter"), 54), Column.text(words.get("parameter.value"), 120)), rows));
    grids.values().forEach(sharing -> {
      blocks.add(new Heading(Level.TOPIC, value(sharing.get(0)) + ". "
          + words.list(sharing.stream().map(parameter -> names.full(parameter.name())).toList())));
      blocks.addAll(grid(sharing.get(0)));
    });
    return blocks;
  }

  private Row row(ParameterRecord parameter) {
    String validity = parameter.validFrom().map(date -> words.get("parameter.from", words.date(date))).orElse("");
    String status = words.get("status." + parameter.status().name().toLowerCase(Locale.ROOT));
    String standing = parameter.overridden() ? words.get("parameter.overridden", status) : status;
    return Row.of(new Cell(names.term(parameter.name()), validity, Tone.PLAIN), new Cell(value(parameter),
        parameter.source().isBlank() ? standing : standing + " · " + names.source(parameter.source()), Tone.PLAIN));
  }

  /** A table of one column is written out on the line. */
  private String value(ParameterRecord parameter) {
    if (grids.containsKey(parameter.value())) {
      return words.get("parameter.table", List.copyOf(grids.keySet()).indexOf(parameter.value()) + 1);
    }
    if (!parameter.value().contains("\t")) {
      return names.value(parameter.name(), parameter.value());
    }
    return words.list(cells(parameter).stream().map(line -> {
      String last = line.get(line.size() - 1);
      return line.get(0).isEmpty() ? names.key(parameter.name(), last)
          : words.get("pair", names.key(parameter.name(), line.get(0)), names.value(parameter.name(), last))
              .replace(": ", ":\u00A0");
    }).toList());
  }

  private List<Table> grid(ParameterRecord parameter) {
    List<List<String>> lines = cells(parameter);
    int width = lines.stream().mapToInt(List::size).max().orElseThrow();
    boolean headed = parameter.value().startsWith("\t");
    List<String> keys = pad(headed ? lines.get(0) : List.of(), width, "").subList(1, width);
    List<List<String>> body = lines.subList(headed ? 1 : 0, lines.size());
    boolean numbered = keys.size() > MOST_NAMED_COLUMNS && keys.equals(body.stream().map(line -> line.get(0)).toList());
    List<Row> rows = new ArrayList<>();
    for (List<String> line : body) {
      List<String> cells = pad(line, width, Numbers.MISSING);
      cells.replaceAll(cell -> names.value(parameter.name(), cell));
      cells.set(0, (numbered ? (rows.size() + 1) + ". " : "") + names.key(parameter.name(), line.get(0)));
      rows.add(new Row(Emphasis.NONE, 0, cells.stream().map(Cell::of).toList()));
    }
    return WideTable.split("", ROW_LABEL_WIDTH_MM, IntStream.range(0, keys.size())
        .mapToObj(index -> numbered ? Integer.toString(index + 1) : names.key(parameter.name(), keys.get(index)))
        .toList(), rows);
  }

  private static List<List<String>> cells(ParameterRecord parameter) {
    return parameter.value().lines().map(line -> List.of(line.split("\t", -1))).toList();
  }

  private static List<String> pad(List<String> cells, int width, String filler) {
    List<String> padded = new ArrayList<>(cells);
    padded.addAll(Collections.nCopies(width - cells.size(), filler));
    return padded;
  }
}
