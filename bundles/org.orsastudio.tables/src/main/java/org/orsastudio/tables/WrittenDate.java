package org.orsastudio.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as people write them. A year has four digits: 51 may be a birth in 1951 or a redemption in 2051. */
final class WrittenDate {

  private static final String TIME = "(?:[T ]\\d{1,2}:\\d{2}(?::\\d{2}(?:\\.\\d+)?)?(?:Z| ?[AP]M)?)?";
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})" + TIME);
  private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})" + TIME);
  private static final String GAP = "[-/.,\\p{Zs}]+";
  private static final String DAY = "(?<day>\\d{1,2})(?:er|st|nd|rd|th)?";
  private static final String MONTH = "(?<month>[\\p{L}\\p{M}]+)";
  private static final List<Pattern> WITH_MONTH_NAME = List.of(
      Pattern.compile(DAY + GAP + MONTH + GAP + "(?<year>\\d{4})"),
      Pattern.compile(MONTH + GAP + DAY + GAP + "(?<year>\\d{4})"));
  private static final Pattern NAMED_MONTH = Pattern.compile(MONTH + GAP + "(?<year>\\d{4})");
  private static final List<String> MONTH_NAMES = List.of(
      "january", "february", "march", "april", "may", "june",
      "july", "august", "september", "october", "november", "december",
      "janvier", "fevrier", "mars", "avril", "mai", "juin",
      "juillet", "aout", "septembre", "octobre", "novembre", "decembre");

  private WrittenDate() {
  }

  /** The date with the day first, and with the month first; empty unless the whole text is a date. */
  static Optional<Readings<LocalDate>> parse(String text) {
    if (text.length() > Limits.VALUE_CHARACTERS) {
      return Optional.empty();
    }
    Matcher yearLast = YEAR_LAST.matcher(text);
    if (yearLast.matches()) {
      int year = Integer.parseInt(yearLast.group(4));
      int first = Integer.parseInt(yearLast.group(1));
      int second = Integer.parseInt(yearLast.group(3));
      return Readings.of(of(year, second, first), of(year, first, second));
    }
    Optional<LocalDate> date = yearFirst(text).or(() -> withMonthName(text));
    return Readings.of(date, date);
  }

  /** A month by its name and its year, such as "janv. 2024". */
  static Optional<YearMonth> namedMonth(String text) {
    Matcher parts = NAMED_MONTH.matcher(text);
    return text.length() <= Limits.VALUE_CHARACTERS && parts.matches()
        ? month(parts.group("month")).map(month -> YearMonth.of(Integer.parseInt(parts.group("year")), month))
        : Optional.empty();
  }

  /** Empty if the calendar has no such day. */
  static Optional<LocalDate> of(int year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** A spreadsheet's count of days. Right from March 1900, after the leap day that Excel invents. */
  static LocalDate ofSerial(long days, Grid.Source source) {
    return (source == Grid.Source.WORKBOOK_FROM_1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
        .plusDays(days);
  }

  private static Optional<LocalDate> yearFirst(String text) {
    Matcher parts = YEAR_FIRST.matcher(text);
    return parts.matches()
        ? of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(3)), Integer.parseInt(parts.group(4)))
        : Optional.empty();
  }

  private static Optional<LocalDate> withMonthName(String text) {
    return WITH_MONTH_NAME.stream().map(pattern -> pattern.matcher(text)).filter(Matcher::matches).findFirst()
        .flatMap(parts -> month(parts.group("month")).flatMap(month ->
            of(Integer.parseInt(parts.group("year")), month, Integer.parseInt(parts.group("day")))));
  }

  /** Any abbreviation of three letters or more that fits one month only: "jui" does not. */
  private static Optional<Integer> month(String name) {
    String key = Text.key(name);
    List<Integer> months = MONTH_NAMES.stream().filter(candidate -> key.length() >= 3 && candidate.startsWith(key))
        .map(candidate -> MONTH_NAMES.indexOf(candidate) % 12 + 1).distinct().toList();
    return months.size() == 1 ? Optional.of(months.get(0)) : Optional.empty();
  }
}
