package org.orsastudio.book.creditor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Word;

/** One of the tables of a {@code creditor_limits} analysis, while it is filled. */
final class Sheet {
  static final String LEVELS = "levels";
  static final String ELASTICITIES = "elasticities";
  static final String LIMITS = "limits";
  static final String BUDGET = "risk_budget";
  static final String BUDGET_TOTALS = "risk_budget_totals";
  static final String SOLVENCY = "solvency";

  private final String name;
  private final String title;
  private final List<Word> columns;
  private final List<List<FindingTable.Cell>> rows = new ArrayList<>();

  Sheet(String name, String title, String... columns) {
    this.name = name;
    this.title = title;
    this.columns = Arrays.stream(columns).map(Sheet::word).toList();
  }

  /** Labelled by its own name, as a heading is. */
  static Word word(String name) {
    return new Word(name, Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' '));
  }

  static Word word(Enum<?> constant) {
    return word(constant.name().toLowerCase(Locale.ROOT));
  }

  static Amount share(double value) {
    return Amount.of(value, Unit.SHARE);
  }

  static Amount money(double value) {
    return Amount.of(value, Unit.MONEY);
  }

  static Amount probability(Tail tail) {
    return new Amount(tail.probability(), Unit.SHARE, tail.error());
  }

  void add(FindingTable.Cell... cells) {
    rows.add(List.of(cells));
  }

  /** A row that starts with the columns {@code scope} and {@code name}. */
  void add(Perimeter perimeter, FindingTable.Cell... cells) {
    rows.add(Stream.concat(Stream.of(word(perimeter.sort()), new Word(perimeter.name(), perimeter.title())),
        Arrays.stream(cells)).toList());
  }

  void writeTo(AnalysisRun run, boolean detail) {
    if (!rows.isEmpty()) {
      run.add(new FindingTable(name, title, detail, columns, rows));
    }
  }
}
