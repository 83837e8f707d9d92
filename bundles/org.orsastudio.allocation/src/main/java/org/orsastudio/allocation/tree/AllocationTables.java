package org.orsastudio.allocation.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.orsastudio.allocation.Cells;
import org.orsastudio.allocation.Figures;
import org.orsastudio.allocation.Modules;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;

/** Lays out one year's figures of an allocation. */
record AllocationTables(Figures figures, Keys keys, CapitalNode root) {

  private static final List<Word> METHODS =
      Arrays.stream(Method.values()).map(method -> new Word(method.word(), method.label())).toList();
  private static final List<Word> RETURNS = Cells.columns(ReturnFigures.EXPOSURE, "Exposure",
      ReturnFigures.PROFIT, "Profit", ReturnFigures.RARORAC, "RARORAC", ReturnFigures.MEAN, "Mean per unit",
      ReturnFigures.MARGINAL, "Marginal per unit");

  FindingTable modules() {
    List<List<Cell>> rows = new ArrayList<>();
    addModule(rows, root, 0);
    return new FindingTable("modules", "By module", false,
        Stream.concat(Cells.columns("module", "Module", "standalone", "On its own").stream(), METHODS.stream())
            .toList(), rows);
  }

  private void addModule(List<List<Cell>> rows, CapitalNode module, int depth) {
    if (Math.abs(keys.charge(module)) > 0 || depth == 0) {
      rows.add(Stream.concat(
          Stream.<Cell>of(new Word(module.figure(), "  ".repeat(depth) + module.label()),
              Cells.money(keys.charge(module))),
          capital(Modules.shortName(module))).toList());
      Modules.children(module).forEach(child -> addModule(rows, child, depth + 1));
    }
  }

  private Stream<Cell> capital(String name) {
    return METHODS.stream().map(method -> Cells.money(figures.get(method.name() + "." + name)));
  }

  /** With what is left to no segment and the company's total, so that the columns add up. */
  FindingTable segments(List<Group> segments) {
    String left = Modules.UNASSIGNED.name();
    List<List<Cell>> rows = new ArrayList<>(rows(segments));
    rows.add(row(Modules.UNASSIGNED, left, "." + left));
    rows.add(row(new Word("company", "Company"), Modules.shortName(root), ""));
    return table("segments", "By holding and book", false, rows);
  }

  FindingTable groups(String name, String title, boolean detail, List<Group> groups) {
    return table(name, title, detail, rows(groups));
  }

  private List<List<Cell>> rows(List<Group> groups) {
    return groups.stream().map(group -> row(new Word(group.name(), group.title()), group.name(), "." + group.name()))
        .toList();
  }

  private List<Cell> row(Word label, String capital, String end) {
    return Stream.of(Stream.<Cell>of(label), capital(capital), RETURNS.stream().<Cell>map(column -> Amount.of(
        figures.get(column.name() + end),
        Set.of(ReturnFigures.EXPOSURE, ReturnFigures.PROFIT).contains(column.name()) ? Unit.MONEY : Unit.SHARE)))
        .flatMap(cells -> cells).toList();
  }

  private static FindingTable table(String name, String title, boolean detail, List<List<Cell>> rows) {
    return new FindingTable(name, title, detail,
        Stream.of(Cells.columns("segment", "Segment"), METHODS, RETURNS).flatMap(List::stream).toList(), rows);
  }
}
