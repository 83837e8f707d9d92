package org.orsastudio.engine.explain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Formula;

/**
 * A number and how it was obtained: a node of the tree that leads from a figure to the inputs. A part that several
 * formulas use is the same object in each, so a full walk must remember where it has been. Parts are worked out when
 * first asked for, so a tree serves one thread at a time.
 */
public final class Explanation extends Expression {

  /** How far a part is explained. */
  public enum Kind {
    /** Its formula, applied to its parts, gives its value. */
    FORMULA,
    /** The study, a table or the regime gives it. Its parts, if any, are what the text written there refers to. */
    INPUT,
    /** A numerical method that its note names gives it, from its parts. */
    METHOD,
    /** Its formula is not known. Its parts are what it is known to read. */
    UNSTATED,
    /** The formula stated for it does not give its value, so one of the two is wrong. */
    MISMATCH,
    /** It has no value, for the reason in its note. */
    MISSING
  }

  /**
   * One of the things that a number rests on.
   *
   * @param symbol the letters that stand for it
   * @param inFormula false if it only decides which formula applies, or if there is no formula
   */
  public record Part(String symbol, boolean inFormula, Explanation explanation) {
  }

  private record Opened(Kind kind, Derivation derivation, String formula, List<Part> parts, String note) {
  }

  private final Heading heading;
  private final Supplier<Derivation> derivation;
  private @Nullable Opened opened;

  private Explanation(Heading heading, double value, double scale, Supplier<Derivation> derivation) {
    super(value + 0.0, scale);
    this.heading = heading;
    this.derivation = derivation;
  }

  /** A value that was calculated apart. Any formula that is stated for it is checked against it. */
  public static Explanation of(Heading heading, double value, Supplier<Derivation> derivation) {
    return new Explanation(heading, value, Math.abs(value), derivation);
  }

  /** Gives a formula a name. A bare number, or a part that has a name already, stays as it is. */
  public static Formula step(Heading heading, Formula formula) {
    Expression expression = Expression.of(formula);
    return expression instanceof Explanation || expression.is(formula.value())
        ? formula : new Explanation(heading, formula.value(), expression.scale(), () -> Derivation.of(formula));
  }

  /** As {@link #step} if the formula gives the value; otherwise a part that shows that it does not. */
  public static Formula checked(Heading heading, double value, Formula formula) {
    return Expression.of(formula).gives(value)
        ? step(heading, formula) : of(heading, value, () -> Derivation.of(formula));
  }

  public static Explanation input(Heading heading, double value, Origin origin) {
    return of(heading, value, () -> Derivation.input(origin, "", List.of()));
  }

  public Heading heading() {
    return heading;
  }

  public Kind kind() {
    return open().kind();
  }

  /** Over its parts' symbols, with + - × / ^, min, max, sqrt, exp and log. Present for a formula or a mismatch. */
  public Optional<String> formula() {
    return Optional.of(open().formula()).filter(text -> !text.isEmpty());
  }

  /** What that formula gives. */
  public OptionalDouble recombined() {
    Formula formula = open().derivation().formula();
    return formula == null ? OptionalDouble.empty() : OptionalDouble.of(formula.value());
  }

  public List<Part> parts() {
    return open().parts();
  }

  /** The method, why this formula applies, or why there is no formula or no value. */
  public Optional<String> note() {
    return Optional.of(open().note()).filter(text -> !text.isEmpty());
  }

  /** Present for an input. */
  public Optional<Origin> origin() {
    return Optional.ofNullable(open().derivation().origin());
  }

  /** Whether this is only the name under which a method's result is reported, which needs no level of its own. */
  private boolean isMethodOf(Explanation result) {
    return result.heading.name().isEmpty() && result.heading.year().equals(heading.year()) && result.gives(value())
        && result.kind() == Kind.METHOD;
  }

  private Opened open() {
    if (opened == null) {
      Derivation found = Derivation.attempt(derivation, List::of);
      if (found.formula() instanceof Explanation only && isMethodOf(only)) {
        opened = only.open();
        return opened;
      }
      Expression formula = found.formula() == null ? null : Expression.of(found.formula());
      Notation notation = new Notation(formula, found.reads());
      String note = Stream.concat(Stream.of(found.note()), notation.reasons().stream())
          .filter(text -> !text.isEmpty()).collect(Collectors.joining("; "));
      opened = new Opened(formula == null || formula.gives(value()) ? found.kind() : Kind.MISMATCH, found,
          notation.text(), notation.parts(), note);
    }
    return opened;
  }
}
