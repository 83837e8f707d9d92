package org.orsastudio.engine.explain;

import java.util.Arrays;
import java.util.List;
import org.orsastudio.api.Formula;

/** The product's formulas: an operation on others, or a part with a name of its own. */
public abstract sealed class Expression implements Formula permits Operation, Explanation {

  /** Of the largest term that went into a value. Rounding stays far below it, and any real omission far above. */
  private static final double TOLERANCE = 1e-10;

  private final double value;
  /** The size of the terms behind the value, which is larger than the value where they cancel. */
  private final double scale;

  Expression(double value, double scale) {
    this.value = value;
    this.scale = scale;
  }

  public static Expression of(Formula formula) {
    if (formula instanceof Expression expression) {
      return expression;
    }
    throw new IllegalArgumentException("a formula must come from the workings, not from " + formula.getClass());
  }

  public static Formula number(double value) {
    return Operation.literal(value);
  }

  public static Formula sum(List<? extends Formula> terms) {
    List<Expression> kept = terms.stream().map(Expression::of).filter(term -> !term.is(0)).toList();
    return kept.size() > 1 ? Operation.of(Operator.PLUS, kept) : kept.isEmpty() ? number(0) : kept.get(0);
  }

  @Override
  public final double value() {
    return value;
  }

  final double scale() {
    return scale;
  }

  /** Whether it gives a number, to within rounding. */
  public final boolean gives(double number) {
    return Math.abs(value - number) <= TOLERANCE * Math.max(scale, Math.max(Math.abs(number), 0.01))
        && Double.isFinite(value);
  }

  /** Whether it is a number written outright. A part that happens to have the value is not. */
  public final boolean is(double number) {
    return this instanceof Operation operation && operation.operator() == Operator.NUMBER && value == number;
  }

  private Formula with(Operator operator, Formula other) {
    return Operation.of(operator, List.of(this, of(other)));
  }

  @Override
  public final Formula plus(Formula other) {
    return sum(List.of(this, other));
  }

  @Override
  public final Formula plus(double number) {
    return plus(number(number));
  }

  @Override
  public final Formula minus(Formula other) {
    return of(other).is(0) ? this : is(0) ? other.negated() : with(Operator.MINUS, other);
  }

  @Override
  public final Formula minus(double number) {
    return minus(number(number));
  }

  @Override
  public final Formula times(Formula other) {
    return is(0) || of(other).is(1) ? this : is(1) || of(other).is(0) ? other : with(Operator.TIMES, other);
  }

  @Override
  public final Formula times(double number) {
    return number(number).times(this);
  }

  @Override
  public final Formula over(Formula other) {
    return of(other).is(1) || (is(0) && other.value() != 0) ? this : with(Operator.OVER, other);
  }

  @Override
  public final Formula over(double number) {
    return over(number(number));
  }

  @Override
  public final Formula power(Formula exponent) {
    return of(exponent).is(1) ? this : of(exponent).is(0) ? number(1) : with(Operator.POWER, exponent);
  }

  @Override
  public final Formula power(double exponent) {
    return power(number(exponent));
  }

  @Override
  public final Formula min(Formula other) {
    return with(Operator.MIN, other);
  }

  @Override
  public final Formula min(double number) {
    return number(number).min(this);
  }

  @Override
  public final Formula max(Formula other) {
    return with(Operator.MAX, other);
  }

  @Override
  public final Formula max(double number) {
    return number(number).max(this);
  }

  @Override
  public final Formula negated() {
    return Operation.of(Operator.NEGATED, List.of(this));
  }

  @Override
  public final Formula complement() {
    return number(1).minus(this);
  }

  @Override
  public final Formula sqrt() {
    return Operation.of(Operator.SQRT, List.of(this));
  }

  @Override
  public final Formula exp() {
    return Operation.of(Operator.EXP, List.of(this));
  }

  @Override
  public final Formula log() {
    return Operation.of(Operator.LOG, List.of(this));
  }

  @Override
  public final Formula because(String reason, Formula... deciders) {
    return Operation.reasoned(this, reason, Arrays.stream(deciders).map(Expression::of).toList());
  }
}
