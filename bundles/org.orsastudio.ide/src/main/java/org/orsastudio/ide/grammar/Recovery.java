package org.orsastudio.ide.grammar;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.dsl.syntax.Token;

/**
 * Reads past the faults of a text that is being typed. At each, it leaves out the fewest whole statements, and closes
 * any blocks left open, that let the grammar read on.
 */
public final class Recovery {

  private static final int MOST_BACK = 30;
  private static final int MOST_LEFT_OUT = 300;
  private static final int MOST_CLOSED = 6;
  /** After so many, the rest of the text is given up. */
  private static final int MOST_FAULTS = 200;
  /** The tokens that must be read after a repair for it to count. */
  private static final int PROOF = 3;
  /** The tokens of {@code language 1}. */
  private static final int HEADER = 2;

  /** The reading just before the token that starts a statement. */
  private record Checkpoint(int index, Reading reading) {
  }

  private final String text;
  private final List<Token> tokens;
  private final boolean wholeFile;
  /** The number of open braces before each token. */
  private final int[] depths;
  private final Deque<Checkpoint> checkpoints = new ArrayDeque<>();
  private final BitSet leftOut = new BitSet();
  /** How many braces to close before a token. */
  private final NavigableMap<Integer, Integer> closed = new TreeMap<>();
  private int faults;

  private Recovery(String text, List<Token> tokens, boolean wholeFile) {
    this.text = text;
    this.tokens = tokens;
    this.wholeFile = wholeFile;
    depths = new int[tokens.size() + 1];
    for (int index = 0; index < tokens.size(); index++) {
      depths[index + 1] = depths[index] + (tokens.get(index).is("{") ? 1 : tokens.get(index).is("}") ? -1 : 0);
    }
  }

  /** The reading after the first tokens of a text, comments apart. */
  public static Reading after(String text, List<Token> tokens) {
    return new Recovery(text, tokens, false).read();
  }

  /** A text that parses, in which all that is kept has its offset still. A sound text is unchanged. */
  public static String mend(String text) {
    Recovery recovery =
        new Recovery(text, Language.tokens(text).stream().filter(Predicate.not(Recovery::isHidden)).toList(), true);
    recovery.read();
    return recovery.faults == 0 ? text : recovery.mended();
  }

  private static boolean isHidden(Token token) {
    return token.terminal().endsWith("_COMMENT");
  }

  private Reading read() {
    Checkpoint at = new Checkpoint(0, Reading.start());
    while (at.index < tokens.size() || (wholeFile && !at.reading.isComplete())) {
      if (at.index == 0 || at.index == HEADER || startsStatement(at.index)) {
        checkpoints.push(at);
        if (checkpoints.size() > MOST_BACK) {
          checkpoints.removeLast();
        }
      }
      Reading next = at.index < tokens.size() ? at.reading.then(tokens.get(at.index)) : null;
      Checkpoint resumed = next != null ? new Checkpoint(at.index + 1, next) : repair(at.index);
      if (resumed == null) {
        leftOut.set(0, tokens.size());
        closed.clear();
        return Reading.start();
      }
      at = resumed;
    }
    return at.reading;
  }

  private @Nullable Checkpoint repair(int fault) {
    faults++;
    List<Checkpoint> starts = List.copyOf(checkpoints);
    int[] ends = starts.stream().mapToInt(Checkpoint::index).toArray();
    for (int count = 0; count <= MOST_LEFT_OUT; count++) {
      for (int back = 0; back < starts.size(); back++) {
        boolean lastResort = count == MOST_LEFT_OUT || faults > MOST_FAULTS;
        Checkpoint resumed = attempt(starts.get(back), lastResort ? tokens.size() : ends[back], fault);
        if (resumed != null) {
          return resumed;
        }
        do {
          ends[back] = Math.min(ends[back] + 1, tokens.size());
        } while (!startsStatement(ends[back]));
      }
    }
    return null;
  }

  /** Tries to leave out the tokens from a checkpoint to an end. Only at the margin may blocks be cut or closed. */
  private @Nullable Checkpoint attempt(Checkpoint from, int end, int fault) {
    boolean atEnd = end == tokens.size();
    boolean atMargin = atEnd || tokens.get(end).start() == 0 || text.charAt(tokens.get(end).start() - 1) == '\n';
    if (!atMargin && depths[end] != depths[from.index]) {
      return null;
    }
    int room = atEnd ? MOST_CLOSED
        : tokens.get(end).start() - endBefore(from.index) - closed.getOrDefault(from.index, 0);
    Reading reading = from.reading;
    for (int braces = 0; reading != null && braces <= (atMargin ? Math.min(room, MOST_CLOSED) : 0); braces++) {
      if (readsOn(reading, end, Math.max(end + PROOF, fault + 1))) {
        leftOut.set(from.index, end);
        closed.tailMap(from.index, false).clear();
        closed.merge(from.index, braces, Integer::sum);
        checkpoints.removeIf(later -> later.index >= from.index);
        return new Checkpoint(end, reading);
      }
      reading = reading.then(new Token("'}'", "}", -1));
    }
    return null;
  }

  private boolean readsOn(Reading start, int from, int to) {
    Reading reading = start;
    for (int index = from; reading != null && index < Math.min(to, tokens.size()); index++) {
      reading = reading.then(tokens.get(index));
    }
    // Blocks that are open at the end are a fault of their own, unless the end is the fault at hand.
    return reading != null && (!wholeFile || reading.isComplete() || (from < tokens.size() && to <= tokens.size()));
  }

  /** People part statements by a line break or by two spaces. */
  private boolean startsStatement(int index) {
    if (index == tokens.size() || tokens.get(index).is("}") || tokens.get(index - 1).is("{")) {
      return true;
    }
    String gap = text.substring(endBefore(index), tokens.get(index).start());
    return gap.contains("\n") || (gap.length() > 1 && !tokens.get(index).is("=") && !tokens.get(index - 1).is("="));
  }

  private int endBefore(int index) {
    return index == 0 ? 0 : tokens.get(index - 1).end();
  }

  private String mended() {
    StringBuilder mended = new StringBuilder(text.replaceAll("[^\n]", " "));
    for (int index = leftOut.nextClearBit(0); index < tokens.size(); index = leftOut.nextClearBit(index + 1)) {
      mended.replace(tokens.get(index).start(), tokens.get(index).end(), tokens.get(index).text());
    }
    closed.forEach((index, braces) -> mended.replace(endBefore(index), endBefore(index) + braces, "}".repeat(braces)));
    return mended.toString();
  }
}
