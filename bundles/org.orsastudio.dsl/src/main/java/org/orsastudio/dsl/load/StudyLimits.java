package org.orsastudio.dsl.load;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.model.core.CorePackage;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.scenario.Move;
import org.orsastudio.model.scenario.RandomFactor;
import org.orsastudio.model.study.OrsaFile;

/** Bounds far above real use, which keep a study within a 1 GB heap and the parser within its stack. */
public final class StudyLimits {

  static final int TEXT_MB = 2;
  /** Of one file, and of all a study's files together. */
  static final int TEXT_BYTES = TEXT_MB << 20;
  /** With its tables. All are held in memory, so that their hashes are those of the bytes that were used. */
  static final int INPUTS_MB = 256;
  static final int FILES = 1_000;
  static final int DEEPEST_IMPORT = 50;

  /** Each broken link is compared with every name, for a suggestion. */
  static final int LINKS_REPORTED = 100;

  private static final int NAMES = 5_000;
  /** Their correlation matrix grows as the square, and its factors as the cube. */
  private static final int CORRELATED = 200;
  /** A rate that itself grows is worked out again for each year that it compounds. */
  private static final int DEEPEST_GROWTH = 3;
  private static final int DEEPEST_NESTING = 100;
  /** Beyond what the checker's 200 operations can reach. */
  private static final int DEEPEST_ELEMENT = 500;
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

  /** Counts what later steps would take more than proportionate time or memory over. */
  static void check(List<OrsaFile> files) {
    int names = 0;
    for (OrsaFile file : files.stream().filter(parsed -> !SourceFile.of(parsed).isShipped()).toList()) {
      tooDeep(file).ifPresent(element -> {
        throw new InputException(Nodes.location(element),
            "operations are nested too deeply here; give a part of the value a name with 'assume'");
      });
      for (Iterator<EObject> elements = file.eAllContents(); elements.hasNext();) {
        EObject element = elements.next();
        if (element instanceof Named named && named.getName() != null && ++names > NAMES) {
          throw new InputException(Nodes.location(element),
              "a study declares at most " + NAMES + " names; list bonds and model points in tables");
        }
        if (element instanceof Declaration && element.eContents().stream()
            .filter(part -> part instanceof RandomFactor || part instanceof Move).count() > CORRELATED) {
          throw new InputException(
              Nodes.location(element), "a block has at most " + CORRELATED + " random factors or moves");
        }
        if (isRate(element) && ratesAround(element) > DEEPEST_GROWTH) {
          throw new InputException(Nodes.location(element), "'growing' and 'following' are nested more than "
              + DEEPEST_GROWTH + " deep here; give the inner value a name with 'assume'");
        }
      }
    }
  }

  /** An element too deep in a parsed file to work on. A long sum is deep without any bracket. */
  public static Optional<EObject> tooDeep(EObject file) {
    List<EObject> level = List.of(file);
    for (int depth = 0; depth < DEEPEST_ELEMENT && !level.isEmpty(); depth++) {
      level = level.stream().flatMap(element -> element.eContents().stream()).toList();
    }
    return level.stream().findFirst();
  }

  private static boolean isRate(EObject element) {
    return CorePackage.Literals.GROWTH__RATE.equals(element.eContainingFeature())
        || CorePackage.Literals.FOLLOWING__DRIVER.equals(element.eContainingFeature());
  }

  private static long ratesAround(EObject element) {
    return Stream.iterate(element, Objects::nonNull, EObject::eContainer).filter(StudyLimits::isRate).count();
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
          : token.text().length() - 2 > LONGEST_TEXT ? "a text has at most " + LONGEST_TEXT + " characters" : "";
      if (!fault.isEmpty()) {
        throw new InputException(file.at(text, wordStart), fault);
      }
    }
  }
}
