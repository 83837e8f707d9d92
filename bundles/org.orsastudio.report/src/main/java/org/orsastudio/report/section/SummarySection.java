package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** On one page: whether the insurer stays solvent and within appetite, when it does not, and why. */
final class SummarySection implements Section {

  private static final int MOST_SCENARIOS = 6;
  // The page's room, as measured on A4: scenarios give way to words, since the stress tests list them all.
  private static final double ROOM_FOR_WORDS_MM = 105;
  private static final double SCENARIO_MM = 9;
  private static final double BOX_LINE_MM = 4.7;
  private static final double BOX_LINE_CHARACTERS = 95;
  private static final double TABLE_LINE_MM = 3.7;
  private static final double TABLE_LINE_CHARACTERS = 105;

  /** What the summary says in sentences. */
  private record Verdicts(Paragraph solvency, Paragraph appetite, Optional<Table> others, Optional<Paragraph> caveat) {

    static Verdicts of(ReportContext report) {
      return new Verdicts(verdict(report, Standing.all(report, ReportContext.RATIO)),
          report.results().appetite().filter(appetite -> !appetite.statements().isEmpty())
              .map(appetite -> AppetiteVerdict.of(report, appetite))
              .orElse(new Paragraph(report.words().get("appetite.none"), Tone.CAUTION)),
          findings(report), Caveat.of(report));
    }

    int roomForScenarios() {
      double height = BOX_LINE_MM * Stream.concat(Stream.of(solvency, appetite), caveat.stream())
          .mapToDouble(box -> Math.ceil(box.text().length() / BOX_LINE_CHARACTERS)).sum()
          + TABLE_LINE_MM * others.stream().flatMap(table -> table.rows().stream())
              .mapToDouble(row -> Math.ceil(row.cells().get(1).text().length() / TABLE_LINE_CHARACTERS)).sum();
      return Math.max(1, MOST_SCENARIOS - (int) Math.ceil(Math.max(0, height - ROOM_FOR_WORDS_MM) / SCENARIO_MM));
    }
  }

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    Verdicts verdicts = Verdicts.of(report);
    List<Block> blocks = new ArrayList<>(List.of(verdicts.solvency(), verdicts.appetite()));
    blocks.add(new Heading(Level.TOPIC,
        words.get("summary.key_figures", words.date(report.results().valuationDate()), report.numbers().unit())));
    OptionalDouble ratio = report.central().value(ReportContext.RATIO, 0);
    String last =
        Stream.of(SolvencyNeeds.TOTAL, "mcr").filter(report::defines).findFirst().orElse("technical_provisions");
    blocks.add(new KeyFigures(List.of(
        new KeyFigures.Figure(report.label(ReportContext.RATIO), report.numbers().ratio(ratio), Standing.tone(ratio)),
        amount(report, "own_funds"), amount(report, "scr"), amount(report, last))));
    blocks.addAll(scenarios(report, Standing.all(report, ReportContext.RATIO), verdicts.roomForScenarios()));
    verdicts.others().ifPresent(blocks::add);
    verdicts.caveat().ifPresent(blocks::add);
    return blocks;
  }

  static boolean omitsScenarios(ReportContext report) {
    return report.results().scenarios().size() - 1 > Verdicts.of(report).roomForScenarios();
  }

  private static KeyFigures.Figure amount(ReportContext report, String figure) {
    return new KeyFigures.Figure(report.words().find("short." + figure).orElse(report.label(figure)),
        report.numbers().amount(report.central().value(figure, 0)), Tone.PLAIN);
  }

  /** The other tests, a line each. */
  private static Optional<Table> findings(ReportContext report) {
    Map<String, Paragraph> findings = new LinkedHashMap<>();
    if (report.defines(ReportContext.MCR_RATIO)) {
      findings.put("short.mcr", CoverVerdict.of(report, ReportContext.MCR_RATIO));
    }
    report.results().needs().ifPresent(needs -> findings.put("summary.needs", NeedsSection.verdict(report)));
    report.results().simulation()
        .ifPresent(simulation -> findings.put("summary.simulation", SimulationSection.finding(report, simulation)));
    LiquiditySection.verdict(report).ifPresent(verdict -> findings.put("liquidity", verdict));
    List<Row> rows = new ArrayList<>();
    findings.forEach((key, finding) -> rows.add(Row.of(
        Cell.of(report.words().get(key), finding.tone()), Cell.of(finding.text()))));
    return Optional.of(new Table(List.of(Column.text(report.words().get("summary.other_tests"), 26),
        Column.text("", 148)), rows)).filter(table -> !rows.isEmpty());
  }

  private static Paragraph verdict(ReportContext report, List<Standing> standings) {
    Words words = report.words();
    Standing central = standings.get(0);
    List<String> sentences = new ArrayList<>();
    boolean fromTheStart = central.breaches().contains(0);
    if (fromTheStart) {
      sentences.addAll(openingBreach(report, central));
    } else if (central.breached()) {
      sentences.add(words.get("verdict.central.breach", report.year(central.breaches().get(0))));
    } else {
      sentences.add(words.get(central.complete() ? "verdict.central.holds" : "verdict.central.unknown"));
    }
    List<Standing> scenarios = standings.subList(1, standings.size());
    sentences.addAll(fromTheStart && !scenarios.isEmpty()
        ? List.of(words.get("verdict.opening.scenarios", scenarios.size(), scenarios.stream()
            .filter(standing -> standing.breaches().stream().anyMatch(year -> year > 0)).count()))
        : scenarioVerdict(words, scenarios));
    standings.stream().filter(standing -> standing.lowest().isPresent())
        .min(Comparator.comparingDouble(standing -> standing.lowest().getAsDouble()))
        .filter(worst -> !fromTheStart || worst.lowest().getAsDouble() < central.scenario()
            .value(ReportContext.RATIO, 0).orElseThrow())
        .ifPresent(worst -> {
          sentences.add(words.get(
              worst.scenario().name().equals(Results.CENTRAL) ? "verdict.lowest.central" : "verdict.lowest.scenario",
              report.numbers().ratio(worst.lowest()), report.year(worst.lowestYear()),
                  Words.shorten(report.title(worst.scenario()))));
          if (worst.breached()) {
            sentences.add(shortfall(report, worst));
          }
        });
    return new Paragraph(String.join(" ", sentences), Standing.tone(standings));
  }

  /** Every projection then starts in breach, so what matters is the gap, the largest risk and the way back. */
  private static List<String> openingBreach(ReportContext report, Standing central) {
    Words words = report.words();
    ScenarioResult plan = central.scenario();
    List<String> sentences = new ArrayList<>(List.of(words.get("verdict.opening",
        report.numbers().ratio(plan.value(ReportContext.RATIO, 0)),
        report.numbers().money(plan.value("scr", 0).orElse(0) - plan.value("own_funds", 0).orElse(0)))));
    Modules.risks(report.results().capitalTree()).filter(module -> plan.value(module.figure(), 0).orElse(0) > 0)
        .max(Comparator.comparingDouble(module -> plan.value(module.figure(), 0).orElseThrow()))
        .ifPresent(largest -> sentences.add(words.get("verdict.opening.risk",
            Words.decapitalise(Modules.label(report, largest)),
                report.numbers().money(plan.value(largest.figure(), 0)))));
    int last = central.breaches().get(central.breaches().size() - 1);
    sentences.add(last < report.results().horizon() && central.complete()
        ? words.get("verdict.opening.restored", report.year(last + 1)) : words.get("verdict.opening.lasting"));
    return sentences;
  }

  private static String shortfall(ReportContext report, Standing worst) {
    ScenarioResult scenario = worst.scenario();
    int year = worst.lowestYear();
    Numbers numbers = report.numbers();
    return report.words().get("verdict.shortfall",
        numbers.money(scenario.value("scr", year).orElse(0) - scenario.value("own_funds", year).orElse(0)))
        + Cause.of(report, scenario, year).map(cause -> " " + report.words().get(
            scenario.name().equals(Results.CENTRAL) ? "verdict.cause.central" : "verdict.cause.scenario",
            Words.decapitalise(cause.label()), numbers.money(Math.abs(cause.amount())))).orElse("");
  }

  private static List<String> scenarioVerdict(Words words, List<Standing> scenarios) {
    if (scenarios.isEmpty()) {
      return List.of(words.get("verdict.no_scenario"));
    }
    long breached = scenarios.stream().filter(Standing::breached).count();
    long unknown = scenarios.stream().filter(standing -> !standing.breached() && !standing.complete()).count();
    String number = scenarios.size() == 1 ? ".one" : ".many";
    List<String> sentences = new ArrayList<>();
    if (breached > 0) {
      sentences.add(words.get("verdict.breach" + number, breached, scenarios.size()));
    }
    if (unknown > 0) {
      sentences.add(words.get("verdict.unknown" + number, unknown, scenarios.size()));
    }
    return sentences.isEmpty() ? List.of(words.count("verdict.holds", scenarios.size())) : sentences;
  }

  /** The central plan, then the most severe scenarios. */
  private static List<Block> scenarios(ReportContext report, List<Standing> standings, int most) {
    Words words = report.words();
    List<Standing> shown = Stream.concat(Stream.of(standings.get(0)), standings.stream().skip(1)
        .sorted(Comparator.comparingDouble(standing -> standing.lowest().orElse(Double.NEGATIVE_INFINITY)))
        .limit(most)).toList();
    int others = standings.size() - shown.size();
    return List.of(table(report, shown), Paragraph.footnote(words.get("cause.conventions", report.numbers().unit())
        + (others > 0 ? " " + words.count("summary.milder", others) : "")));
  }

  static Table table(ReportContext report, List<Standing> standings) {
    Words words = report.words();
    return new Table(List.of(Column.text(words.get("scenario"), 52), Column.number(words.get("summary.lowest"), 19),
        Column.number(words.get("year"), 13), Column.number(words.get("summary.holds"), 29),
        Column.text(words.get("cause"), 61)), standings.stream().map(standing -> row(report, standing)).toList());
  }

  private static Row row(ReportContext report, Standing standing) {
    Words words = report.words();
    Cell answer;
    if (standing.breached()) {
      answer = Cell.of(words.get("summary.no", report.year(standing.breaches().get(0))), Tone.BAD);
    } else if (standing.complete()) {
      answer = Cell.of(words.get("summary.yes"), Tone.GOOD);
    } else {
      answer = Cell.of(words.get("summary.unknown"), Tone.CAUTION);
    }
    boolean atStart = standing.lowest().isPresent() && standing.lowestYear() == 0;
    boolean asPlanned = !standing.scenario().name().equals(Results.CENTRAL) && standing.lowest().orElse(Double.NaN)
        > report.central().value(ReportContext.RATIO, standing.lowestYear()).orElse(Double.NaN) - Cause.LEAST_FALL;
    String none = atStart ? words.get("cause.opening") : asPlanned ? words.get("cause.as_planned") : Numbers.MISSING;
    return Row.of(Cell.of(Words.shorten(report.title(standing.scenario()))),
        Cell.of(report.numbers().ratio(standing.lowest())),
        Cell.of(standing.lowest().isPresent() ? report.year(standing.lowestYear()) : Numbers.MISSING), answer,
        Cause.of(report, standing.scenario(), standing.lowestYear()).map(cause -> cause.cell(report))
            .orElse(Cell.of(none, Tone.QUIET)));
  }
}
