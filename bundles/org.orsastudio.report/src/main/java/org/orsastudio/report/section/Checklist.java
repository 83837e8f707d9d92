package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/**
 * The contents that Solvency II requires of an ORSA report, and which of them the study supplies. It sees only whether
 * something is there, never whether it is adequate.
 */
final class Checklist {

  /** An item is supplied if it lacks nothing, and missing if it lacks all that it needs. */
  private record Item(String name, String section, int needs, List<String> lacks) {
  }

  /** The key of the words for something that an item needs, and whether the study has it. */
  private record Need(String lack, boolean met) {
  }

  private final ReportContext report;
  private final Words words;
  private final List<Item> items = new ArrayList<>();

  Checklist(ReportContext report) {
    this.report = report;
    words = report.words();
    Results results = report.results();
    add("results", "summary");
    add("conclusions", "conclusions", commentary("conclusions"));
    add("governance", "conclusions", commentary("governance"));
    add("risks", "risks", new Need("risk_map", !results.risks().isEmpty()));
    add("operational", "risks", new Need("operational", report.central().value("scr.operational", 0).orElse(0) > 0
        || results.risks().stream().anyMatch(risk -> risk.category().equals("operational"))));
    Need tiers = new Need("tiers", !BalanceSheetSection.tiers(report).isEmpty());
    add("own_funds", "balance_sheet", BalanceSheetSection.hasSubordinatedDebt(report)
        ? new Need[] {tiers, new Need("redemption", Commentaries.has(report, "balance_sheet"))} : new Need[] {tiers});
    add("valuation", "balance_sheet", commentary("valuation"));
    add("provisions", "balance_sheet", commentary("provisions"));
    add("departures", "departures",
        new Need("own_view", DeparturesSection.isQuantified(report)), commentary("departures"));
    add("needs", "needs", new Need("needs", results.needs().isPresent()));
    add("cover", "plan",
        new Need("ratio", results.horizon() > 0 && Standing.all(report, ReportContext.RATIO).get(0).complete()));
    add("economy", "plan", commentary("economy"));
    add("stress", "stress", new Need("scenario", !StressSection.stresses(report).isEmpty()),
        new Need("sensitivity", results.analyses().stream().anyMatch(AnalysisResult.Sensitivity.class::isInstance)),
        new Need("reverse", results.analyses().stream().anyMatch(AnalysisResult.ReverseStress.class::isInstance)));
    List<AppetiteResult.Statement> statements = results.appetite().map(AppetiteResult::statements).orElse(List.of());
    add("appetite", "appetite", statements.isEmpty() ? new Need[] {new Need("appetite", false)} : new Need[] {
        new Need("appetite", true), new Need("simulation",
            statements.stream().noneMatch(statement -> statement.verdict() == AppetiteResult.Verdict.NOT_ASSESSED))});
    add("remedies", "appetite", new Need("remedies",
        !results.actions().isEmpty() || results.risks().stream().anyMatch(risk -> risk.mitigation().isPresent())));
    add("liquidity", "liquidity", new Need("liquidity", LiquiditySection.isAssessed(report)));
    add("materiality", "climate",
        new Need("materiality", !ClimateSection.risks(report).isEmpty() || Commentaries.has(report, "climate")));
    int paths = ClimateSection.paths(report).size();
    add("climate", "climate", paths == 0 ? new Need[] {new Need("climate", false)} : new Need[] {
        new Need("climate", true), new Need("second_path", paths > 1),
        new Need("long_term", ClimateSection.isLongTerm(report))});
    add("methods", "methods");
  }

  /** The number of items that are not wholly supplied. */
  int outstanding() {
    return (int) items.stream().filter(item -> !item.lacks().isEmpty()).count();
  }

  /** Takes the number or letter of each section of the report, by name. */
  List<Block> blocks(Map<String, String> places) {
    return List.of(
        new Heading(Level.CAPTION, words.get("checklist.count", items.size() - outstanding(), items.size())),
        new Table(
            List.of(Column.text(words.get("checklist.content"), 82), Column.text(words.get("checklist.where"), 16),
            Column.text(words.get("checklist.status"), 24), Column.text(words.get("checklist.lacks"), 52)),
            items.stream().map(item -> row(item, places)).toList()),
        Paragraph.footnote(words.get("checklist.conventions")));
  }

  private Row row(Item item, Map<String, String> places) {
    boolean missing = !item.lacks().isEmpty() && item.lacks().size() == item.needs();
    Cell status = missing ? Cell.of(words.get("checklist.missing"), Tone.SERIOUS)
        : item.lacks().isEmpty() ? Cell.of(words.get("checklist.supplied"), Tone.GOOD)
        : Cell.of(words.get("checklist.partial"), Tone.CAUTION);
    return Row.of(new Cell(words.get("required." + item.name()), words.get("basis_of." + item.name()), Tone.PLAIN),
        Cell.of(missing ? Numbers.MISSING : places.getOrDefault(item.section(), Numbers.MISSING)), status,
        Cell.of(Words.capitalise(words.list(item.lacks().stream().map(lack -> words.get("lack." + lack)).toList()))));
  }

  private Need commentary(String section) {
    return new Need("commentary", Commentaries.has(report, section));
  }

  private void add(String name, String section, Need... needs) {
    items.add(
        new Item(name, section, needs.length, Stream.of(needs).filter(need -> !need.met()).map(Need::lack).toList()));
  }
}
