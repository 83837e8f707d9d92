package org.orsastudio.report.section;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;

/** Lays out a table whose columns are known only by their contents: a plug-in's, or one in commentary. */
final class FreeTable {

  /** A number, perhaps with a sign, a currency or a unit; or the dash of a missing one. */
  private static final Pattern NUMBER = Pattern.compile("([A-Z]{3}\\h)?[<>≥≤±+−-]?\\h?\\d.{0,24}|[–-]?");
  /** In characters. A column of prose takes no more than its share, and wraps. */
  private static final int WIDEST = 45;
  private static final int PADDING = 3;
  private static final int WORD = 18;
  private static final double NARROWEST_LABELS_MM = 42;

  private FreeTable() {
  }

  /** Every row has a cell for each head. A column is aligned right if it is asked to be, or holds only numbers. */
  static List<Table> of(List<String> heads, List<Row> rows, IntPredicate alignedRight) {
    IntFunction<Stream<String>> cells = column -> rows.stream().map(row -> row.cells().get(column).text());
    IntPredicate numbers = column -> column > 0 && cells.apply(column).allMatch(NUMBER.asMatchPredicate());
    if (heads.size() > 1 && !rows.isEmpty() && IntStream.range(1, heads.size()).allMatch(numbers)) {
      int label = Math.max(heads.get(0).length(), cells.apply(0).mapToInt(String::length).max().orElse(0));
      // labels give way if that saves cutting the table
      return DoubleStream.of(YearTable.LABEL_WIDTH_MM, NARROWEST_LABELS_MM)
          .mapToObj(width -> WideTable.split(
              heads.get(0), Math.min(width, 2 * (label + PADDING)), heads.subList(1, heads.size()), rows))
          .min(Comparator.comparingInt(List::size)).orElseThrow();
    }
    return List.of(new Table(IntStream.range(0, heads.size()).mapToObj(column -> {
      int longest = Math.min(WIDEST, cells.apply(column).mapToInt(String::length).max().orElse(0));
      // a word aligned left would touch the number before it
      boolean word = longest <= WORD && numbers.test(column - 1);
      return new Column(heads.get(column), PADDING + Math.max(longest, WideTable.longestWord(heads.get(column))),
          alignedRight.test(column) || numbers.test(column) || word);
    }).toList(), rows));
  }
}
