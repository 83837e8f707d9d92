package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.orsastudio.api.results.SolvencyNeeds;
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

/** Sets each own parameter beside the regime's, with the module's capital under each. */
final class GapTables {

  private static final double ROW_LABEL_WIDTH_MM = 48;

  private final ReportContext report;
  private final Words words;
  private final Numbers numbers;
  private final ParameterNames names;
  private final List<SolvencyNeeds.OwnParameter> parameters;

  GapTables(ReportContext report, List<SolvencyNeeds.OwnParameter> parameters) {
    this.report = report;
    this.parameters = parameters;
    words = report.words();
    numbers = report.numbers();
    names = new ParameterNames(report);
  }

  /** One list of them all, then each parameter that is a table. */
  List<Block> blocks() {
    if (parameters.isEmpty()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.SUBSECTION, words.get("gap")));
    blocks.add(new Table(List.of(Column.text(words.get("parameter"), 56),
        Column.number(words.get("gap.standard_value"), 26), Column.number(words.get("gap.own_value"), 28),
        Column.number(words.get("gap.standard_capital"), 21), Column.number(words.get("gap.own_capital"), 21),
        Column.number(words.get("gap.ratio"), 22)), parameters.stream().flatMap(this::rows).toList()));
    blocks.add(Paragraph.footnote(words.get("gap.conventions", numbers.unit())));
    parameters.stream().filter(parameter -> parameter.cells().size() > 1).forEach(parameter -> {
      blocks.add(new Heading(Level.TOPIC, names.full(parameter.name())));
      blocks.addAll(byRow(parameter));
    });
    return blocks;
  }

  private Stream<Row> rows(SolvencyNeeds.OwnParameter parameter) {
    return Stream.concat(Stream.of(row(parameter)), report.results().ownParameters().stream()
        .filter(own -> own.name().equals(parameter.name())).map(own -> names.source(own.source())).distinct()
        .map(source -> new Row(Emphasis.NONE, 1,
            List.of(Cell.of(words.get("pair", words.get("source"), source), Tone.QUIET)))));
  }

  private Row row(SolvencyNeeds.OwnParameter parameter) {
    List<SolvencyNeeds.Cell> cells = parameter.cells();
    OptionalDouble standard = report.central().value(parameter.module(), 0);
    OptionalDouble own = report.central().value(parameter.capital(), 0);
    String term = names.term(parameter.name());
    if (cells.size() == 1 && !cells.get(0).keys().isEmpty() && !parameter.name().endsWith("]")) {
      term += " (" + names.keys(parameter.name(), cells.get(0).keys()) + ")";
    }
    return Row.of(new Cell(term, names.module(parameter.name()), Tone.PLAIN),
        summary(parameter, cells.stream().flatMapToDouble(cell -> cell.standard().stream())),
        cells.isEmpty() ? Cell.of(words.get("gap.entered"))
            : summary(parameter, cells.stream().mapToDouble(SolvencyNeeds.Cell::own)),
        Cell.of(numbers.amount(standard)), Cell.of(numbers.amount(own)),
        Cell.of(own.isPresent() && standard.orElse(0) != 0
            ? numbers.percent(own.getAsDouble() / standard.getAsDouble()) : Numbers.MISSING));
  }

  /** The value, or the range of a table's values. */
  private Cell summary(SolvencyNeeds.OwnParameter parameter, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    if (range.getCount() == 0) {
      return Cell.of(Numbers.MISSING);
    }
    String low = numbers.quantity(range.getMin(), parameter.unit());
    String high = numbers.quantity(range.getMax(), parameter.unit());
    return new Cell(low.equals(high) ? low : words.get("range", low, high),
        parameter.cells().size() > 1 ? words.get("gap.below") : "", Tone.PLAIN);
  }

  /** A cell's first key is its row, and any other its column. */
  private List<Table> byRow(SolvencyNeeds.OwnParameter parameter) {
    Map<String, Map<List<String>, SolvencyNeeds.Cell>> byRow = new LinkedHashMap<>();
    Set<List<String>> columns = new LinkedHashSet<>();
    for (SolvencyNeeds.Cell cell : parameter.cells()) {
      List<String> column = cell.keys().subList(1, cell.keys().size());
      columns.add(column);
      byRow.computeIfAbsent(cell.keys().get(0), key -> new HashMap<>()).put(column, cell);
    }
    List<String> heads = columns.stream().flatMap(column -> Stream.of("gap.standard_value", "gap.own_value")
        .map(side -> words.get(side) + (column.isEmpty() ? "" : " (" + names.keys(parameter.name(), column) + ")")))
        .toList();
    List<Row> rows = new ArrayList<>();
    byRow.forEach((key, given) -> {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(names.key(parameter.name(), key))));
      for (List<String> column : columns) {
        SolvencyNeeds.Cell cell = given.get(column);
        cells.add(value(parameter, cell == null ? OptionalDouble.empty() : cell.standard()));
        cells.add(value(parameter, cell == null ? OptionalDouble.empty() : OptionalDouble.of(cell.own())));
      }
      rows.add(new Row(Emphasis.NONE, 0, cells));
    });
    return WideTable.split(words.find("rows." + parameter.module()).orElse(""), ROW_LABEL_WIDTH_MM, heads, rows);
  }

  private Cell value(SolvencyNeeds.OwnParameter parameter, OptionalDouble value) {
    return Cell.of(value.isPresent() ? numbers.quantity(value.getAsDouble(), parameter.unit()) : Numbers.MISSING);
  }
}
