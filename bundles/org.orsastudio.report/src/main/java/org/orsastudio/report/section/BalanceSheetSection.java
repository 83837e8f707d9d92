package org.orsastudio.report.section;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.api.results.ComponentRecord;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Emphasis;

/** The economic balance sheet of the central plan, and the own funds that it gives. */
final class BalanceSheetSection implements Section {

  private static final String SUBORDINATED = "other_liabilities.subordinated";

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    if (report.results().horizon() > YearTable.LONGEST_IN_FULL) {
      blocks.add(Paragraph.of(words.get("accounts.some_years")));
    }
    blocks.add(new Heading(Level.SUBSECTION, words.get("accounts.balance_sheet")));
    blocks.addAll(balanceSheet(report).tables());
    blocks.add(Paragraph.footnote(
        words.get("accounts.conventions", words.day(MonthDay.from(report.results().valuationDate())))));
    blocks.add(new Heading(Level.SUBSECTION, words.get("own_funds")));
    blocks.addAll(ownFunds(report).tables());
    if (tiers(report).isEmpty()) {
      blocks.add(Paragraph.footnote(words.get("own_funds.no_tiers")));
    }
    blocks.addAll(Commentaries.titled(report, "valuation"));
    blocks.addAll(Commentaries.titled(report, "provisions"));
    return blocks;
  }

  /** The figures of the regime's tiers or categories of own funds. */
  static List<String> tiers(ReportContext report) {
    return report.parts("own_funds").stream().filter(name -> name.matches("own_funds\\.(tier|category)_\\d")).toList();
  }

  static boolean hasSubordinatedDebt(ReportContext report) {
    return report.values(report.central(), SUBORDINATED).stream().anyMatch(debt -> debt.orElse(0) > 0);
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

  private static void withParts(ReportContext report, YearTable table, String total, Emphasis emphasis, int depth) {
    table.amount(report.central(), total, emphasis, depth);
    report.parts(total).forEach(name -> table.minorAmount(label(report, name), report.central(), name, depth + 1));
  }

  /** A life book's provision for its future cover stands where the premium provision does. */
  private static String label(ReportContext report, String figure) {
    boolean onlyNonLife = report.components(ComponentRecord.BOOK).stream()
        .allMatch(book -> book.kind().equals("non_life"));
    return figure.equals("best_estimate.premiums") && !onlyNonLife
        ? report.words().get("accounts.future_cover") : report.label(figure);
  }

  private static YearTable ownFunds(ReportContext report) {
    ScenarioResult central = report.central();
    YearTable table = new YearTable(report, 0).amount(central, "net_assets", Emphasis.NONE, 0);
    if (hasSubordinatedDebt(report)) {
      table.amount(central, SUBORDINATED, Emphasis.NONE, 0);
    }
    List<String> adjustments = IntStream.rangeClosed(0, report.results().horizon()).mapToDouble(year ->
        central.value("own_funds", year).orElse(Double.NaN) - central.value("net_assets", year).orElse(Double.NaN)
            - central.value(SUBORDINATED, year).orElse(0))
        .mapToObj(amount -> Double.isNaN(amount) ? Numbers.MISSING : report.numbers().amount(amount)).toList();
    if (!adjustments.stream().allMatch(report.numbers().amount(0)::equals)) {
      table.row(report.words().get("own_funds.adjustments"), Emphasis.NONE, year -> Cell.of(adjustments.get(year)));
    }
    table.amount(central, "own_funds", Emphasis.TOTAL, 0);
    tiers(report).forEach(tier -> table.amount(central, tier, Emphasis.NONE, 1));
    return table;
  }
}
