package org.orsastudio.allocation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.allocation.optimisation.OptimisationKind;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Axis;
import org.orsastudio.api.report.ReportWriter.Curve;
import org.orsastudio.api.report.ReportWriter.Point;
import org.orsastudio.api.report.ReportWriter.Row;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Results;
import org.osgi.service.component.annotations.Component;

/** The best mixes, what holds them back, and how the result varies around them. */
@Component(service = ReportSection.class)
public final class OptimisationSection implements ReportSection {

  private static final String PLAN = "plan";
  private static final String OPTIMUM = "optimum";
  private static final String STATUS = "status";

  @Override
  public String name() {
    return OptimisationKind.NAME;
  }

  @Override
  public String title() {
    return "Optimisation";
  }

  @Override
  public void write(Results results, ReportWriter writer) {
    Page.forEach(results, name(), writer, page -> {
      page.topic(page.findings().title());
      if (page.findings().table("outcome").isEmpty()) {
        writer.paragraph(page.text("The constraints cannot be met: the bounds do not allow these totals."));
        page.findings().table("unmet").orElseThrow().rows()
            .forEach(row -> writer.note(page.written((Word) row.get(0))));
        return;
      }
      introduce(page);
      List.of("outcome", "moves", "constraints").forEach(name -> table(page, page.table(name)));
      double paths = page.subjectNumber("paths");
      if (paths >= 0) {
        writer.note(paths == 0
            ? page.text("No path was simulated, so statements with a probability are tested on the central plan alone.")
            : page.text("A statement with a probability shows the share of the {0} paths that meet it, with its Monte"
                + " Carlo error.", writer.quantity(paths, Unit.COUNT)));
      }
      List<FindingTable> sweeps =
          page.findings().tables().stream().filter(table -> table.name().startsWith("sweep.")).toList();
      sweeps.forEach(sweep -> sweep(page, sweep));
      page.findings().table("frontier").ifPresent(frontier -> frontier(page, frontier));
      if (paths > 0 && (!sweeps.isEmpty() || page.findings().table("frontier").isPresent())) {
        writer.note(page.text("The curves test statements with a probability on the central plan alone, so some of"
            + " their points may breach the appetite."));
      }
    });
  }

  private static void introduce(Page page) {
    FindingTable outcome = page.table("outcome");
    List<Cell> objective = outcome.rows().get(0);
    String sought = page.text(page.subject("direction").name().equals("maximise")
        ? "The aim is the highest {1} in {0}." : "The aim is the lowest {1} in {0}.",
        page.year(), page.label(objective));
    if (page.findings().proposal().isEmpty()) {
      page.writer().paragraph(sought + " "
          + page.text("The constraints cannot be met. The tables show the mix that comes nearest."));
      return;
    }
    FindingTable constraints = page.table("constraints");
    FindingTable moves = page.table("moves");
    long binding = constraints.rows().stream().filter(row -> constraints.word(row, STATUS).name().equals("binding"))
        .count();
    long atBound = moves.rows().stream().filter(row -> moves.word(row, STATUS).name().endsWith("bound")).count();
    page.writer().paragraph(sought + " " + page.text("It is {0} at the optimum, against {1} in the plan. Drivers at a"
        + " bound: {2} of {3}. Binding constraints: {4} of {5}.", page.inWords(outcome.amount(objective, OPTIMUM)),
        page.inWords(outcome.amount(objective, PLAN)), atBound, moves.rows().size(), binding,
        constraints.rows().size()) + (page.findings().notes().contains(OptimisationKind.PLAN_IS_OUTSIDE)
        ? " " + page.text(OptimisationKind.PLAN_IS_OUTSIDE) : ""));
  }

  private static void table(Page page, FindingTable table) {
    if (table.rows().isEmpty()) {
      return;
    }
    boolean amounts = table.rows().stream().flatMap(List::stream)
        .anyMatch(cell -> cell instanceof Amount amount && amount.unit() == Unit.MONEY);
    List<String> heads = new ArrayList<>(table.columns().stream().map(column -> page.text(column.label())).toList());
    heads.set(0, heads.get(0) + (amounts ? " · " + page.writer().unit() : ""));
    page.writer().table(heads, table.rows().stream().map(row -> new Row(IntStream.range(0, row.size())
        .mapToObj(column -> cell(page, table.columns().get(column), row.get(column))).toList(), false)).toList());
  }

  private static String cell(Page page, Word column, Cell cell) {
    if (!(cell instanceof Amount amount)) {
      Word word = (Word) cell;
      return Set.of("driver", "constraint").contains(column.name()) ? page.written(word) : page.text(word.label());
    }
    return amount.unit() == Unit.SHARE && amount.error().isEmpty() ? page.inWords(amount) : page.format(amount);
  }

  private static List<Point> points(FindingTable table, String across, String up) {
    return table.rows().stream().map(row -> new Point(table.amount(row, across).value(), table.amount(row, up).value()))
        .filter(point -> Double.isFinite(point.x() + point.y())).toList();
  }

  /** A cell of the outcome or of the drivers; NaN if there is no such row. */
  private static double find(Page page, String name, String row, String column) {
    FindingTable table = page.table(name);
    return table.rows().stream().filter(each -> ((Word) each.get(0)).name().equals(row))
        .mapToDouble(each -> table.amount(each, column).value()).findFirst().orElse(Double.NaN);
  }

  /** A line, with the plan and the optimum marked. */
  private static List<Curve> curves(Page page, String label, List<Point> line, Function<String, Point> mark) {
    return Stream.concat(Stream.of(new Curve(label, line, line.size() > 1)),
        Stream.of(PLAN, OPTIMUM).filter(column -> column.equals(PLAN) || page.findings().proposal().isPresent())
            .map(column -> new Curve(page.text(column.equals(PLAN) ? "Plan" : "Optimum"),
                Stream.of(mark.apply(column)).filter(point -> Double.isFinite(point.x() + point.y())).toList(), false)))
        .toList();
  }

  private static void sweep(Page page, FindingTable sweep) {
    String name = sweep.name().substring("sweep.".length());
    String driver = page.written(new Word(name, sweep.columns().get(0).label()));
    List<Cell> first = sweep.rows().get(0);
    List<Point> line = points(sweep, "pinned", "objective");
    Word objective = page.subject("objective");
    if (!line.isEmpty()) {
      page.writer().plot(page.text("{0} held at each value, and the others optimised again", driver),
          new Axis(driver, Page.style(sweep.amount(first, "pinned").unit())),
          new Axis(page.text(objective.label()), Page.style(sweep.amount(first, "objective").unit())),
          curves(page, page.text("Best result"), line, column -> new Point(
              find(page, "moves", name, column),
              find(page, "outcome", objective.name(), column))));
    }
    List<String> unmet = sweep.rows().stream().filter(row -> Double.isNaN(sweep.amount(row, "objective").value()))
        .map(row -> page.inWords(sweep.amount(row, "pinned"))).toList();
    if (!unmet.isEmpty()) {
      page.writer()
          .note(page.text("The constraints cannot be met with {0} at: {1}.", driver, String.join("; ", unmet)));
    }
  }

  private static void frontier(Page page, FindingTable frontier) {
    Word capital = page.subject("capital");
    if (!frontier.rows().isEmpty()) {
      page.writer().plot(page.text("The most profit that each amount of capital can earn"),
          new Axis(page.text(capital.label()), Style.AMOUNT), new Axis(page.text("Expected profit"), Style.AMOUNT),
          curves(page, page.text("Frontier"), points(frontier, "capital", "profit"), column -> new Point(
              find(page, "outcome", capital.name(), column), find(page, "outcome", "profit", column))));
    }
  }
}
