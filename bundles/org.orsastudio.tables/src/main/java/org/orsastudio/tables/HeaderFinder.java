package org.orsastudio.tables;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the header from the titles and export details above it. It never looks past a row of data. */
final class HeaderFinder {

  private static final int MOST_TITLES = 50;
  private static final Pattern SMALL_WHOLE_NUMBER = Pattern.compile("\\d{1,4}");
  private static final Set<Integer> PERIOD_STEPS = Set.of(1, 3, 6, 12);

  private HeaderFinder() {
  }

  /** The index of the header: the widest row of names above the data. */
  static int find(List<Line> lines) {
    int searched = Math.min(lines.size(), MOST_TITLES + 1);
    int header = -1;
    for (int index = 0; index < searched; index++) {
      List<Cell> cells = lines.get(index).filled();
      if (cells.size() < 2 || isComment(cells)) {
        continue;
      }
      boolean numbered = isNumbered(cells);
      boolean names = numbered || cells.stream().noneMatch(Cell::looksLikeValue);
      if (names && (header < 0 || supersedes(lines, index, header))) {
        header = index;
      }
      if (numbered || isData(cells)) {
        // Values after a label or an empty corner, with no names above them, head a wide table.
        boolean wide = !cells.get(0).looksLikeValue() || lines.get(index).start() > startOfNext(lines, index);
        return header >= 0 ? header : wide ? index : Math.max(index - 1, 0);
      }
    }
    return header >= 0 ? header : headerOfOneColumn(lines, searched);
  }

  private static int startOfNext(List<Line> lines, int index) {
    return lines.get(Math.min(index + 1, lines.size() - 1)).start();
  }

  /** The last text above the first value. */
  private static int headerOfOneColumn(List<Line> lines, int searched) {
    int first = IntStream.range(0, searched)
        .filter(index -> lines.get(index).filled().stream().anyMatch(Cell::looksLikeValue)).findFirst().orElse(0);
    return Math.max(first - 1, 0);
  }

  private static boolean supersedes(List<Line> lines, int later, int earlier) {
    List<Cell> cells = lines.get(later).filled();
    List<Cell> earlierCells = lines.get(earlier).filled();
    Set<String> earlierNames = earlierCells.stream().map(cell -> Text.key(cell.text())).collect(Collectors.toSet());
    // A name that comes back heads a second table, and the rows between the two are data.
    if (later > earlier + 1 && cells.stream().anyMatch(cell -> earlierNames.contains(Text.key(cell.text())))) {
      return false;
    }
    boolean afterBlankLine = lines.get(later).number() > lines.get(later - 1).number() + 1;
    boolean aboveValues = later + 1 < lines.size()
        && lines.get(later + 1).filled().stream().anyMatch(Cell::looksLikeValue);
    return cells.size() > earlierCells.size()
        || (cells.size() == earlierCells.size() && afterBlankLine && aboveValues && !isData(cells));
  }

  private static boolean isComment(List<Cell> cells) {
    return cells.get(0).text().startsWith("#") && cells.get(0).text().length() > 1;
  }

  /** A label beside one value, such as the date of an export, is not yet data. */
  private static boolean isData(List<Cell> cells) {
    return cells.get(0).looksLikeValue() || cells.stream().filter(Cell::looksLikeValue).count() > 1;
  }

  /** Whether its numbers count periods, as 1, 2, 3 or 12, 24, 36 or 2021, 2022 do. */
  private static boolean isNumbered(List<Cell> cells) {
    List<String> values = cells.stream().filter(Cell::looksLikeValue).map(Cell::text).toList();
    if (values.size() < 2 || !values.stream().allMatch(SMALL_WHOLE_NUMBER.asMatchPredicate())) {
      return false;
    }
    int[] periods = values.stream().mapToInt(Integer::parseInt).toArray();
    int step = periods[1] - periods[0];
    return PERIOD_STEPS.contains(Math.abs(step))
        && IntStream.range(1, periods.length).allMatch(index -> periods[index] - periods[index - 1] == step);
  }
}
