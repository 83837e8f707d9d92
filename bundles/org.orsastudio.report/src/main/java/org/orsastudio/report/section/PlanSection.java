package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orsastudio.api.results.ComponentRecord;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table.Emphasis;

/** The central plan: its cover of the requirements, its income statement and its books. */
final class PlanSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    ScenarioResult central = report.central();
    List<Block> blocks = new ArrayList<>(Commentaries.titled(report, "economy"));
    blocks.add(new Heading(Level.SUBSECTION, words.get("plan.cover")));
    blocks.addAll(ScenarioDetail.tables(report, central));
    if (report.results().horizon() == 0) {
      blocks.add(Paragraph.of(words.get("plan.no_year")));
      return blocks;
    }
    List<Chart.Series> series = Stream.of("own_funds", "scr", SolvencyNeeds.TOTAL, "mcr")
        .filter(figure -> report.values(central, figure).stream().anyMatch(OptionalDouble::isPresent))
        .map(figure -> report.series(
            report.label(figure), figure.equals("own_funds") ? Shape.MAIN_LINE : Shape.LINE, central, figure)).toList();
    blocks.add(new Chart(words.get("plan.chart", report.numbers().unit()), report.years(), series, false,
        OptionalDouble.empty(), List.of(0.0)));
    blocks.add(new Heading(Level.SUBSECTION, words.get("accounts.income_statement")));
    blocks.addAll(incomeStatement(report).tables());
    blocks.add(Paragraph.footnote(words.get("plan.conventions")));
    blocks.addAll(books(report));
    return blocks;
  }

  private static YearTable incomeStatement(ReportContext report) {
    ScenarioResult central = report.central();
    YearTable table = new YearTable(report, 1).amount(central, "premiums", Emphasis.NONE, 1);
    for (String cost : List.of("claims", "expenses", "provisions_change")) {
      table.amount(report.words().get("less." + cost), central, cost, Emphasis.NONE, 1);
    }
    return table.amount(central, "reinsurance_result", Emphasis.NONE, 1)
        .amount(central, "technical_result", Emphasis.SUBTOTAL, 0)
        .amount(central, "investment_income", Emphasis.NONE, 1)
        .amount(central, "investment_gains", Emphasis.NONE, 1)
        .amount(central, "investment_result", Emphasis.SUBTOTAL, 0)
        .amount(central, "result_before_tax", Emphasis.TOTAL, 0)
        .amount(report.words().get("less.tax"), central, "tax", Emphasis.NONE, 1)
        .amount(central, "result", Emphasis.TOTAL, 0)
        .amount(central, "dividends", Emphasis.NONE, 0)
        .amount(central, "capital_raised", Emphasis.NONE, 0);
  }

  private static List<Block> books(ReportContext report) {
    List<Block> blocks = new ArrayList<>();
    byBook(report, blocks, report.words().get("plan.premiums", report.numbers().unit()),
        book -> RiskProfileSection.premiums(report, book));
    byBook(report, blocks, report.words().get("plan.loss_ratio"),
        book -> RiskProfileSection.bookFigure(report, book, "loss_ratio"));
    if (!blocks.isEmpty()) {
      blocks.add(0, new Heading(Level.SUBSECTION, report.words().get("plan.books")));
    }
    return blocks;
  }

  private static void byBook(
      ReportContext report, List<Block> blocks, String corner, Function<ComponentRecord, Optional<String>> figure) {
    YearTable table = new YearTable(report, 1);
    List<ComponentRecord> books = report.components(ComponentRecord.BOOK);
    books.forEach(book -> figure.apply(book).ifPresent(name -> table.row(
        report.text().title(book), Emphasis.NONE, year -> report.cell(name, report.central().value(name, year)))));
    if (books.stream().anyMatch(book -> figure.apply(book).isPresent())) {
      blocks.addAll(table.tables(corner));
    }
  }
}
