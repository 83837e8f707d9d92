package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.orsastudio.api.results.AppetiteResult;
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

/** The statements of the risk appetite with their verdicts, capacity and tolerances, then limits and actions. */
final class AppetiteSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    List<Block> blocks = new ArrayList<>(report.results().appetite().map(appetite -> blocks(report, appetite))
        .orElse(List.of(Paragraph.of(report.words().get("appetite.none")))));
    blocks.addAll(Analyses.limits(report));
    blocks.addAll(ManagementActions.blocks(report));
    return blocks;
  }

  private static List<Block> blocks(ReportContext report, AppetiteResult appetite) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    if (!appetite.statements().isEmpty()) {
      blocks.add(AppetiteVerdict.of(report, appetite));
      blocks.addAll(statements(report, appetite.statements()));
      blocks.add(new Heading(Level.SUBSECTION, words.get("least_capital")));
      blocks.add(Paragraph.of(appetite.leastCapital().map(least -> leastCapital(report, least))
          .orElseGet(() -> noLeastCapital(words, appetite))));
    }
    blocks.add(new Heading(Level.SUBSECTION, report.label(AppetiteResult.CAPACITY)));
    blocks.addAll(YearTable.byScenario(report, AppetiteResult.CAPACITY));
    blocks.add(Paragraph.footnote(words.get("capacity.conventions", report.numbers().level(appetite.requiredCover()))));
    appetite.tolerances().filter(tolerances -> !tolerances.risks().isEmpty())
        .ifPresent(tolerances -> blocks.addAll(tolerances(report, tolerances)));
    return blocks;
  }

  private static List<Block> statements(ReportContext report, List<AppetiteResult.Statement> statements) {
    Words words = report.words();
    List<Row> rows = new ArrayList<>();
    List<Map.Entry<String, SimulationResult.Breaches>> breaches = new ArrayList<>();
    for (AppetiteResult.Statement statement : statements) {
      String label = (rows.size() + 1) + ". " + statement.title()
          .orElseGet(() -> report.text().statement(statement.text()));
      rows.add(row(report, label, statement));
      statement.breaches().ifPresent(found -> breaches.add(Map.entry(label, found)));
    }
    List<Block> blocks = new ArrayList<>(List.of(new Table(
        List.of(Column.text(words.get("appetite.statement"), 62), Column.text(words.get("appetite.breached_in"), 42),
            Column.number(words.get("appetite.allowed"), 22), Column.number(words.get("appetite.found"), 22),
            Column.number(words.get("verdict"), 26)), rows)));
    blocks.add(Paragraph.footnote(words.get("appetite.conventions")));
    if (!breaches.isEmpty()) {
      blocks.addAll(BreachTable.of(report, breaches));
    }
    return blocks;
  }

  private static Row row(ReportContext report, String label, AppetiteResult.Statement statement) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    String closeness = statement.closeCall() ? words.get("appetite.close_call") : "";
    Tone tone = switch (statement.verdict()) {
      case HOLDS -> statement.closeCall() ? Tone.CAUTION : Tone.GOOD;
      case BREACHED -> Tone.BAD;
      case NOT_ASSESSED -> Tone.CAUTION;
    };
    return Row.of(
        new Cell(label, statement.title().isPresent() ? report.text().statement(statement.text()) : "", Tone.PLAIN),
        statement.breachedIn().isEmpty() ? Cell.of(words.get("appetite.nowhere"), Tone.QUIET)
            : Cell.of(words.list(statement.breachedIn().stream().map(report::title).toList())),
        Cell.of(statement.probability().isPresent()
            ? numbers.level(1 - statement.probability().getAsDouble()) : Numbers.MISSING),
        BreachTable.cell(numbers, statement.breaches().map(SimulationResult.Breaches::overall).orElse(null)),
        new Cell(words.get("appetite.verdict." + statement.verdict().name().toLowerCase(Locale.ROOT)),
            statement.probability().isEmpty() ? words.get("appetite.in_plan") : closeness, tone));
  }

  private static String leastCapital(ReportContext report, AppetiteResult.LeastCapital least) {
    Numbers numbers = report.numbers();
    // an appetite may ask for less than the law does; the SCR moves with the capital, so only the safe side is known
    boolean uncovered = Standing.all(report, ReportContext.RATIO).get(0).breached();
    if (least.change() <= 0 && (uncovered || least.ownFunds() < report.central().value("scr", 0).orElse(0))) {
      return report.words().get("least_capital.below_scr", numbers.money(least.ownFunds()));
    }
    return report.words().get(least.change() > 0 ? "least_capital.raise" : "least_capital.release",
        numbers.money(least.ownFunds()), numbers.money(Math.abs(least.change())));
  }

  private static String noLeastCapital(Words words, AppetiteResult appetite) {
    boolean assessed = appetite.statements().stream()
        .noneMatch(statement -> statement.verdict() == AppetiteResult.Verdict.NOT_ASSESSED);
    return words.get(assessed ? "least_capital.none" : "least_capital.unknown");
  }

  private static List<Block> tolerances(ReportContext report, AppetiteResult.Tolerances tolerances) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    List<AppetiteResult.Tolerance> risks = tolerances.risks();
    List<Row> rows = new ArrayList<>();
    for (AppetiteResult.Tolerance risk : risks) {
      Estimated effect = risk.contribution().effect();
      rows.add(Row.of(Cell.of(SimulationSection.title(words, risk.contribution())),
          Cell.of(numbers.amount(effect.value())), Cell.of(numbers.amountError(effect.error()), Tone.QUIET),
          Cell.of(numbers.amount(risk.tolerance()))));
    }
    rows.add(WideTable.row(words.get("total"), Emphasis.TOTAL, Stream.of(
        numbers.amount(risks.stream().mapToDouble(risk -> risk.contribution().effect().value()).sum()), "",
        numbers.amount(risks.stream().mapToDouble(AppetiteResult.Tolerance::tolerance).sum())).map(Cell::of)));
    return List.of(new Heading(Level.SUBSECTION, words.get("tolerances")),
        new Table(List.of(Column.text(numbers.unit(), 76), Column.number(words.get("tolerances.contribution"), 38),
            Column.number(words.get("error"), 36), Column.number(words.get("tolerances.tolerance"), 24)), rows),
        Paragraph.footnote(words.get("tolerances.conventions", numbers.level(1 - tolerances.level()))));
  }
}
