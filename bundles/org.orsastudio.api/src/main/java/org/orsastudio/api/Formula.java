package org.orsastudio.api;

/**
 * A number together with the arithmetic that gave it. {@link Workings} hands out the first ones, and the operations
 * here combine them. Immutable, and implemented by the product.
 */
public interface Formula {

  /** NaN for an input that is no number, such as a table. */
  double value();

  Formula plus(Formula other);

  Formula plus(double number);

  Formula minus(Formula other);

  Formula minus(double number);

  Formula times(Formula other);

  Formula times(double number);

  Formula over(Formula other);

  Formula over(double number);

  Formula power(Formula exponent);

  Formula power(double exponent);

  Formula min(Formula other);

  Formula min(double number);

  Formula max(Formula other);

  Formula max(double number);

  Formula negated();

  /** 1 less this. */
  Formula complement();

  Formula sqrt();

  Formula exp();

  /** The natural logarithm. */
  Formula log();

  /**
   * The same value, with the reason why this formula applies and not another.
   *
   * @param reason a clause in lower case, such as "the duration is in the band from 5 years"
   * @param deciders what the choice rests on; they are shown beside the formula's own parts
   */
  Formula because(String reason, Formula... deciders);
}
