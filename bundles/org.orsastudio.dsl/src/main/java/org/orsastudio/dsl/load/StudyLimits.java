package org.orsastudio.dsl.load;

import java.util.ArrayDeque;
import java.util.Deque;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.dsl.syntax.Token;

/** Bounds far above real use, which keep a study within a 1 GB heap and the parser within its stack. */
public final class StudyLimits {

  static final int TEXT_MB = 2;
  /** Of one file, and of all a study's files together. */
  static final int TEXT_BYTES = TEXT_MB << 20;
  static final int FILES = 1_000;
  static final int DEEPEST_IMPORT = 50;

  private static final int DEEPEST_NESTING = 100;
  private static final int LONGEST_WORD = 200;
  private static final int LONGEST_TEXT = 20_000;

  private StudyLimits() {
  }

  /** Whether a plain text is safe to parse. */
  public static boolean allow(String text) {
    Diagnostics found = new Diagnostics();
    found.check(() -> check(text, SourceFile.shipped("")));
    return text.length() <= TEXT_BYTES && !found.hasErrors();
  }

  /** The parser recurs once for each open bracket and for each sign in a row. */
  static void check(String text, SourceFile file) {
    Deque<Integer> enclosing = new ArrayDeque<>();
    int depth = 0;
    int signs = 0;
    int wordStart = 0;
    int wordEnd = -1;
    for (Token token : Language.tokens(text)) {
      if (token.isComment()) {
        continue;
      }
      if (token.nesting() > 0) {
        enclosing.push(depth);
        depth += 1 + Math.max(0, signs - 1);
      } else if (token.nesting() < 0 && !enclosing.isEmpty()) {
        depth = enclosing.pop();
      }
      signs = token.is("-") || token.is("+") ? signs + 1 : 0;
      boolean inWord = token.isWord() || token.isNumber() || token.is(".");
      wordStart = inWord && token.start() == wordEnd ? wordStart : token.start();
      wordEnd = inWord ? token.end() : -1;
      String fault = depth + signs > DEEPEST_NESTING
          ? "brackets, blocks and signs are nested more than " + DEEPEST_NESTING + " deep here"
          : wordEnd - wordStart > LONGEST_WORD ? "a name or a number has at most " + LONGEST_WORD + " characters"
          : token.text().length() > LONGEST_TEXT ? "a text has at most " + LONGEST_TEXT + " characters" : "";
      if (!fault.isEmpty()) {
        throw new InputException(file.at(text, wordStart), fault);
      }
    }
  }
}
