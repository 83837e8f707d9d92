package org.orsastudio.report.section;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orsastudio.api.Unit;

/** Writes amounts in the report's one unit, ratios as percentages, and other numbers to a few digits. */
final class Numbers {

  static final String MISSING = "–";

  private static final int DIGITS = 4;
  /** Beyond this there is only the noise of floating point. */
  private static final int MOST_DECIMALS = 12;
  private static final BigDecimal LEAST_PERCENT = new BigDecimal("0.01");
  private static final BigDecimal MOST_PERCENT = new BigDecimal("99.99");

  /** A power of ten, and the decimals that leave about three digits or more to the amount it was chosen for. */
  private record Scale(String name, int exponent, int decimals) {

    static Scale suiting(double size) {
      if (size >= 2e7) {
        return new Scale("millions", 6, size >= 1e10 ? 0 : 1);
      }
      return size >= 2e5 ? new Scale("thousands", 3, 0) : new Scale("units", 0, size >= 1e3 ? 0 : 2);
    }
  }

  private final Words words;
  private final Scale scale;
  private final String currency;

  Numbers(Words words, double typicalAmount, String currency) {
    this.words = words;
    this.scale = Scale.suiting(Math.abs(typicalAmount));
    this.currency = currency;
  }

  /** Such as "MAD millions". */
  String unit() {
    return elide(words.get("unit." + scale.name(), currency));
  }

  OptionalDouble inUnit(OptionalDouble amount) {
    return amount.isPresent() ? OptionalDouble.of(amount.getAsDouble() / Math.pow(10, scale.exponent())) : amount;
  }

  String amount(OptionalDouble amount) {
    return amount.isPresent() ? write(round(amount.getAsDouble(), -scale.exponent(), scale.decimals())) : MISSING;
  }

  String amount(double amount) {
    return amount(OptionalDouble.of(amount));
  }

  /** An amount within a sentence, such as "MAD 12.5 million". */
  String money(OptionalDouble amount) {
    return amount.isPresent() ? inSentence(amount(amount)) : MISSING;
  }

  String money(double amount) {
    return money(OptionalDouble.of(amount));
  }

  /** An amount with its sign. */
  String change(OptionalDouble amount) {
    return amount.isPresent() ? signed(round(amount.getAsDouble(), -scale.exponent(), scale.decimals())) : MISSING;
  }

  /** The standard error of an amount, which may be far below the amount's last decimal. */
  String amountError(double error) {
    return "±\u00A0" + write(significant(error, -scale.exponent(), 2));
  }

  /** The same within a sentence. */
  String moneyError(double error) {
    return "±\u00A0" + inSentence(write(significant(error, -scale.exponent(), 2)));
  }

  /** The standard error of a ratio or a probability, in percentage points. */
  String pointsError(double error) {
    return "±\u00A0" + write(significant(error, 2, 2));
  }

  /** A difference of ratios, in percentage points. */
  String points(double difference) {
    return signed(round(difference, 2, 1));
  }

  String percent(double value) {
    return words.get("percent", write(round(value, 2, 1)));
  }

  /** A level or a share that someone chose, such as 99.5%, without added zeros. */
  String level(double value) {
    return words.get("percent", write(significant(value, 2, 6).stripTrailingZeros()));
  }

  /** What is possible never reads as 0%, nor what is uncertain as 100%. */
  String probability(double value) {
    BigDecimal percent = round(value, 2, 2);
    BigDecimal shown = value == 0 || value == 1 ? percent : percent.max(LEAST_PERCENT).min(MOST_PERCENT);
    int side = percent.compareTo(shown);
    String bound = side < 0 ? "<\u00A0" : ">\u00A0";
    return (side == 0 ? "" : bound) + words.get("percent", write(shown));
  }

  String fixed(double value, int decimals) {
    return write(round(value, 0, decimals));
  }

  /** To so many significant digits at most, but never fewer than its whole part has. */
  String plain(double value, int digits) {
    return write(significant(value, 0, digits).stripTrailingZeros());
  }

  /** Trailing zeros are kept, so that a column is even, unless the number was already rounded. */
  String digits(double value) {
    BigDecimal rounded = significant(value, 0, DIGITS);
    return write(rounded.doubleValue() == value ? rounded.stripTrailingZeros() : rounded);
  }

  /** A parameter, an estimate or a driver. Money is in full, since a mean cost would vanish in millions. */
  String quantity(double value, Unit unit) {
    String number = plain(value, DIGITS);
    String percent = words.get("percent", write(significant(value, 2, DIGITS).stripTrailingZeros()));
    return switch (unit) {
      case MONEY -> number + "\u00A0" + currency;
      case MONEY_PER_YEAR -> words.get("per_year", number + "\u00A0" + currency);
      case SHARE -> percent;
      case RATE -> words.get("per_year", percent);
      case FREQUENCY -> words.get("per_year", Math.abs(value) < 1 ? percent : number);
      case YEARS -> words.get(value == 1 ? "years.one" : "years.many", number);
      case COUNT, NUMBER -> number;
    };
  }

  /** As a quantity, in the currency written with it, and with millions shortened so that columns stay narrow. */
  String assumption(double value, Unit unit, Optional<String> written) {
    if (unit != Unit.MONEY && unit != Unit.MONEY_PER_YEAR) {
      return quantity(value, unit);
    }
    String amount = Math.abs(value) < 1e6 ? plain(value, DIGITS) + "\u00A0" + written.orElse(currency)
        : words.get("money.short", plain(value / 1e6, DIGITS), written.orElse(currency));
    return unit == Unit.MONEY ? amount : words.get("per_year", amount);
  }

  /** A ratio below 100% never rounds up to it, since the reader would take a breach for a pass. */
  String ratio(OptionalDouble ratio) {
    if (ratio.isEmpty()) {
      return MISSING;
    }
    BigDecimal percent = round(ratio.getAsDouble(), 2, 1);
    return words.get("percent", write(ratio.getAsDouble() < 1 ? percent.min(new BigDecimal("99.9")) : percent));
  }

  private String inSentence(String number) {
    // French takes the singular below two
    String form = number.matches("−?[01]([.,]\\d+)?") ? ".one" : "";
    return elide(words.find("money." + scale.name() + form).map(phrase -> Words.fill(phrase, number, currency))
        .orElseGet(() -> words.get("money." + scale.name(), number, currency)));
  }

  /** French writes "millions d’EUR". */
  private static String elide(String amount) {
    return amount.replaceFirst(" de (?=[AEIOU])", " d’");
  }

  private static BigDecimal significant(double value, int shift, int digits) {
    BigDecimal rounded = round(value, shift, MOST_DECIMALS).round(new MathContext(digits));
    return round(value, shift, rounded.signum() == 0 ? 0 : Math.max(0, rounded.scale()));
  }

  private static BigDecimal round(double value, int shift, int decimals) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a figure is " + value);
    }
    return BigDecimal.valueOf(value).movePointRight(shift).setScale(decimals, RoundingMode.HALF_UP);
  }

  private String signed(BigDecimal value) {
    return (value.signum() > 0 ? "+" : "") + write(value);
  }

  String write(BigDecimal value) {
    return (value.signum() < 0 ? "−" : "") + words.number(value.abs().toPlainString());
  }
}
