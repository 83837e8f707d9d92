package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orsastudio.api.results.ComponentRecord;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;

/** What the insurer writes and holds, where its capital goes, and its risk map. */
final class RiskProfileSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    List<Block> blocks = new ArrayList<>();
    blocks.addAll(modules(report));
    blocks.addAll(books(report));
    blocks.addAll(holdings(report));
    blocks.addAll(RiskMap.blocks(report));
    return blocks;
  }

  /** The first of a book's figures that its kind defines, since kinds name them differently. */
  static Optional<String> bookFigure(ReportContext report, ComponentRecord book, String... names) {
    return Stream.of(names).map(name -> "book." + book.name() + "." + name).filter(report::defines).findFirst();
  }

  static Optional<String> premiums(ReportContext report, ComponentRecord book) {
    return bookFigure(report, book, "written_premium", "earned_premium", "premiums");
  }

  private static List<Block> modules(ReportContext report) {
    Map<String, Double> capital = new LinkedHashMap<>();
    Modules.risks(report.results().capitalTree()).forEach(module -> report.central().value(module.figure(), 0)
        .stream().filter(value -> value > 0).forEach(value -> capital.merge(Modules.label(report, module), value,
            Double::sum)));
    return shares(report, "profile.modules", "profile.capital", capital);
  }

  private static List<Block> holdings(ReportContext report) {
    List<Map.Entry<String, Double>> values = report.components(ComponentRecord.HOLDING).stream()
        .flatMap(holding -> report.central().value("holding." + holding.name() + ".value", 0).stream()
            .mapToObj(value -> Map.entry(report.text().title(holding), value))).toList();
    return shares(report, "profile.holdings", "profile.value", values);
  }

  private static List<Block> shares(ReportContext report, String title, String head, Map<String, Double> amounts) {
    return shares(report, title, head, List.copyOf(amounts.entrySet()));
  }

  /** The largest first. */
  private static List<Block> shares(
      ReportContext report, String title, String head, List<Map.Entry<String, Double>> amounts) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    double total = amounts.stream().mapToDouble(Map.Entry::getValue).sum();
    if (total <= 0) {
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    BiFunction<Double, String, Row> row = (amount, label) -> Row.of(
        Cell.of(label), Cell.of(numbers.amount(amount)), Cell.of(numbers.percent(amount / total)));
    amounts.stream().sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(amount -> rows.add(row.apply(amount.getValue(), amount.getKey())));
    rows.add(new Row(Emphasis.TOTAL, 0, row.apply(total, words.get(title + ".total")).cells()));
    return List.of(heading(report, title), new Table(List.of(Column.text(numbers.unit(), 110),
        Column.number(words.get(head), 32), Column.number(words.get("profile.share"), 32)), rows));
  }

  private static List<Block> books(ReportContext report) {
    Words words = report.words();
    Function<Optional<String>, Cell> opening = figure -> Cell.of(report.numbers().amount(
        figure.map(name -> report.central().value(name, 0)).orElse(OptionalDouble.empty())));
    List<Row> rows = report.components(ComponentRecord.BOOK).stream().map(book -> Row.of(
        Cell.of(report.text().title(book)), opening.apply(premiums(report, book)),
        opening.apply(bookFigure(report, book, "best_estimate", "value")))).toList();
    return rows.isEmpty() ? List.of() : List.of(heading(report, "profile.books"), new Table(List.of(
        Column.text(report.numbers().unit(), 110), Column.number(words.get("profile.premiums"), 32),
        Column.number(report.label("best_estimate"), 32)), rows));
  }

  private static Heading heading(ReportContext report, String key) {
    return new Heading(
        Level.SUBSECTION, report.words().get(key, report.words().date(report.results().valuationDate())));
  }
}
