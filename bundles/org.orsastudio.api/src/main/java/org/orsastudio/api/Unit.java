package org.orsastudio.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** What a number measures. Values reach a plug-in as plain decimals: 3% is 0.03. */
public enum Unit {
  /** In the study's currency. */
  MONEY("an amount of money", "420m"),
  MONEY_PER_YEAR("an amount of money per year", "20m per year"),
  SHARE("a percentage", "35%"),
  RATE("a rate per year", "3% per year"),
  /** A number of events per year, which unlike a rate may be written without a percent sign. */
  FREQUENCY("a frequency per year", "1.9% per year"),
  COUNT("a count", "410_000"),
  YEARS("a duration", "5 years"),
  NUMBER("a plain number", "0.25");

  private final String description;
  private final String example;

  Unit(String description, String example) {
    this.description = description;
    this.example = example;
  }

  public String description() {
    return description;
  }

  /** A value in this unit, as the language writes it. */
  public String example() {
    return example;
  }

  /** A value in this unit for a message, to six significant digits. */
  public String format(double value) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    boolean percent = this == SHARE || this == RATE || (this == FREQUENCY && Math.abs(value) < 1);
    BigDecimal rounded = BigDecimal.valueOf(value).movePointRight(percent ? 2 : 0).round(new MathContext(6));
    return rounded.stripTrailingZeros().toPlainString() + (percent ? "%" : "");
  }
}
