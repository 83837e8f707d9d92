package org.orsastudio.fitting.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.InputException;

/** A day, a month, a quarter or a year. An observation is dated at the end of its period. */
record Period(LocalDate first, LocalDate last) {

  private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");
  private static final Pattern MONTH = Pattern.compile("(?<year>[12]\\d{3})[-/M](?<month>0?[1-9]|1[0-2])");
  private static final Pattern MONTH_FIRST = Pattern.compile("(?<month>0?[1-9]|1[0-2])[-/](?<year>[12]\\d{3})");
  private static final Pattern QUARTER = Pattern.compile("(?i)([12]\\d{3})[- ]?[QT]([1-4])");

  /** Reads 2024, 2024-03, 03/2024 or 2024Q1; a day is left to the table's reader. */
  static Optional<Period> parse(String text) {
    if (YEAR.matcher(text).matches()) {
      return Optional.of(months(Integer.parseInt(text), 1, 12));
    }
    Matcher quarter = QUARTER.matcher(text);
    if (quarter.matches()) {
      return Optional.of(months(Integer.parseInt(quarter.group(1)), 3 * Integer.parseInt(quarter.group(2)) - 2, 3));
    }
    return Stream.of(MONTH.matcher(text), MONTH_FIRST.matcher(text)).filter(Matcher::matches).findFirst()
        .map(month -> months(Integer.parseInt(month.group("year")), Integer.parseInt(month.group("month")), 1));
  }

  /** The period that a parameter names, if it is written. */
  static Optional<Period> of(Arguments arguments, Parameter parameter) {
    return SeriesParameters.written(arguments, parameter).map(text -> parse(text).orElseGet(() -> {
      try {
        return new Period(LocalDate.parse(text), LocalDate.parse(text));
      } catch (DateTimeException notADate) {
        throw new InputException(arguments.location(parameter),
            parameter.name() + " is '" + text + "'; write a date such as 2019-12-31, a month as 2019-12, or a year");
      }
    }));
  }

  static Period months(int year, int firstMonth, int count) {
    LocalDate first = LocalDate.of(year, firstMonth, 1);
    return new Period(first, first.plusMonths(count).minusDays(1));
  }
}
