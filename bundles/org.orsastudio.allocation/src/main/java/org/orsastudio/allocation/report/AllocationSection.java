package org.orsastudio.allocation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orsastudio.allocation.Modules;
import org.orsastudio.allocation.tree.AllocationKind;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Axis;
import org.orsastudio.api.report.ReportWriter.Curve;
import org.orsastudio.api.report.ReportWriter.Point;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.osgi.service.component.annotations.Component;

/** Who uses the capital, and what each earns on it. */
@Component(service = ReportSection.class)
public final class AllocationSection implements ReportSection {

  private static final List<String> METHODS = List.of("proportional", "euler", "marginal");
  private static final String COMPANY = "company";
  private static final String RARORAC = "rarorac";
  private static final String PROFIT = "profit";
  /** The ranking leaves out what uses less of the capital, whose return is a ratio of two small numbers. */
  private static final double MATERIAL = 0.02;

  @Override
  public String name() {
    return AllocationKind.NAME;
  }

  @Override
  public String title() {
    return "Capital allocation and return on capital";
  }

  @Override
  public void write(Results results, ReportWriter writer) {
    Page.forEach(results, name(), writer, page -> {
      introduce(page);
      modules(page);
      page.topic("By holding and book");
      FindingTable segments = page.table("segments");
      page.write(segments, METHODS, AllocationSection::isCompany);
      writer.note(page.text("A negative amount offsets other risks. The proportional method ignores offsets."));
      page.topic("Return on capital");
      returns(page, segments);
      plot(page, segments);
      writer.note(page.text("Profit is the next year's, before tax, and RARORAC is that profit over the capital."
          + " Exposure is market value, premium, or a life book's best estimate. The mean is capital over exposure;"
          + " the marginal is the capital that one more unit of exposure would need."));
      if (page.table("classes").rows().size() < segments.rows().size() - 2) {
        page.topic("By asset class and line");
        returns(page, page.table("classes"));
      }
      page.findings().table("products").ifPresent(products -> {
        page.topic("By product");
        returns(page, products);
        writer.note(page.text("Products share each line by the premium that they bring it next year."));
      });
    });
  }

  private static String name(List<Cell> row) {
    return ((Word) row.get(0)).name();
  }

  private static boolean isCompany(List<Cell> row) {
    return name(row).equals(COMPANY);
  }

  private static void introduce(Page page) {
    FindingTable segments = page.table("segments");
    List<Cell> company = segments.rows().get(segments.rows().size() - 1);
    String method = page.subject("method").name();
    Amount capital = segments.amount(company, method);
    ScenarioResult scenario = page.results().scenarios().stream()
        .filter(each -> each.name().equals(page.subject("scenario").name())).findFirst().orElseThrow();
    List<String> sentences = new ArrayList<>(List.of(page.text(
        "{0} at the end of {1} ({2}): {3}, shared here by three methods. Returns are measured on {4} capital.",
        page.writer().label(page.subject("capital").name()), page.year(), page.writer().title(scenario),
        page.inWords(capital), page.text(page.subject("method").label()))));
    if (Double.isFinite(segments.amount(company, RARORAC).value())) {
      sentences.add(page.text("The company expects a profit of {0} before tax, a return of {1} on that capital.",
          page.inWords(segments.amount(company, PROFIT)), page.format(segments.amount(company, RARORAC))));
    }
    List<List<Cell>> ranked = segments.rows().stream().filter(row -> !isCompany(row)
        && Double.isFinite(segments.amount(row, RARORAC).value())
        && segments.amount(row, method).value() >= MATERIAL * capital.value())
        .sorted(Comparator.comparingDouble(row -> -segments.amount(row, RARORAC).value())).toList();
    if (ranked.size() > 1) {
      List<Cell> worst = ranked.get(ranked.size() - 1);
      sentences.add(page.text("Among those that use at least {0} of it, the return is highest for {1} ({2}) and lowest"
          + " for {3} ({4}).", page.writer().quantity(MATERIAL, Unit.SHARE), page.label(ranked.get(0)),
          page.format(segments.amount(ranked.get(0), RARORAC)), page.label(worst),
          page.format(segments.amount(worst, RARORAC))));
    }
    page.writer().paragraph(String.join(" ", sentences));
  }

  private static void modules(Page page) {
    page.topic("By module");
    FindingTable modules = page.table("modules");
    page.write(modules, Stream.concat(Stream.of("standalone"), METHODS.stream()).toList(),
        row -> name(row).equals(page.subject("capital").name()));
    page.writer().note(page.text("A module's capital is shared among its parts in proportion to their charges on their"
        + " own (proportional), to what their growth would add (Euler), or to what their removal would save"
        + " (marginal)."));
    CapitalNode root = Modules.subtree(page.results().capitalTree())
        .filter(module -> module.figure().equals(page.subject("capital").name())).findFirst().orElseThrow();
    // The methods differ only where risks diversify, which is inside the basic SCR.
    List<String> shown = Modules.children(root).stream()
        .flatMap(child -> child.figure().equals("bscr") && !Modules.children(child).isEmpty()
            ? Modules.children(child).stream() : Stream.of(child)).map(CapitalNode::figure).toList();
    page.stack(page.text("Capital on its own, and allocated by each method"), modules,
        modules.rows().stream().filter(row -> shown.contains(name(row))).toList(),
        modules.columns().subList(1, modules.columns().size()));
  }

  private static void returns(Page page, FindingTable table) {
    page.write(table,
        List.of(page.subject("method").name(), "exposure", PROFIT, RARORAC, "mean_capital", "marginal_capital"),
        AllocationSection::isCompany);
  }

  private static void plot(Page page, FindingTable segments) {
    String method = page.subject("method").name();
    Function<List<Cell>, Point> point =
        row -> new Point(segments.amount(row, method).value(), segments.amount(row, PROFIT).value());
    Point company = point.apply(segments.rows().get(segments.rows().size() - 1));
    List<List<Cell>> largest = segments.rows().stream().filter(row -> name(row).contains("."))
        .sorted(Comparator.comparingDouble(row -> -point.apply(row).x())).toList();
    if (!Double.isFinite(company.y()) || company.x() <= 0 || largest.isEmpty()) {
      return;
    }
    int named = Math.min(5, largest.size());
    double widest = point.apply(largest.get(0)).x();
    List<Curve> curves = new ArrayList<>();
    largest.subList(0, named).forEach(row -> curves.add(new Curve(page.label(row), List.of(point.apply(row)), false)));
    curves.add(new Curve(page.text("All others"), largest.stream().skip(named).map(point).toList(), false));
    curves.add(new Curve(page.text("The company's return"),
        List.of(new Point(0, 0), new Point(widest, widest * company.y() / company.x())), true));
    page.writer().plot(page.text("Profit against capital: above the line, a segment earns more than the company"),
        new Axis(page.text("Allocated capital"), Style.AMOUNT), new Axis(page.text("Expected profit"), Style.AMOUNT),
        curves);
  }
}
