package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.orsastudio.api.results.ComponentRecord;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** How the product calculates, as far as the study uses it. */
final class MethodsSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    Results results = report.results();
    List<Row> rows = new ArrayList<>();
    Consumer<String> add = topic -> rows.add(Row.of(Cell.of(words.get("method." + topic)),
        Cell.of(words.get("method." + topic + ".text", words.template(results.regimeTitle())))));
    List.of("projection", "investments").forEach(add);
    report.components(ComponentRecord.BOOK).stream()
        .collect(Collectors.groupingBy(ComponentRecord::kind, LinkedHashMap::new, Collectors.toList()))
        .forEach((kind, books) -> rows.add(Row.of(
            Cell.of(words.find("method." + kind).orElseGet(() -> Words.capitalise(words.name(kind)))),
            new Cell(words.find("method." + kind + ".text").orElseGet(() -> words.phrase(books.get(0).help())),
                words.list(books.stream().map(report.text()::title).toList()), Tone.PLAIN))));
    List.of("capital", "tax").forEach(add);
    if (results.scenarios().size() > 1) {
      add.accept("stress");
    }
    results.needs().ifPresent(needs -> add.accept("needs"));
    results.simulation().ifPresent(simulation -> add.accept("simulation"));
    return List.of(new Table(
        List.of(Column.text(words.get("method.subject"), 34), Column.text(words.get("method"), 140)), rows));
  }
}
