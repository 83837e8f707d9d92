package org.orsastudio.tables;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it, read under both decimal conventions.
 *
 * @param value with a decimal point first and with a decimal comma second, before any percent sign is applied
 * @param currency its sign or code, or empty
 */
record WrittenNumber(Readings<BigDecimal> value, boolean percentSign, String currency) {

  private static final String CURRENCY = "\\p{Sc}|(?i:MAD|DHS?|EUR|USD|GBP|CHF)";
  private static final Pattern SHAPE = Pattern.compile("(?<sign>[-+])? ?(?<before>" + CURRENCY + ")? ?"
      + "(?<lateSign>[-+])?(?<open>\\()? ?(?<inside>" + CURRENCY + ")? ?"
      + "(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?)(?<exponent>[eE][-+]?\\d{1,3})? ?"
      + "(?<unit>%|" + CURRENCY + ")? ?(?<close>\\))? ?(?<lateUnit>%|" + CURRENCY + ")?");
  private static final Pattern WITH_POINT = digits('.', ',');
  private static final Pattern WITH_COMMA = digits(',', '.');
  private static final Pattern SPACE = Pattern.compile("\\p{Zs}+");
  private static final Pattern GROUP_MARK = Pattern.compile("\\D");
  private static final char MINUS_SIGN = 0x2212;
  private static final char EN_DASH = 0x2013;
  private static final char CURLY_APOSTROPHE = 0x2019;

  /** Empty unless the whole text is a number. */
  static Optional<WrittenNumber> parse(String text) {
    if (text.length() > Limits.VALUE_CHARACTERS) {
      return Optional.empty();
    }
    Matcher parts = SHAPE.matcher(SPACE.matcher(text).replaceAll(" ")
        .replace(MINUS_SIGN, '-').replace(EN_DASH, '-').replace(CURLY_APOSTROPHE, '\''));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String sign = joined(parts, "sign", "lateSign", "open", "close");
    String unit = joined(parts, "before", "inside", "unit", "lateUnit").toUpperCase(Locale.ROOT);
    boolean negative = sign.equals("-") || sign.equals("()");
    if (!(negative || sign.isEmpty() || sign.equals("+")) || count(parts, "before", "inside", "unit", "lateUnit") > 1) {
      return Optional.empty();
    }
    String exponent = joined(parts, "exponent");
    Optional<BigDecimal> withPoint = read(WITH_POINT, parts.group("digits"), exponent, negative);
    Optional<BigDecimal> withComma = read(WITH_COMMA, parts.group("digits"), exponent, negative);
    boolean percentSign = unit.equals("%");
    String currency = percentSign ? "" : unit;
    return Readings.of(withPoint, withComma).map(value -> new WrittenNumber(value, percentSign, currency));
  }

  /** Thousands come in groups of exactly three, with one kind of mark and no leading zero. */
  private static Pattern digits(char decimalMark, char groupMark) {
    return Pattern.compile("(?<whole>\\d*|[1-9]\\d{0,2}(?<mark>[ '" + groupMark + "])\\d{3}(?:\\k<mark>\\d{3})*)"
        + "(?:[" + decimalMark + "](?<fraction>\\d+))?");
  }

  private static Optional<BigDecimal> read(Pattern convention, String digits, String exponent, boolean negative) {
    Matcher parts = convention.matcher(digits);
    if (!parts.matches() || (parts.group("mark") != null && !exponent.isEmpty())) {
      return Optional.empty();
    }
    String whole = GROUP_MARK.matcher(parts.group("whole")).replaceAll("");
    return Optional.of(new BigDecimal((negative ? "-0" : "0") + whole + "." + joined(parts, "fraction") + exponent));
  }

  private static String joined(Matcher parts, String... groups) {
    StringBuilder joined = new StringBuilder();
    for (String group : groups) {
      joined.append(parts.group(group) == null ? "" : parts.group(group));
    }
    return joined.toString();
  }

  private static int count(Matcher parts, String... groups) {
    int count = 0;
    for (String group : groups) {
      count += parts.group(group) == null ? 0 : 1;
    }
    return count;
  }
}
