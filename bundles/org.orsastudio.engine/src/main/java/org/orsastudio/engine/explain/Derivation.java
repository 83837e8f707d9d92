package org.orsastudio.engine.explain;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Formula;

/**
 * How a part is obtained, before its formula is checked.
 *
 * @param reads parts that stand beside the formula, or in its place
 * @param note empty if there is nothing to add
 */
public record Derivation(
    Explanation.Kind kind, @Nullable Formula formula, List<? extends Formula> reads, String note,
    @Nullable Origin origin) {

  public static Derivation of(Formula formula) {
    return new Derivation(Explanation.Kind.FORMULA, formula, List.of(), "", null);
  }

  public static Derivation input(Origin origin, String note, List<? extends Formula> reads) {
    return new Derivation(Explanation.Kind.INPUT, null, reads, note, origin);
  }

  public static Derivation method(String method, List<? extends Formula> reads) {
    return new Derivation(Explanation.Kind.METHOD, null, reads, method, null);
  }

  public static Derivation unstated(String why, List<? extends Formula> reads) {
    return new Derivation(Explanation.Kind.UNSTATED, null, reads, why, null);
  }

  public static Derivation missing(String why) {
    return new Derivation(Explanation.Kind.MISSING, null, List.of(), why, null);
  }

  /** Asks a plug-in for a formula. Its failure spoils this part alone, and is shown there. */
  public static Derivation attempt(Supplier<Derivation> statement, Supplier<List<? extends Formula>> reads) {
    try {
      return statement.get();
    } catch (RuntimeException failure) {
      return unstated("stating its formula failed: " + failure, reads.get());
    }
  }
}
