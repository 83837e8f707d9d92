package org.orsastudio.allocation.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Row;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Findings;
import org.orsastudio.api.results.Results;

/** The findings of one analysis, with the writer that lays them out. */
record Page(Results results, Findings findings, ReportWriter writer) {

  /** One for each analysis of a kind, under the user's title if there are several. */
  static void forEach(Results results, String kind, ReportWriter writer, Consumer<Page> write) {
    List<Findings> all = results.findings().stream().filter(found -> found.kind().equals(kind)).toList();
    for (Findings found : all) {
      if (all.size() > 1) {
        writer.heading(found.title());
      }
      if (found.table("subject").isPresent()) {
        write.accept(new Page(results, found, writer));
      } else {
        found.notes().forEach(note -> writer.paragraph(writer.text(note)));
      }
    }
  }

  String text(String english, Object... arguments) {
    return writer.text(english, arguments);
  }

  /** A heading, unless the analyses' own titles are the headings. */
  void topic(String english) {
    if (results.findings().stream().filter(found -> found.kind().equals(findings.kind())).count() == 1) {
      writer.heading(text(english));
    }
  }

  FindingTable table(String name) {
    return findings.table(name).orElseThrow();
  }

  Word subject(String column) {
    FindingTable subject = table("subject");
    return subject.word(subject.rows().get(0), column);
  }

  double subjectNumber(String column) {
    FindingTable subject = table("subject");
    return subject.amount(subject.rows().get(0), column).value();
  }

  String year() {
    return writer.year((int) subjectNumber("year"));
  }

  /** The first cell's words. A holding, a book or a product has the user's title, which is not translated. */
  String label(List<Cell> row) {
    Word word = (Word) row.get(0);
    String label = word.label().stripLeading();
    return word.name().matches("(holding|book|product)\\..*") ? label
        : "\u00A0".repeat(word.label().length() - label.length()) + text(label);
  }

  /** A driver or a constraint: by the user's title, or else as the study writes it, put into words. */
  String written(Word word) {
    if (!word.label().equals(word.name())) {
      return word.label();
    }
    // The table gives the years and the probability in columns of their own.
    String bare = word.name().replaceFirst(" in (every year|\\d{4})( with probability .*)?$", "");
    // The rule on target weights is a sentence of ours, and no expression.
    String words = bare.matches(".*[<=>].*|\\S+") ? writer.inWords(bare) : text(bare);
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  static Style style(Unit unit) {
    return unit == Unit.SHARE ? Style.PERCENT : unit == Unit.MONEY ? Style.AMOUNT : Style.NUMBER;
  }

  static OptionalDouble value(Amount amount) {
    return Double.isFinite(amount.value()) ? OptionalDouble.of(amount.value()) : OptionalDouble.empty();
  }

  String format(Amount amount) {
    Style style = style(amount.unit());
    return writer.format(value(amount), style)
        + (amount.error().isPresent() ? "\u00A0±\u00A0" + writer.format(amount.error(), style) : "");
  }

  /** Within a sentence. A share has four digits, since optima differ by little. */
  String inWords(Amount amount) {
    return amount.unit() == Unit.MONEY ? writer.format(value(amount), Style.MONEY)
        : Double.isFinite(amount.value()) ? writer.quantity(amount.value(), amount.unit()) : format(amount);
  }

  /** Some columns of a table under its rows' labels; the rows that pass the test stand out as totals. */
  void write(FindingTable table, List<String> columns, Predicate<List<Cell>> total) {
    List<Word> chosen = table.columns().stream().filter(column -> columns.contains(column.name())).toList();
    writer.table(Stream.concat(Stream.of(writer.unit()), chosen.stream().map(column -> text(column.label()))).toList(),
        table.rows().stream().map(row -> new Row(Stream.concat(Stream.of(label(row)),
            chosen.stream().map(column -> format(table.amount(row, column.name())))).toList(), total.test(row)))
            .toList());
  }

  /** A stack for each column, of some rows; beyond the largest few they are shown as one. */
  void stack(String title, FindingTable table, List<List<Cell>> rows, List<Word> columns) {
    int most = 6;
    List<List<Cell>> bySize = rows.stream().sorted(Comparator.comparingDouble(row -> -columns.stream()
        .mapToDouble(column -> Math.abs(table.amount(row, column.name()).value())).sum())).toList();
    int named = bySize.size() <= most ? bySize.size() : most - 1;
    BiFunction<String, List<List<Cell>>, ReportWriter.Series> series = (label, some) -> ReportWriter.Series.of(label,
        columns.stream().mapToDouble(column ->
            some.stream().mapToDouble(row -> table.amount(row, column.name()).value()).sum()).toArray());
    if (!rows.isEmpty()) {
      writer.bars(title, Style.AMOUNT, columns.stream().map(column -> text(column.label())).toList(), Stream.concat(
          bySize.stream().limit(named).map(row -> series.apply(label(row).replaceFirst("^\u00A0+", ""), List.of(row))),
          Stream.of(bySize.subList(named, bySize.size())).filter(rest -> !rest.isEmpty())
              .map(rest -> series.apply(text("All others"), rest))).toList());
    }
  }
}
