package org.orsastudio.cli;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.Findings;

/** What {@code orsa run} prints of one {@code analysis} block. */
final class FindingsText {

  private final double scale;
  private final String unitName;

  /** Amounts are divided by the scale, which the name states, as in "MAD million". */
  FindingsText(double scale, String unitName) {
    this.scale = scale;
    this.unitName = unitName;
  }

  String of(Findings findings) {
    StringBuilder text = new StringBuilder("\n").append(findings.title()).append('\n');
    findings.notes().forEach(note -> text.append(note.indent(2)));
    for (FindingTable table : findings.tables()) {
      if (!table.detail() && !table.rows().isEmpty()) {
        boolean amounts = table.rows().stream().flatMap(List::stream).anyMatch(cell ->
            cell instanceof FindingTable.Amount amount
                && Set.of(Unit.MONEY, Unit.MONEY_PER_YEAR).contains(amount.unit()));
        TextTable lines = new TextTable().row(table.title() + (amounts ? ", " + unitName : ""),
            table.columns().stream().skip(1).map(FindingTable.Word::label).toList());
        table.rows().forEach(row -> lines.row("  " + cell(row.get(0)), row.stream().skip(1).map(this::cell).toList()));
        text.append('\n').append(lines.toString().indent(2));
      }
    }
    findings.proposal().ifPresent(proposal -> text.append('\n').append(proposal.indent(4)));
    return text.toString();
  }

  private String cell(FindingTable.Cell cell) {
    if (cell instanceof FindingTable.Amount amount) {
      return number(amount.value(), amount.unit())
          + (amount.error().isPresent() ? " ± " + number(amount.error().getAsDouble(), amount.unit()) : "");
    }
    return ((FindingTable.Word) cell).label();
  }

  private String number(double value, Unit unit) {
    if (!Double.isFinite(value)) {
      return TextTable.amount(OptionalDouble.empty(), 0);
    }
    return switch (unit) {
      case MONEY, MONEY_PER_YEAR -> TextTable.amount(Math.abs(value / scale) < 0.05 ? 0 : value / scale, 1);
      case SHARE, RATE -> TextTable.percent(OptionalDouble.of(value), 2);
      default -> unit.format(value);
    };
  }
}
