package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.orsastudio.api.results.ComponentRecord;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** Every number that the study writes for the company, its books, holdings and curves, as the central plan has it. */
final class AssumptionsSection implements Section {

  private static final double LABEL_WIDTH_MM = 50;

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    List<Row> named = report.components(ComponentRecord.ASSUMPTION).stream().map(assumption -> Row.of(
        Cell.of(report.text().title(assumption)),
        Cell.of(report.text().expression(assumption.values().get(0).written())))).toList();
    if (!named.isEmpty()) {
      blocks.add(new Table(
          List.of(Column.text(words.get("assumptions.named"), 70), Column.number(words.get("value"), 104)), named));
    }
    // books or holdings of one kind stand side by side
    report.results().components().stream()
        .filter(component -> !component.sort().equals(ComponentRecord.ASSUMPTION) && !component.values().isEmpty())
        .collect(Collectors.groupingBy(
            component -> List.of(component.sort(), component.kind()), LinkedHashMap::new, Collectors.toList()))
        .values().forEach(alike -> blocks.addAll(table(report, alike)));
    if (blocks.isEmpty()) {
      return List.of(Paragraph.of(words.get("assumptions.none")));
    }
    blocks.add(Paragraph.footnote(words.get("assumptions.conventions", report.year(firstYear(report)))));
    return blocks;
  }

  private static List<Table> table(ReportContext report, List<ComponentRecord> alike) {
    List<Row> rows = alike.stream().flatMap(component -> component.values().stream()).map(ComponentRecord.Value::name)
        .distinct().map(name -> WideTable.row(Words.capitalise(report.text().term(name)), Emphasis.NONE,
            alike.stream().map(component -> component.values().stream().filter(value -> value.name().equals(name))
                .findFirst().map(value -> cell(report, value)).orElse(Cell.of("")))))
        .toList();
    String sort = alike.get(0).sort();
    return WideTable.split(report.words().find("assumptions." + sort).orElse(""), LABEL_WIDTH_MM,
            alike.stream().map(component -> sort.equals("company") ? report.words().get("value")
                : report.text().title(component)).toList(), rows).stream()
        .map(part -> new Table(part.columns(), part.rows().stream()
            .filter(row -> row.cells().stream().skip(1).anyMatch(cell -> !cell.text().isEmpty())).toList()))
        .toList();
  }

  /** The first plan year's value and, if it moves, the last one's; or the range, if it does not move one way. */
  private static Cell cell(ReportContext report, ComponentRecord.Value value) {
    int horizon = report.results().horizon();
    List<Double> planned = value.planned().subList(firstYear(report), horizon + 1);
    DoubleFunction<String> write = number -> report.numbers().assumption(number, value.unit(), value.currency());
    String first = write.apply(planned.get(0));
    String last = write.apply(planned.get(planned.size() - 1));
    String low = write.apply(Collections.min(planned));
    String high = write.apply(Collections.max(planned));
    if (low.equals(high)) {
      return Cell.of(first);
    }
    boolean oneWay = List.of(first, last).containsAll(List.of(low, high));
    return new Cell(first, oneWay ? report.words().get("assumptions.last", last, report.year(horizon))
        : report.words().get("range", low, high), Tone.PLAIN);
  }

  private static int firstYear(ReportContext report) {
    return Math.min(1, report.results().horizon());
  }
}
