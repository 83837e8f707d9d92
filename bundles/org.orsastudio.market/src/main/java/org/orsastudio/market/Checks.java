package org.orsastudio.market;

import java.math.BigDecimal;
import java.math.MathContext;

/** The checks on arguments that the extrapolations share. */
final class Checks {

  /** The longest that EIOPA publishes. */
  static final int LONGEST_MATURITY = 150;

  private Checks() {
  }

  static double rate(String name, double rate) {
    if (!(rate > -1 && Double.isFinite(rate))) {
      throw new CurveException(name + " must be a rate above -100%, not " + written(100 * rate) + "%");
    }
    return rate;
  }

  static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new CurveException(name + " must be above 0, not " + written(value));
    }
    return value;
  }

  static int years(String name, int years) {
    if (years < 1 || years > LONGEST_MATURITY) {
      throw new CurveException(name + " must be from 1 to " + LONGEST_MATURITY + " years, not " + years);
    }
    return years;
  }

  static void time(double time) {
    if (!(time >= 0)) {
      throw new IllegalArgumentException("time must be 0 or more, not " + time);
    }
  }

  /** For a message: six digits, with no exponent. */
  static String written(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
