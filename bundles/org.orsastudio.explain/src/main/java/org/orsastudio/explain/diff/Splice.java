package org.orsastudio.explain.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One difference between two versions of a study file: what to put in place of a span of the first.
 *
 * @param removed the first version's clauses; none for an addition
 * @param added the second's; none for a removal
 */
record Splice(String file, int start, int end, String replacement, List<Clause> removed, List<Clause> added) {

  /** Beyond this many pairs of clauses, the middle of two files is taken as one difference. */
  private static final long MOST_PAIRS = 25_000_000;

  Clause head() {
    return (added.isEmpty() ? removed : added).get(0);
  }

  /** In the order of the file. */
  static List<Splice> between(String file, String before, String after) {
    List<Clause> first = Clause.split(before);
    List<Clause> second = Clause.split(after);
    int[][] common = commonLengths(first, second);
    List<Splice> splices = new ArrayList<>();
    int from = 0;
    int to = 0;
    while (from < first.size() || to < second.size()) {
      int firstStart = from;
      int secondStart = to;
      while ((from < first.size() || to < second.size())
          && !(from < first.size() && to < second.size() && first.get(from).matches(second.get(to)))) {
        if (to == second.size()
            || (from < first.size() && (common.length == 0 || common[from + 1][to] >= common[from][to + 1]))) {
          from++;
        } else {
          to++;
        }
      }
      int place = from < first.size() ? first.get(from).start() : before.length();
      splices.addAll(
          pair(file, units(first.subList(firstStart, from)), units(second.subList(secondStart, to)), place, after));
      from = Math.min(first.size(), from + 1);
      to = Math.min(second.size(), to + 1);
    }
    return splices;
  }

  /** The length of the longest common subsequence of each pair of tails; empty if the files are too long for that. */
  private static int[][] commonLengths(List<Clause> first, List<Clause> second) {
    if ((long) first.size() * second.size() > MOST_PAIRS) {
      return new int[0][];
    }
    int[][] lengths = new int[first.size() + 1][second.size() + 1];
    for (int from = first.size() - 1; from >= 0; from--) {
      for (int to = second.size() - 1; to >= 0; to--) {
        lengths[from][to] = first.get(from).matches(second.get(to))
            ? lengths[from + 1][to + 1] + 1 : Math.max(lengths[from + 1][to], lengths[from][to + 1]);
      }
    }
    return lengths;
  }

  /** Keeps the head of a block with its body. */
  private static List<List<Clause>> units(List<Clause> clauses) {
    List<List<Clause>> units = new ArrayList<>();
    int depth = 0;
    for (Clause clause : clauses) {
      if (units.isEmpty() || (depth <= 0 && !clause.is("{") && !endsBlock(clause, units.get(units.size() - 1)))) {
        units.add(new ArrayList<>());
      }
      units.get(units.size() - 1).add(clause);
      depth = Math.max(0, depth + (clause.is("{") ? 1 : clause.is("}") ? -1 : 0));
    }
    return units;
  }

  /** Whether it is the citation after a grid's closing brace. */
  private static boolean endsBlock(Clause clause, List<Clause> unit) {
    Clause last = unit.get(unit.size() - 1);
    return last.is("}") && last.blocks().equals(clause.blocks());
  }

  /** What is about the same thing in both versions is replaced where it stands. The rest is added at one place. */
  private static List<Splice> pair(
      String file, List<List<Clause>> removed, List<List<Clause>> added, int place, String after) {
    List<List<Clause>> left = new ArrayList<>(added);
    List<Splice> splices = new ArrayList<>();
    for (List<Clause> old : removed) {
      List<Clause> fresh =
          left.stream().filter(unit -> unit.get(0).name().equals(old.get(0).name())).findFirst().orElse(List.of());
      left.remove(fresh);
      splices.add(new Splice(file, old.get(0).start(), old.get(old.size() - 1).end(), text(fresh, after), old, fresh));
    }
    left.forEach(fresh -> splices.add(new Splice(file, place, place, text(fresh, after), List.of(), fresh)));
    return splices;
  }

  private static String text(List<Clause> clauses, String text) {
    return clauses.isEmpty() ? "" : text.substring(clauses.get(0).start(), clauses.get(clauses.size() - 1).end());
  }

  /** A text with some of the splices that were found in it, given in any order that keeps additions in theirs. */
  static String apply(String text, List<Splice> splices) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Splice splice : splices.stream().sorted(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end)
        .thenComparingInt(splice -> splice.head().start())).toList()) {
      result.append(text, copied, splice.start()).append('\n').append(splice.replacement()).append('\n');
      copied = splice.end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
