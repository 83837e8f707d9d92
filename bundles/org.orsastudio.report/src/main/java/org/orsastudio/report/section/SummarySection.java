package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.orsastudio.api.results.Results;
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

/** Whether the insurer stays solvent, what that answer leaves out, and the key figures. */
final class SummarySection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<Standing> standings = Standing.all(report, ReportContext.RATIO);
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.SUBSECTION, words.get("summary")));
    blocks.add(verdict(report, standings));
    if (report.defines(ReportContext.MCR_RATIO)) {
      blocks.add(CoverVerdict.of(report, ReportContext.MCR_RATIO));
    }
    report.results().needs().ifPresent(needs -> blocks.add(NeedsSection.verdict(report)));
    report.results().appetite().filter(appetite -> !appetite.statements().isEmpty())
        .ifPresent(appetite -> blocks.add(AppetiteVerdict.of(words, appetite)));
    report.results().simulation().ifPresent(simulation -> blocks.add(SimulationSection.finding(report, simulation)));
    Caveat.of(report).ifPresent(blocks::add);
    blocks.add(new Heading(Level.TOPIC,
        words.get("summary.key_figures", words.date(report.results().valuationDate()), report.numbers().unit())));
    OptionalDouble ratio = report.central().value(ReportContext.RATIO, 0);
    blocks.add(new KeyFigures(List.of(
        new KeyFigures.Figure(report.label(ReportContext.RATIO), report.numbers().ratio(ratio), Standing.tone(ratio)),
        amount(report, "own_funds"), amount(report, "scr"))));
    blocks.add(new KeyFigures(List.of(amount(report, "assets"), amount(report, "technical_provisions"),
        amount(report, report.defines("mcr") ? "mcr" : "net_assets"))));
    blocks.add(new Heading(Level.TOPIC, words.get("summary.by_scenario")));
    blocks.add(new Table(
        List.of(Column.text(words.get("scenario"), 74), Column.number(words.get("summary.lowest"), 30),
            Column.number(words.get("year"), 16), Column.number(words.get("summary.holds"), 54)),
        standings.stream().map(standing -> row(report, standing)).toList()));
    return blocks;
  }

  private static KeyFigures.Figure amount(ReportContext report, String figure) {
    return new KeyFigures.Figure(
        report.label(figure), report.numbers().amount(report.central().value(figure, 0)), Tone.PLAIN);
  }

  private static Paragraph verdict(ReportContext report, List<Standing> standings) {
    Words words = report.words();
    Standing central = standings.get(0);
    List<String> sentences = new ArrayList<>();
    if (central.breached()) {
      sentences.add(words.get("verdict.central.breach", report.year(central.breaches().get(0))));
    } else {
      sentences.add(words.get(central.complete() ? "verdict.central.holds" : "verdict.central.unknown"));
    }
    sentences.addAll(scenarioVerdict(words, standings.subList(1, standings.size())));
    standings.stream().filter(standing -> standing.lowest().isPresent())
        .min(Comparator.comparingDouble(standing -> standing.lowest().getAsDouble()))
        .ifPresent(worst -> sentences.add(words.get(
            worst.scenario().name().equals(Results.CENTRAL) ? "verdict.lowest.central" : "verdict.lowest.scenario",
            report.numbers().ratio(worst.lowest()), report.year(worst.lowestYear()), report.title(worst.scenario()))));
    return new Paragraph(String.join(" ", sentences), Standing.tone(standings));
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
    return Row.of(Cell.of(report.title(standing.scenario())), Cell.of(report.numbers().ratio(standing.lowest())),
        Cell.of(standing.lowest().isPresent() ? report.year(standing.lowestYear()) : Numbers.MISSING), answer);
  }
}
