package org.orsastudio.report.section;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table.Emphasis;

/** The economic balance sheet and income statement of the central plan. */
final class AccountsSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.SECTION, words.get("accounts")));
    blocks.add(Paragraph.footnote(
        words.get("accounts.conventions", words.day(MonthDay.from(report.results().valuationDate())))));
    blocks.add(new Heading(Level.SUBSECTION, words.get("accounts.balance_sheet")));
    blocks.addAll(balanceSheet(report).tables());
    blocks.add(new Heading(Level.SUBSECTION, words.get("accounts.income_statement")));
    blocks.addAll(incomeStatement(report).tables());
    return blocks;
  }

  private static YearTable balanceSheet(ReportContext report) {
    ScenarioResult central = report.central();
    YearTable table = new YearTable(report, 0);
    withParts(report, table, "assets", Emphasis.TOTAL, 0);
    table.amount(central, "technical_provisions", Emphasis.TOTAL, 0);
    withParts(report, table, "best_estimate", Emphasis.NONE, 1);
    table.amount(central, "risk_margin", Emphasis.NONE, 1);
    withParts(report, table, "other_liabilities", Emphasis.TOTAL, 0);
    return table.amount(central, "net_assets", Emphasis.TOTAL, 0);
  }

  /** The parts are whichever figures are defined directly under the total's name, a plug-in's included. */
  private static void withParts(ReportContext report, YearTable table, String total, Emphasis emphasis, int depth) {
    table.amount(report.central(), total, emphasis, depth);
    report.results().definitions().stream().map(FigureDefinition::name)
        .filter(name -> name.startsWith(total + ".") && name.lastIndexOf('.') == total.length())
        .forEach(name -> table.minorAmount(report.label(name), report.central(), name, depth + 1));
  }

  private static YearTable incomeStatement(ReportContext report) {
    ScenarioResult central = report.central();
    YearTable table = new YearTable(report, 1);
    for (String flow : List.of("premiums", "claims", "expenses", "provisions_change", "reinsurance_result")) {
      table.amount(central, flow, Emphasis.NONE, 1);
    }
    return table.amount(central, "technical_result", Emphasis.SUBTOTAL, 0)
        .amount(central, "investment_income", Emphasis.NONE, 1)
        .amount(central, "investment_gains", Emphasis.NONE, 1)
        .amount(central, "investment_result", Emphasis.SUBTOTAL, 0)
        .amount(central, "result_before_tax", Emphasis.TOTAL, 0)
        .amount(central, "tax", Emphasis.NONE, 1)
        .amount(central, "result", Emphasis.TOTAL, 0)
        .amount(central, "dividends", Emphasis.NONE, 0)
        .amount(central, "capital_raised", Emphasis.NONE, 0);
  }
}
