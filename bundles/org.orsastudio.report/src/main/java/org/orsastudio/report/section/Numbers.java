package org.orsastudio.report.section;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Writes amounts in the report's one unit, and ratios as percentages. */
final class Numbers {

  static final String MISSING = "–";

  private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(?:\\d{3})+$)");

  /** A power of ten, and the decimals that leave about three digits or more to the amount it was chosen for. */
  private record Unit(String name, int exponent, int decimals) {

    static Unit suiting(double size) {
      if (size >= 2e7) {
        return new Unit("millions", 6, size >= 1e10 ? 0 : 1);
      }
      return size >= 2e5 ? new Unit("thousands", 3, 0) : new Unit("units", 0, size >= 1e3 ? 0 : 2);
    }
  }

  private final Words words;
  private final Unit unit;
  private final String currency;

  Numbers(Words words, double typicalAmount, String currency) {
    this.words = words;
    this.unit = Unit.suiting(Math.abs(typicalAmount));
    this.currency = currency;
  }

  /** Such as "MAD millions". */
  String unit() {
    return words.get("unit." + unit.name(), currency);
  }

  OptionalDouble inUnit(OptionalDouble amount) {
    return amount.isPresent() ? OptionalDouble.of(amount.getAsDouble() / Math.pow(10, unit.exponent())) : amount;
  }

  String amount(OptionalDouble amount) {
    return amount.isPresent() ? write(round(amount.getAsDouble(), -unit.exponent(), unit.decimals())) : MISSING;
  }

  /** A ratio below 100% never rounds up to it, since the reader would take a breach for a pass. */
  String ratio(OptionalDouble ratio) {
    if (ratio.isEmpty()) {
      return MISSING;
    }
    BigDecimal percent = round(ratio.getAsDouble(), 2, 1);
    return words.get("percent", write(ratio.getAsDouble() < 1 ? percent.min(new BigDecimal("99.9")) : percent));
  }

  private static BigDecimal round(double value, int shift, int decimals) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a figure is " + value);
    }
    return BigDecimal.valueOf(value).movePointRight(shift).setScale(decimals, RoundingMode.HALF_UP);
  }

  private String write(BigDecimal value) {
    String[] parts = value.abs().toPlainString().split("\\.", -1);
    return (value.signum() < 0 ? "−" : "") + THOUSANDS.matcher(parts[0]).replaceAll(words.get("thousands_separator"))
        + (parts.length > 1 ? words.get("decimal_separator") + parts[1] : "");
  }
}
