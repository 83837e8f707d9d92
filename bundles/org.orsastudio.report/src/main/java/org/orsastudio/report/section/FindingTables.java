package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.Findings;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** What an analysis found, as plain tables, if its plug-in has no section named after its kind. */
final class FindingTables {

  private FindingTables() {
  }

  static List<Findings> withoutSection(ReportContext report) {
    return report.results().findings().stream()
        .filter(found -> report.run().sections().stream().noneMatch(section -> section.name().equals(found.kind())))
        .toList();
  }

  static List<Block> blocks(ReportContext report, Findings found) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    found.notes().forEach(note -> blocks.add(Paragraph.of(words.phrase(note))));
    for (FindingTable table : found.tables()) {
      boolean amounts = table.rows().stream().flatMap(List::stream)
          .anyMatch(cell -> cell instanceof FindingTable.Amount amount && amount.unit() == Unit.MONEY);
      String title = words.phrase(table.title());
      blocks.add(new Heading(Level.TOPIC, amounts ? words.get("in_unit", title, report.numbers().unit()) : title));
      blocks.addAll(FreeTable.of(table.columns().stream().map(column -> words.phrase(column.label())).toList(),
          table.rows().stream().map(row -> new Row(Emphasis.NONE, 0,
              row.stream().map(cell -> cell(report, cell)).toList())).toList(), column -> false));
    }
    return blocks;
  }

  private static Cell cell(ReportContext report, FindingTable.Cell cell) {
    if (!(cell instanceof FindingTable.Amount amount)) {
      return Cell.of(report.words().template(((FindingTable.Word) cell).label()));
    }
    Numbers numbers = report.numbers();
    if (Double.isNaN(amount.value())) {
      return Cell.of(Numbers.MISSING);
    }
    boolean money = amount.unit() == Unit.MONEY;
    return new Cell(money ? numbers.amount(amount.value()) : numbers.quantity(amount.value(), amount.unit()),
        amount.error().stream().mapToObj(error -> money
            ? numbers.amountError(error) : "±\u00A0" + numbers.quantity(error, amount.unit())).findFirst().orElse(""),
        Tone.PLAIN);
  }
}
