package org.orsastudio.book.savings;

import static org.orsastudio.book.savings.SavingsFigure.ADJUSTED_NET_ASSETS;
import static org.orsastudio.book.savings.SavingsFigure.COST_OF_CAPITAL;
import static org.orsastudio.book.savings.SavingsFigure.EMBEDDED_VALUE;
import static org.orsastudio.book.savings.SavingsFigure.VALUE_IN_FORCE;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Row;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.ComponentRecord;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.osgi.service.component.annotations.Component;

/** The report's section on savings books: their embedded value, each book in turn, and the flat-rate rules. */
@Component(service = ReportSection.class)
public final class SavingsSection implements ReportSection {

  private static final Pattern LIMIT = Pattern.compile("(investment_limits\\.\\w+)\\.(most|least)");

  @Override
  public String name() {
    return SavingsKind.NAME;
  }

  @Override
  public String title() {
    return "Life savings and embedded value";
  }

  @Override
  public void write(Results results, ReportWriter writer) {
    List<ComponentRecord> books = results.components().stream()
        .filter(part -> part.sort().equals(ComponentRecord.BOOK) && part.kind().equals(SavingsKind.NAME)).toList();
    if (books.isEmpty()) {
      return;
    }
    FigureRows totals = new FigureRows(results, writer, "");
    embeddedValue(totals);
    results.analyses().stream().filter(analysis -> analysis.subject().figure().equals(totals.name(EMBEDDED_VALUE)))
        .forEach(analysis -> {
          if (analysis instanceof AnalysisResult.Sensitivity sensitivity) {
            sensitivity(sensitivity, writer);
          }
        });
    books.forEach(
        book -> new BookPages(book.title(), new FigureRows(results, writer, "book." + book.name() + ".")).write());
    flatRateRules(totals);
  }

  private static void embeddedValue(FigureRows totals) {
    ReportWriter writer = totals.writer();
    writer.paragraph(writer.text("At the valuation date the embedded value is {0}: adjusted net assets of {1}, plus a"
        + " value in force of {2}, less a cost of capital of {3}.", totals.money(EMBEDDED_VALUE),
        totals.money(ADJUSTED_NET_ASSETS), totals.money(VALUE_IN_FORCE), totals.money(COST_OF_CAPITAL)));
    totals.table(totals.row(ADJUSTED_NET_ASSETS), totals.row(VALUE_IN_FORCE), totals.deducted(COST_OF_CAPITAL),
        totals.total(EMBEDDED_VALUE));
    writer.note(writer.text("The value is market-consistent: no return above the risk-free rate is counted in advance."
        + " The value in force is after tax and after the time value of options and"
        + " guarantees. The adjusted net assets are those of the whole company."));
    if (totals.results().scenarios().size() > 1) {
      writer.heading(writer.text("Embedded value by scenario"));
      totals.table(totals.results().scenarios().stream().map(scenario -> totals.row(
          writer.title(scenario), year -> scenario.value(totals.name(EMBEDDED_VALUE), year), Style.AMOUNT, false))
          .toArray(Row[]::new));
    }
  }

  private static void sensitivity(AnalysisResult.Sensitivity sensitivity, ReportWriter writer) {
    double central = sensitivity.subject().central();
    writer.heading(sensitivity.subject().title());
    writer.table(List.of(writer.text("Change in embedded value, {0}", writer.unit()), writer.text("Move"),
        writer.text("Moved down"), writer.text("Moved up")), sensitivity.swings().stream().map(swing -> {
          AnalysisResult.Move move = swing.move();
          String size = move.relative() ? writer.text("{0} of its value", writer.quantity(move.amount(), Unit.SHARE))
              : move.unit() == Unit.SHARE ? writer.text("{0} bp", writer.quantity(move.amount() * 1e4, Unit.NUMBER))
              : writer.quantity(move.amount(), move.unit());
          return Row.of(writer.inWords(move.driver()), size,
              writer.format(swing.down() - central, Style.AMOUNT), writer.format(swing.up() - central, Style.AMOUNT));
        }).toList());
    writer.note(writer.text("All the runs share their random numbers, so the changes are far more precise than the"
        + " value itself."));
  }

  private static void flatRateRules(FigureRows totals) {
    ReportWriter writer = totals.writer();
    ScenarioResult central = totals.central();
    if (central.value("solvency_margin", 0).isPresent()) {
      writer.heading(writer.label("solvency_margin"));
      totals.table(totals.row("solvency_margin.on_reserve", Style.AMOUNT, false),
          totals.row("solvency_margin.on_sum_at_risk", Style.AMOUNT, false),
          totals.row("solvency_margin", Style.AMOUNT, true), totals.row(ADJUSTED_NET_ASSETS));
      writer.note(writer.text("This flat-rate margin stands beside the SCR, and covers the life business alone."));
    }
    if (central.value("investment_limits", 0).isPresent()) {
      writer.heading(writer.text("Investment limits"));
      List<Row> rows = new ArrayList<>();
      totals.results().definitions().stream().map(figure -> LIMIT.matcher(figure.name())).filter(Matcher::matches)
          .forEach(limit -> rows.add(totals.row(
              writer.text(limit.group(2).equals("most") ? "{0}, at most {1}" : "{0}, at least {1}",
                  writer.label(limit.group(1)), writer.format(central.value(limit.group(), 0), Style.PERCENT)),
              year -> central.value(limit.group(1), year), Style.PERCENT, false)));
      rows.add(totals.row("investment_limits", Style.AMOUNT, true));
      totals.table(rows.toArray(Row[]::new));
      List<String> breaching = totals.results().scenarios().stream()
          .filter(scenario -> totals.years().anyMatch(year -> scenario.value("investment_limits", year).orElse(0) > 0))
          .map(writer::title).toList();
      writer.paragraph(breaching.isEmpty() ? writer.text("The limits are met in every year of every scenario.")
          : writer.text("A limit is passed in: {0}.", String.join(", ", breaching)));
    }
  }
}
