package org.orsastudio.engine.market;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orsastudio.api.YieldCurve;

/** A curve that remembers its values at whole years, which is where books and bonds read it many times over. */
final class WholeYearCache implements YieldCurve {

  private static final int YEARS = 152;
  private static final int FIRST_YEARS = 24;

  private final YieldCurve curve;
  /** The discount factor of year k at 2k and its zero rate at 2k + 1; 0 at 2k until they are known. */
  private double[] known;

  private WholeYearCache(YieldCurve curve, int years) {
    this.curve = curve;
    known = new double[2 * years];
  }

  /** For one thread. */
  static YieldCurve of(YieldCurve curve) {
    return curve instanceof WholeYearCache ? curve : new WholeYearCache(curve, FIRST_YEARS);
  }

  /** With every year worked out, so that threads can share it. */
  static YieldCurve filled(YieldCurve curve) {
    WholeYearCache cache = new WholeYearCache(curve, YEARS);
    IntStream.range(1, YEARS).forEach(cache::slot);
    return cache;
  }

  private int slot(int year) {
    if (2 * year >= known.length) {
      known = Arrays.copyOf(known, 2 * YEARS);
    }
    if (known[2 * year] == 0) {
      double rate = curve.zeroRate(year);
      known[2 * year] = 1 / power(1 + rate, year);
      known[2 * year + 1] = rate;
    }
    return 2 * year;
  }

  /** By repeated squaring, which for a small whole exponent is several times as fast as the general function. */
  private static double power(double base, int exponent) {
    double result = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      result *= (rest & 1) == 1 ? square : 1;
      square *= square;
    }
    return result;
  }

  @Override
  public double discountFactor(double time) {
    int year = (int) time;
    if (year != time || year < 1 || year >= YEARS) {
      return curve.discountFactor(time);
    }
    int slot = slot(year);
    return known[slot];
  }

  @Override
  public double zeroRate(double time) {
    int year = (int) time;
    if (year != time || year < 1 || year >= YEARS) {
      return curve.zeroRate(time);
    }
    int slot = slot(year);
    return known[slot + 1];
  }
}
