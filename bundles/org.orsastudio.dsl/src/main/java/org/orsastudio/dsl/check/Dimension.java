package org.orsastudio.dsl.check;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Unit;
import org.orsastudio.model.core.Period;

/**
 * The unit of an expression: what it measures, times a power of each period. Periods are never converted silently, so
 * a monthly rate cannot stand for a yearly one.
 *
 * @param periods the non-zero powers; a rate per year has -1 for the year
 * @param currency where one was written
 */
record Dimension(Base base, Map<Period, Integer> periods, @Nullable String currency) {

  /** What is measured. The first four are literals that take their meaning from where they are used. */
  enum Base {
    ZERO("zero"),
    /** The literal 1, which may be added to a percentage. */
    ONE("a plain number"),
    NUMBER("a plain number"),
    /** A thousand or more, or written with k, m or bn: money or a count. */
    AMOUNT("an amount"),
    SHARE("a percentage"),
    MONEY("an amount of money"),
    COUNT("a count");

    private final String description;

    Base(String description) {
      this.description = description;
    }

    boolean isPlain() {
      return this == ZERO || this == ONE || this == NUMBER;
    }
  }

  static Dimension of(Base base) {
    return new Dimension(base, Map.of(), null);
  }

  /** A number written without a unit. The size decides, so that 41% of 410_000 is an amount and 2 × 20% a share. */
  static Dimension ofBare(double value) {
    return of(value == 0 ? Base.ZERO : value == 1 ? Base.ONE : Math.abs(value) < 1000 ? Base.NUMBER : Base.AMOUNT);
  }

  static Dimension money(String currency) {
    return new Dimension(Base.MONEY, Map.of(), currency);
  }

  static Dimension of(Unit unit, String currency) {
    return switch (unit) {
      case MONEY -> money(currency);
      case MONEY_PER_YEAR -> money(currency).times(Period.YEAR, -1);
      case SHARE -> of(Base.SHARE);
      case RATE, FREQUENCY -> of(Base.SHARE).times(Period.YEAR, -1);
      case COUNT -> of(Base.COUNT);
      case YEARS -> of(Base.NUMBER).times(Period.YEAR, 1);
      case NUMBER -> of(Base.NUMBER);
    };
  }

  Dimension times(Period period, int power) {
    Map<Period, Integer> product = new TreeMap<>(periods);
    product.merge(period, power, (left, right) -> left + right == 0 ? null : left + right);
    return new Dimension(base == Base.ONE ? Base.NUMBER : base, product, currency);
  }

  /** The unit of a value that may be stressed or vary, and so is no longer a literal 0 or 1. */
  Dimension varying() {
    return base == Base.ONE ? new Dimension(Base.NUMBER, periods, null) : this;
  }

  /** Whether it can stand for a unit, currency apart. A percentage needs its sign, since 35 is not 35%. */
  boolean fits(Unit unit) {
    Dimension wanted = of(unit, "");
    if (base == Base.ZERO) {
      return periods.isEmpty() || periods.equals(wanted.periods);
    }
    return periods.equals(wanted.periods) && (base == wanted.base || switch (unit) {
      case MONEY, MONEY_PER_YEAR, COUNT -> base.isPlain() || base == Base.AMOUNT;
      case FREQUENCY, YEARS -> base.isPlain();
      case NUMBER -> base.isPlain() || base == Base.AMOUNT || base == Base.SHARE;
      case SHARE, RATE -> false;
    });
  }

  String describe() {
    if (base.isPlain() && periods.size() == 1 && periods.containsValue(1)) {
      return "a duration in " + periods.keySet().iterator().next().getName() + "s";
    }
    StringBuilder text = new StringBuilder(currency == null ? base.description : "an amount in " + currency);
    periods.forEach((period, power) ->
        text.append(((power < 0 ? " per " : " times a ") + period.getName()).repeat(Math.abs(power))));
    return text.toString();
  }
}
