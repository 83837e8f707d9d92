package org.orsastudio.explain.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The smallest piece of a study file that changes as one: a setting, a row, the head of a block, or a brace.
 *
 * @param blocks the heads of the blocks around it, outermost first
 * @param start its offset in the file's text, as is {@code end}
 */
record Clause(List<List<String>> blocks, List<String> words, int start, int end, int line) {

  private static final Pattern TOKEN =
      Pattern.compile("(?s)(//[^\\n\\r]*|/\\*.*?\\*/)|\"[^\"\\n\\r]*\"|[\\p{L}\\p{M}\\d_.]+|[<>]=|[^\\s\\h\\uFEFF]");
  private static final Set<String> DECLARING = Set.of("assume", "override", "import");
  /** Blocks whose settings are inputs one by one. Any other block, such as a scenario or a grid, is one input. */
  private static final Set<String> OPEN =
      Set.of("study", "company", "curve", "currency", "portfolio", "bonds", "equity",
      "property", "cash", "book", "needs", "simulation", "regime", "module");

  private record Token(String text, int start, int end, int line) {
  }

  /** Comments and layout are dropped. The text has been parsed once already, so its brackets match. */
  static List<Clause> split(String text) {
    List<Token> tokens = tokens(text);
    List<Clause> clauses = new ArrayList<>();
    List<List<String>> blocks = new ArrayList<>();
    int brackets = 0;
    int first = 0;
    boolean closing = false;
    for (int next = 1; next <= tokens.size(); next++) {
      String last = tokens.get(next - 1).text();
      brackets += "([".contains(last) ? 1 : ")]".contains(last) ? -1 : 0;
      if (next == tokens.size() || (brackets <= 0 && breaksAt(tokens, first, next))) {
        if (last.equals("{")) {
          blocks.add(clauses.isEmpty() ? List.of("") : clauses.get(clauses.size() - 1).subject());
        }
        clauses.add(new Clause(List.copyOf(blocks), tokens.subList(first, next).stream().map(Token::text).toList(),
            tokens.get(first).start(), tokens.get(next - 1).end(), tokens.get(first).line()));
        // A grid's date and citation follow its brace, and belong to it.
        boolean goesOn = next < tokens.size() && tokens.get(next).text().matches("source|from");
        closing |= last.equals("}");
        if (closing && !goesOn && !blocks.isEmpty()) {
          blocks.remove(blocks.size() - 1);
          closing = false;
        }
        first = next;
      }
    }
    return clauses;
  }

  private static List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (Matcher found = TOKEN.matcher(text); found.find();) {
      for (; counted < found.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      if (found.group(1) == null) {
        tokens.add(new Token(found.group(), found.start(), found.end(), line));
      }
    }
    return tokens;
  }

  private static boolean breaksAt(List<Token> tokens, int first, int next) {
    String last = tokens.get(next - 1).text();
    String word = tokens.get(next).text();
    if ("{}".contains(last) || "{}".contains(word) || DECLARING.contains(word)) {
      return true;
    }
    if (tokens.get(next).line() > tokens.get(next - 1).line()) {
      // A value may run on after an operator, and be followed by its citation.
      boolean citation = word.equals("source") && tokens.subList(first, next).stream().anyMatch(Clause::isEquals);
      return !citation && !"=+-*/,:".contains(last) && !word.matches("[-+*/]|growing|following|\".*");
    }
    return next + 1 < tokens.size() && isEquals(tokens.get(next + 1))
        && tokens.subList(first, next).stream().anyMatch(Clause::isEquals) && Character.isLetter(word.charAt(0));
  }

  private static boolean isEquals(Token token) {
    return token.text().equals("=");
  }

  /** Its first words, which say what it is about: {@code frequency}, {@code assume inflation}, {@code book motor}. */
  List<String> subject() {
    int equals = words.indexOf("=");
    boolean assigns = equals > 0 && !words.get(0).matches("action|assume");
    Stream<String> head = assigns ? words.subList(0, equals).stream() : words.stream().limit(isOfStudy() ? 1 : 2);
    return head.filter(word -> !word.startsWith("\"") || words.get(0).matches("import|\".*")).toList();
  }

  private boolean isOfStudy() {
    return blocks.size() == 1 && blocks.get(0).get(0).equals("study");
  }

  boolean is(String word) {
    return words.equals(List.of(word));
  }

  /** Two clauses that say the same in the same block are the same, wherever they stand. */
  boolean matches(Clause other) {
    return words.equals(other.words) && blocks.equals(other.blocks);
  }

  /** The blocks that lead to the input which it belongs to, the last being that input. */
  private List<List<String>> path() {
    List<List<String>> path = new ArrayList<>();
    for (List<String> block : blocks) {
      path.add(block);
      if (!OPEN.contains(block.get(0))) {
        return path;
      }
    }
    return is("{") || is("}") ? path : Stream.concat(path.stream(), Stream.of(subject())).toList();
  }

  /** False for one line of a scenario, a grid or the like. */
  boolean isWholeInput() {
    return path().size() > blocks.size() && !words.get(0).equals("action");
  }

  /** That input, as results and overrides name it. */
  String name() {
    List<List<String>> path = path();
    List<String> own = path.get(path.size() - 1);
    String owners = path.subList(0, path.size() - 1).stream()
        .filter(block -> !block.get(0).matches("regime|portfolio"))
        .map(block -> block.get(block.size() - 1) + ".").collect(Collectors.joining());
    boolean declares = own.size() == 2 && !own.get(0).matches("assume|override");
    String name = declares ? String.join(" ", own)
        : owners + String.join("", own.subList(own.get(0).matches("assume|override") ? 1 : 0, own.size()));
    // The modules inside the basic SCR are named as those of the SCR.
    return name.replaceFirst("^scr\\.bscr\\.(?=[^.\\[]+\\.)", "scr.").replaceFirst("^scr\\.bscr\\.", "bscr.")
        .replace(",", ", ");
  }

  InputChange.Sort sort(Predicate<String> isDriver) {
    List<List<String>> path = path();
    List<String> own = path.get(path.size() - 1);
    if (own.get(0).equals("override") || path.get(0).get(0).equals("regime")) {
      return isDriver.test(name()) ? InputChange.Sort.ASSUMPTION : InputChange.Sort.REGIME_PARAMETER;
    }
    return own.get(0).equals("assume") || (path.size() > 1 && own.size() == 1)
        ? InputChange.Sort.ASSUMPTION : InputChange.Sort.DECLARATION;
  }
}
