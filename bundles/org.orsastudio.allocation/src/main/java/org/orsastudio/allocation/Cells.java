package org.orsastudio.allocation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;

/** Shorthand for the tables of findings. */
public final class Cells {

  private Cells() {
  }

  /** From alternating names and labels. */
  public static List<Word> columns(String... namesAndLabels) {
    return IntStream.range(0, namesAndLabels.length / 2)
        .mapToObj(index -> new Word(namesAndLabels[2 * index], namesAndLabels[2 * index + 1])).toList();
  }

  public static Amount money(double value) {
    return Amount.of(value, Unit.MONEY);
  }

  public static Amount share(double value) {
    return Amount.of(value, Unit.SHARE);
  }

  public static Amount number(double value) {
    return Amount.of(value, Unit.NUMBER);
  }

  /** A constant of an enum, whose label is its name in words. */
  public static Word word(Enum<?> constant) {
    String name = constant.name().toLowerCase(Locale.ROOT);
    return new Word(name, name.replace('_', ' '));
  }

  /** The one row that says what an analysis looked at, for programs and for the report. */
  public static FindingTable subject(Map<String, Cell> cells) {
    SortedMap<String, Cell> sorted = new TreeMap<>(cells);
    return new FindingTable("subject", "Subject", true, sorted.keySet().stream().map(Word::of).toList(),
        List.of(List.copyOf(sorted.values())));
  }
}
