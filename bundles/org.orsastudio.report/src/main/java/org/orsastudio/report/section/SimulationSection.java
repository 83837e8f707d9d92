package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.SimulationResult;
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

/** What the simulated paths give: distributions, the worst paths, and checks of the simulation itself. */
final class SimulationSection implements Section {

  private static final List<String> CHARTED = List.of(ReportContext.RATIO, "own_funds");

  @Override
  public List<Block> blocks(ReportContext report) {
    return report.results().simulation().map(simulation -> blocks(report, simulation))
        .orElse(List.of(Paragraph.of(report.words().get("simulation.none"))));
  }

  private static List<Block> blocks(ReportContext report, SimulationResult simulation) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    blocks.add(Paragraph.of(words.get("simulation.method", report.numbers().fixed(simulation.paths(), 0),
        words.find("copula." + simulation.copula()).orElse(simulation.copula()), simulation.seed())));
    if (simulation.riskNeutral()) {
      blocks.add(new Paragraph(words.get("simulation.risk_neutral"), Tone.CAUTION));
    }
    blocks.addAll(
        BreachTable.of(report, List.of(Map.entry(words.get("simulation.insolvency"), simulation.insolvency()))));
    blocks.add(Paragraph.footnote(words.get("simulation.conventions")));
    Set<String> others = simulation.distributions().stream().map(SimulationResult.Distribution::figure)
        .collect(Collectors.toCollection(LinkedHashSet::new));
    CHARTED.stream().filter(others::contains)
        .forEach(figure -> blocks.addAll(new FigureDistribution(report, simulation, figure).inFull()));
    others.removeAll(CHARTED);
    others.forEach(figure -> blocks.addAll(new FigureDistribution(report, simulation, figure).inBrief()));
    blocks.addAll(worstPaths(report, simulation));
    blocks.addAll(SimulationChecks.blocks(report, simulation.checks()));
    return blocks;
  }

  /** The line of the summary, which gives no probability from paths that are not meant to be probable. */
  static Paragraph finding(ReportContext report, SimulationResult simulation) {
    Words words = report.words();
    Estimated overall = simulation.insolvency().overall();
    String paths = report.numbers().fixed(simulation.paths(), 0);
    String text = overall.value() == 0 ? words.get("simulation.summary.none", paths) : words.get("simulation.summary",
        paths, report.numbers().probability(overall.value()), report.numbers().pointsError(overall.error()));
    boolean fromTheStart = Standing.tone(report.central().value(ReportContext.RATIO, 0)) == Tone.BAD;
    Estimated last = simulation.insolvency().byYear().get(report.results().horizon());
    if (fromTheStart && last != null) {
      text = words.get("simulation.summary.opening", paths, report.year(report.results().horizon()),
          report.numbers().probability(last.value()), report.numbers().pointsError(last.error()));
    }
    if (simulation.riskNeutral()) {
      text = words.get("simulation.risk_neutral");
    }
    int failed = (int) simulation.checks().stream().filter(check -> !check.passed()).count();
    return new Paragraph(failed == 0 ? text : text + " " + words.count("simulation.summary.failed", failed),
        failed > 0 || simulation.riskNeutral() ? Tone.CAUTION : Tone.PLAIN);
  }

  private static List<Block> worstPaths(ReportContext report, SimulationResult simulation) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    List<Block> blocks = new ArrayList<>();
    if (!simulation.worstDrivers().isEmpty()) {
      blocks.add(new Heading(Level.SUBSECTION, words.get("worst.drivers", numbers.level(simulation.worstShare()))));
      blocks.add(new Table(
          List.of(Column.text(words.get("risks.risk"), 94), Column.number(words.get("worst.effect"), 44),
              Column.number(words.get("error"), 36)),
          simulation.worstDrivers().stream().map(driver -> Row.of(Cell.of(title(words, driver)),
              Cell.of(numbers.points(driver.effect().value())),
              Cell.of(numbers.pointsError(driver.effect().error()), Tone.QUIET))).toList()));
      blocks.add(Paragraph.footnote(words.get("worst.drivers.conventions")));
    }
    if (!simulation.worstPaths().isEmpty()) {
      List<SimulationResult.WorstPath> paths = simulation.worstPaths();
      blocks.add(new Heading(Level.SUBSECTION, words.get("worst.paths")));
      blocks.addAll(WideTable.split(words.get("worst.path"), 32,
          paths.stream().map(path -> Integer.toString(path.path())).toList(), List.of(
              WideTable.row(words.get("summary.lowest"), Emphasis.NONE, paths.stream()
                  .map(path -> report.cell(ReportContext.RATIO, OptionalDouble.of(path.solvencyRatio())))),
              WideTable.row(words.get("year"), Emphasis.NONE,
                  paths.stream().map(path -> Cell.of(report.year(path.year())))))));
      blocks.add(Paragraph.footnote(words.get("worst.paths.conventions", paths.get(0).path())));
    }
    return blocks;
  }

  static String title(Words words, SimulationResult.Contribution contribution) {
    return contribution.name().equals(SimulationResult.Contribution.INTERACTION)
        ? words.get("interaction") : Words.title(contribution.title(), contribution.name());
  }
}
