package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Series;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table.Emphasis;

/** The central plan's SCR by risk module, for any regime's tree, and its MCR. */
final class CapitalSection implements Section {

  /** A larger tree stops at its risk modules, each of which then has a table of its own. */
  private static final int MOST_IN_ONE_TABLE = 22;
  /** In the order of the calculation, after the parts by activity. */
  private static final List<String> MCR_STEPS =
      List.of("mcr.linear", "mcr.floor", "mcr.cap", "mcr.combined", "mcr.absolute_floor");

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    CapitalNode root = report.results().capitalTree();
    List<CapitalNode> riskModules = Modules.risks(root).filter(node -> shownModules(node) > 1).toList();
    boolean deep = shownModules(root) > MOST_IN_ONE_TABLE && !riskModules.isEmpty();
    YearTable table = new YearTable(report, 0);
    addRows(report, table, root, 0, deep ? riskModules : List.of());
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.SUBSECTION, report.label("scr")));
    blocks.addAll(table.tables());
    blocks.add(Paragraph.footnote(words.get("capital.conventions")));
    List<Series> series = new ArrayList<>();
    addSeries(report, series, Modules.label(report, root), root.figure(), Shape.MAIN_LINE);
    addBars(report, series, root);
    if (!series.isEmpty()) {
      blocks.add(new Chart(words.get("capital.chart", report.numbers().unit()), report.years(), series, false,
          OptionalDouble.empty(), List.of()));
    }
    if (deep) {
      blocks.add(new Heading(Level.TOPIC, words.get("capital.by_module")));
      for (CapitalNode module : riskModules) {
        YearTable parts = new YearTable(report, 0);
        addRows(report, parts, module, 0, List.of());
        blocks.addAll(parts.tables());
      }
    }
    blocks.add(new Heading(Level.SUBSECTION, words.get("figure.mcr")));
    blocks.addAll(minimum(report));
    return blocks;
  }

  private static List<? extends Block> minimum(ReportContext report) {
    ScenarioResult central = report.central();
    if (central.value("mcr", 0).isEmpty()) {
      return List.of(Paragraph.of(report.words().get(report.defines("mcr") ? "mcr.not_assessed" : "mcr.none")));
    }
    YearTable table = new YearTable(report, 0);
    report.parts("mcr").stream().filter(part -> !report.isRatio(part))
        .sorted(Comparator.comparingInt(MCR_STEPS::indexOf))
        .forEach(part -> table.amount(central, part, Emphasis.NONE, 1));
    table.amount(central, "mcr", Emphasis.TOTAL, 0);
    if (report.defines(ReportContext.MCR_RATIO)) {
      table.amount(central, "own_funds.for_mcr", Emphasis.NONE, 0).ratio(central, ReportContext.MCR_RATIO);
    }
    return table.tables();
  }

  private static int shownModules(CapitalNode node) {
    return node.notAssessedBecause().isPresent()
        ? 0 : 1 + node.children().stream().mapToInt(CapitalSection::shownModules).sum();
  }

  /** The parts of a module that are not assessed share one row. A closed module shows none of its parts. */
  private static void addRows(
      ReportContext report, YearTable table, CapitalNode node, int depth, List<CapitalNode> closed) {
    Words words = report.words();
    boolean open = !node.children().isEmpty() && !closed.contains(node);
    Emphasis belowRoot = open ? Emphasis.SUBTOTAL : Emphasis.NONE;
    table.amount(
        Modules.label(report, node), report.central(), node.figure(), depth == 0 ? Emphasis.TOTAL : belowRoot, depth);
    if (!open) {
      return;
    }
    List<String> unassessed = new ArrayList<>();
    for (CapitalNode child : node.children()) {
      if (child.notAssessedBecause().isPresent()) {
        unassessed.add(Modules.label(report, child));
      } else {
        addRows(report, table, child, depth + 1, closed);
      }
    }
    if (!unassessed.isEmpty()) {
      table.remark(words.get("not_assessed", words.list(unassessed)), depth + 1);
    }
    diversification(report, node).ifPresent(
        figure -> table.minorAmount(words.get("diversification"), report.central(), figure, depth + 1));
  }

  /** The bars add up to the SCR: the root's parts, with the basic SCR opened into its own. */
  private static void addBars(ReportContext report, List<Series> series, CapitalNode parent) {
    for (CapitalNode node : parent.children()) {
      if (node.figure().equals(Modules.BASIC_SCR) && !node.children().isEmpty()) {
        addBars(report, series, node);
      } else {
        addSeries(report, series, Modules.label(report, node), node.figure(), Shape.BAR);
      }
    }
    diversification(report, parent).ifPresent(
        figure -> addSeries(report, series, report.words().get("diversification"), figure, Shape.BAR));
  }

  private static void addSeries(ReportContext report, List<Series> series, String label, String figure, Shape shape) {
    List<OptionalDouble> values = report.values(report.central(), figure);
    if (values.stream().anyMatch(OptionalDouble::isPresent)) {
      series.add(new Series(label, shape, values.stream().map(report.numbers()::inUnit).toList()));
    }
  }

  private static Optional<String> diversification(ReportContext report, CapitalNode node) {
    return Optional.of(node.figure() + ".diversification").filter(report::defines);
  }
}
