package org.orsastudio.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.orsastudio.model.core.Call;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.core.Setting;
import org.orsastudio.model.core.Signed;
import org.orsastudio.model.portfolio.TargetWeight;
import org.orsastudio.model.regime.Assignment;
import org.orsastudio.model.regime.GridRow;
import org.orsastudio.model.scenario.Change;
import org.orsastudio.model.scenario.Correlation;
import org.orsastudio.model.study.Assumption;

/**
 * Lays a file out by changing the white space between its tokens, and nothing else. The author's line breaks stay, and
 * so does the spacing within a grid's rows and before a comment.
 */
final class Formatter {

  private static final String INDENT = "  ";
  private static final int MOST_PADDING = 2;

  private final Document document;
  private final List<Piece> pieces;
  /** What goes before each piece, after any line breaks. */
  private final String[] spaces;
  private final int[] breaks;

  private Formatter(Document document, List<Piece> pieces) {
    this.document = document;
    this.pieces = pieces;
    spaces = new String[pieces.size()];
    breaks = new int[pieces.size()];
  }

  static List<Edit> of(Document document) throws RefusedEdit {
    Formatter formatter = new Formatter(document, Piece.in(Parsed.whole(document)
        .orElseThrow(() -> new RefusedEdit("a file with a syntax error cannot be formatted"))));
    formatter.space();
    formatter.align();
    return formatter.edits();
  }

  private void space() {
    // For each open bracket, the indentation of the statement or the line that holds it.
    Deque<Integer> open = new ArrayDeque<>();
    Map<EObject, Integer> margins = IntStream.range(0, pieces.size()).filter(this::startsNumberedRow).boxed().collect(
        Collectors.toMap(index -> pieces.get(index).element().eContainer(), this::column, Math::min));
    int statementLevel = 0;
    int lineLevel = 0;
    for (int index = 0; index < pieces.size(); index++) {
      Piece piece = pieces.get(index);
      String gap = gap(index);
      int found = (int) gap.chars().filter(character -> character == '\n').count();
      boolean atEdge = piece.is("}") || (index > 0 && pieces.get(index - 1).is("{"));
      breaks[index] = index == 0 ? 0 : Math.min(found, atEdge ? 1 : 2);
      int inner = open.isEmpty() ? 0 : open.element() + 1;
      if (index == 0 || found > 0) {
        boolean continues = !piece.isComment() && piece.statement() == null && !piece.isClause() && !piece.is("{");
        lineLevel = piece.is("}])") ? inner - 1 : continues ? Math.max(inner, statementLevel + 1) : inner;
        spaces[index] = INDENT.repeat(lineLevel) + " ".repeat(padding(index, margins));
      } else {
        spaces[index] = between(pieces.get(index - 1), piece, gap);
      }
      if (piece.statement() != null || piece.isClause()) {
        statementLevel = Math.min(lineLevel, inner);
      }
      if (piece.is("{[(")) {
        open.push(piece.is("{") ? Math.min(statementLevel, lineLevel) : lineLevel);
      } else if (piece.is("}])")) {
        statementLevel = Math.min(statementLevel, open.pop());
      }
    }
  }

  /** The numbers that head a grid's rows may be set to the right. */
  private int padding(int index, Map<EObject, Integer> margins) {
    return !startsNumberedRow(index) ? 0
        : Math.min(MOST_PADDING, column(index) - margins.getOrDefault(pieces.get(index).element().eContainer(), 0));
  }

  private boolean startsNumberedRow(int index) {
    Piece piece = pieces.get(index);
    return piece.statement() instanceof GridRow && Character.isDigit(piece.text().charAt(0))
        && gap(index).contains("\n");
  }

  private int column(int index) {
    return document.lines().column(pieces.get(index).start());
  }

  private String gap(int index) {
    return document.text().substring(index == 0 ? 0 : pieces.get(index - 1).end(), pieces.get(index).start());
  }

  private static String between(Piece left, Piece right, String gap) {
    if (right.isComment() || (left.element() instanceof GridRow && left.is(":,"))) {
      return " ".repeat(Math.max(1, gap.length()));
    }
    if (right.statement() instanceof GridRow && !left.is("{")) {
      return " ".repeat(Math.max(INDENT.length(), gap.length()));
    }
    if (left.isComment()) {
      return " ";
    }
    boolean opensArguments = (right.is("(") && right.element() instanceof Call && left.element().equals(right.element())
        && Character.isLetter(left.text().charAt(0))) || (right.is("[") && isIndexed(right.element()));
    boolean beforeKind = right.element() instanceof Named;
    if (left.is("([.") || right.is(",)].%") || right.isInsideWord() || opensArguments || (right.is(":") && !beforeKind)
        || (left.is("+-") && left.element() instanceof Signed)) {
      return "";
    }
    boolean parted = right.statement() != null || (right.isClause() && !right.is("{}") && gap.length() > 1);
    return parted && !left.is("{") && !(left.isClause() && !left.is("}")) ? INDENT : " ";
  }

  private static boolean isIndexed(EObject element) {
    return element instanceof Assignment || element instanceof Correlation;
  }

  /** Lines up the values of neighbouring lines that start with a setting, a change or a weight. */
  private void align() {
    Map<Integer, Integer> run = new HashMap<>();
    EObject last = null;
    for (int start = 0, end; start < pieces.size(); start = end) {
      end = start + 1;
      while (end < pieces.size() && breaks[end] == 0) {
        end++;
      }
      EObject statement = pieces.get(start).statement();
      int pivot = pivot(start, end);
      // A comment, or the rest of a long value, does not part its neighbours.
      boolean aside = pieces.get(start).isComment()
          || (statement == null && last != null && EcoreUtil.isAncestor(last, pieces.get(start).element()));
      if (breaks[start] > 1 || (!aside && (pivot < 0 || !areAlike(last, statement)))) {
        pad(run);
      }
      last = aside ? last : statement;
      if (pivot >= 0) {
        run.put(pivot, IntStream.range(start, pivot)
            .map(index -> spaces[index].length() + pieces.get(index).text().length()).sum());
      }
    }
    pad(run);
  }

  private static boolean areAlike(@Nullable EObject first, @Nullable EObject second) {
    return first != null && second != null && first.eClass().equals(second.eClass())
        && first.eContainer().equals(second.eContainer());
  }

  /** The piece of a line to line up, or -1. */
  private int pivot(int start, int end) {
    EObject statement = pieces.get(start).statement();
    if (statement instanceof TargetWeight) {
      return start + 1 < end && !pieces.get(start + 1).isComment() ? start + 1 : -1;
    }
    boolean aligned = statement instanceof Setting || statement instanceof Change || statement instanceof Correlation
        || statement instanceof Assignment
            || (statement instanceof Assumption assumption && assumption.getTitle() == null);
    return !aligned ? -1 : IntStream.range(start + 1, end).takeWhile(index -> !pieces.get(index).isComment())
        .filter(index -> pieces.get(index).is("=") && pieces.get(index).element().equals(statement))
        .findFirst().orElse(-1);
  }

  /** A regime's parameters have long keys and sources, so they are lined up only if the author began to. */
  private void pad(Map<Integer, Integer> widths) {
    if (widths.keySet().stream()
        .allMatch(pivot -> pieces.get(pivot).element() instanceof Assignment && gap(pivot).length() < 2)) {
      widths.clear();
    }
    int widest = widths.values().stream().max(Comparator.naturalOrder()).orElse(0);
    widths.forEach((pivot, width) -> spaces[pivot] = " ".repeat(1 + widest - width));
    widths.clear();
  }

  private List<Edit> edits() {
    String typed = document.typedText();
    String lineBreak = typed.contains("\r\n") ? "\r\n" : typed.contains("\r") && !typed.contains("\n") ? "\r" : "\n";
    List<Edit> edits = new ArrayList<>();
    for (int index = 0; index <= pieces.size(); index++) {
      boolean last = index == pieces.size();
      Edit edit = document.edit(
          new Span(index == 0 ? 0 : pieces.get(index - 1).end(),
              last ? document.text().length() : pieces.get(index).start()),
          last ? lineBreak : lineBreak.repeat(breaks[index]) + spaces[index]);
      if (!typed.substring(edit.span().start(), edit.span().end()).equals(edit.text())) {
        edits.add(edit);
      }
    }
    return edits;
  }
}
