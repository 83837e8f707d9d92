package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** Sensitivities, operating limits and reverse stress tests, in the order written. */
final class Analyses {

  private Analyses() {
  }

  static List<Block> sensitivities(ReportContext report) {
    return all(report, "sensitivity", AnalysisResult.Sensitivity.class, found -> Tornado.blocks(report, found));
  }

  static List<Block> limits(ReportContext report) {
    return all(report, "limits", AnalysisResult.Limits.class, found -> limitTable(report, found));
  }

  static List<Block> reverseStresses(ReportContext report) {
    return all(report, "reverse", AnalysisResult.ReverseStress.class, found -> reverseStress(report, found));
  }

  private static <T extends AnalysisResult> List<Block> all(
      ReportContext report, String name, Class<T> sort, Function<T, List<Block>> body) {
    return report.results().analyses().stream().filter(sort::isInstance).map(sort::cast)
        .flatMap(found -> Stream.concat(opening(report, name, found.subject()).stream(), body.apply(found).stream()))
        .toList();
  }

  private static List<Block> opening(ReportContext report, String sort, AnalysisResult.Subject subject) {
    Words words = report.words();
    String when = subject.year().isPresent()
        ? words.get("analyses.in_year", report.year(subject.year().getAsInt())) : words.get("analyses.worst_year");
    String central = report.inSentence(subject.figure(), subject.central());
    String own = Words.title(subject.title(), subject.name());
    boolean generic = own.equalsIgnoreCase(words.get(sort)) || words.template(own).equals(words.get(sort));
    String title = generic ? words.get(sort) : words.get("pair", words.get(sort), own);
    return List.of(new Heading(Level.SUBSECTION, title),
        new Heading(Level.CAPTION, words.get("analyses.subject", report.fullLabel(subject.figure()), when, central)));
  }

  private static List<Block> limitTable(ReportContext report, AnalysisResult.Limits limits) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    List<Row> rows = limits.limits().stream().map(limit -> Row.of(
        limit.move().map(move -> driver(report, move)).orElse(Cell.of(report.text().driver(limit.driver()))),
        Cell.of(numbers.quantity(limit.planned(), limit.unit())),
        Cell.of(limit.limit().isPresent()
            ? numbers.quantity(limit.limit().getAsDouble(), limit.unit()) : Numbers.MISSING),
        limit.move().map(move -> Cell.of(signed(report, move))).orElse(Cell.of(words.get("limits.none"), Tone.QUIET)),
        Cell.of(solved(report, limits.subject(), limit.reached())))).toList();
    return List.of(
        new Table(List.of(Column.text(words.get("driver"), 58), Column.number(words.get("limits.planned"), 28),
            Column.number(words.get("limits.limit"), 28), Column.number(words.get("move"), 31),
            Column.number(words.get("limits.reached"), 29)), rows),
        Paragraph.footnote(words.get("limits.conventions", solved(report, limits.subject(), limits.threshold()))));
  }

  private static List<Block> reverseStress(ReportContext report, AnalysisResult.ReverseStress stress) {
    Words words = report.words();
    String target = solved(report, stress.subject(), stress.target());
    String reached = solved(report, stress.subject(), stress.reached());
    if (stress.moves().isEmpty()) {
      return List.of(Paragraph.of(words.get("reverse.unreachable", target, reached)));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.CAPTION, words.get("reverse.reached", target, reached) + (stress.distance().isEmpty()
        ? "" : " " + words.get("reverse.distance", report.numbers().fixed(stress.distance().getAsDouble(), 2)))));
    blocks.add(new Table(List.of(Column.text(words.get("driver"), 124), Column.number(words.get("move"), 50)),
        stress.moves().stream().map(move -> Row.of(driver(report, move), Cell.of(signed(report, move)))).toList()));
    return blocks;
  }

  /** The driver, above the years in which it moves. */
  static Cell driver(ReportContext report, AnalysisResult.Move move) {
    return new Cell(report.text().driver(move.driver()), report.text().period(move.text()), Tone.PLAIN);
  }

  /** Rounded to the nearest, since a solver lands on either side of its target. */
  private static String solved(ReportContext report, AnalysisResult.Subject subject, double value) {
    return report.isRatio(subject.figure()) ? report.numbers().percent(value) : report.numbers().money(value);
  }

  private static String signed(ReportContext report, AnalysisResult.Move move) {
    return (move.amount() < 0 ? "−" : "+") + size(report, move);
  }

  /** A share of a driver's value and an addition to it can both be percentages, so each says which it is. */
  static String size(ReportContext report, AnalysisResult.Move move) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    double size = Math.abs(move.amount());
    if (move.relative()) {
      return words.get("move.relative", numbers.quantity(size, Unit.SHARE));
    }
    return move.unit() == Unit.SHARE || move.unit() == Unit.RATE || move.unit() == Unit.FREQUENCY
        ? words.get("move.points", numbers.quantity(100 * size, Unit.NUMBER)) : numbers.quantity(size, move.unit());
  }
}
