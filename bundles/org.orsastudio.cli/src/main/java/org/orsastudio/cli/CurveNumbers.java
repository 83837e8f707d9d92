package org.orsastudio.cli;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code 3.45%}, {@code 10bp} or a decimal, and refuses a size that points to a missing or wrong unit. */
abstract class CurveNumbers implements ITypeConverter<Double> {

  private static final Pattern WRITTEN =
      Pattern.compile("(?i)(?<number>[-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[-+]?\\d{1,2})?)\\h*(?<unit>%|bps?)?");

  private final double largestBare;
  private final double largest;
  private final String examples;

  private CurveNumbers(double largestBare, double largest, String examples) {
    this.largestBare = largestBare;
    this.largest = largest;
    this.examples = examples;
  }

  /** An interest rate. The bound on a bare number is that of a table's rates. */
  static final class Rate extends CurveNumbers {
    Rate() {
      super(0.25, 0.5, "3.45% or 0.0345");
    }
  }

  /** A small addition to a rate, where even 0.19 is a percentage that lacks its sign. */
  static final class Spread extends CurveNumbers {
    Spread() {
      super(0.02, 0.05, "10bp, 0.1% or 0.001");
    }
  }

  /** Alpha or a weight. */
  static final class Share extends CurveNumbers {
    Share() {
      super(1, 5, "11% or 0.11");
    }
  }

  /** Whether an argument is meant as a number, well written or not, rather than as a file or another option. */
  static boolean isMeant(String argument) {
    return argument.matches("(?i)[-+]?[\\d.,]+(?:e[-+]?\\d+)?\\h*(?:%|[a-z]{0,3})");
  }

  @Override
  public final Double convert(String text) {
    Matcher written = WRITTEN.matcher(text.strip());
    if (!written.matches()) {
      throw new TypeConversionException("'" + text + "' is not a number; write it like " + examples);
    }
    String unit = written.group("unit");
    // Moving the point before rounding makes 3.45% the same double as 0.0345.
    BigDecimal value =
        new BigDecimal(written.group("number")).scaleByPowerOfTen(unit == null ? 0 : unit.equals("%") ? -2 : -4);
    if (Math.abs(value.doubleValue()) > (unit == null ? largestBare : largest)) {
      throw new TypeConversionException("'" + text + "' would be " + value.scaleByPowerOfTen(2).toPlainString() + "%; "
          + (unit == null ? "add" : "check") + " the unit, and write it like " + examples);
    }
    return value.doubleValue();
  }
}
