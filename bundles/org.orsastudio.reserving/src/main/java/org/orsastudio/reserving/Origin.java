package org.orsastudio.reserving;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;

/**
 * An origin period as a row names it.
 *
 * @param position its place in time, in the unit of its kind
 */
record Origin(String label, Kind kind, int position) {

  /** How origins are written. Months and dates count months, and the gap between origins gives their length. */
  enum Kind { NUMBER, YEAR, HALF_YEAR, QUARTER, MONTH, DATE }

  private static final String YEAR = "(?<year>(?:19|20|21)\\d\\d)";
  private static final String GAP = "[-/_\\h]?";
  private static final Pattern NAMED_YEAR = Pattern.compile("(?i)(?:AY|UY|UWY)" + GAP + YEAR);
  private static final List<Pattern> PART_OF_YEAR = List.of(
      Pattern.compile("(?i)" + YEAR + GAP + "(?<unit>[QTHSM]?)(?<part>(?<=\\p{L})\\d|\\d\\d)"),
      Pattern.compile("(?i)(?<unit>[QTHSM]?)(?<part>\\d\\d?)[-/_\\h]" + YEAR));
  private static final Pattern DATE_LIKE = Pattern.compile(".*\\d{4}[-/.]\\d.*[-/.]\\d.*|.+[-/.\\h].+[-/.\\h]\\d{4}.*");

  static Origin read(Row row, Column column) {
    String text = row.text(column);
    Matcher namedYear = NAMED_YEAR.matcher(text);
    if (namedYear.matches()) {
      return new Origin(text, Kind.YEAR, Integer.parseInt(namedYear.group("year")));
    }
    for (Pattern pattern : PART_OF_YEAR) {
      Matcher parts = pattern.matcher(text);
      if (parts.matches()) {
        return partOfYear(parts, row, column);
      }
    }
    Optional<YearMonth> month = row.namedMonth(column);
    if (month.isPresent()) {
      return new Origin(text, Kind.MONTH, 12 * month.get().getYear() + month.get().getMonthValue() - 1);
    }
    if (text.length() < 40 && DATE_LIKE.matcher(text).matches()) {
      LocalDate date = row.date(column);
      return new Origin(date.toString(), Kind.DATE, 12 * date.getYear() + date.getMonthValue() - 1);
    }
    if (text.chars().anyMatch(character -> character == '/' || (Character.isLetter(character)
        && Character.toLowerCase(character) != 'e'))) {
      throw notAnOrigin(row, column);
    }
    int number = row.integer(column);
    return new Origin(Integer.toString(number), number >= 1900 && number < 2200 ? Kind.YEAR : Kind.NUMBER, number);
  }

  /** Whether this is a date on which a calendar year starts or ends. */
  boolean boundsCalendarYear() {
    return kind == Kind.DATE
        && List.of(MonthDay.of(1, 1), MonthDay.of(12, 31)).contains(MonthDay.from(LocalDate.parse(label)));
  }

  private static Origin partOfYear(Matcher parts, Row row, Column column) {
    Kind kind = switch (parts.group("unit")) {
      case "Q", "q", "T", "t" -> Kind.QUARTER;
      case "H", "h", "S", "s" -> Kind.HALF_YEAR;
      default -> Kind.MONTH;
    };
    int perYear = kind == Kind.QUARTER ? 4 : kind == Kind.HALF_YEAR ? 2 : 12;
    int part = Integer.parseInt(parts.group("part"));
    if (part < 1 || part > perYear) {
      throw notAnOrigin(row, column);
    }
    return new Origin(parts.group(), kind, perYear * Integer.parseInt(parts.group("year")) + part - 1);
  }

  private static InputException notAnOrigin(Row row, Column column) {
    return new InputException(row.location(column), "'" + row.text(column) + "' is not an origin period; write a year,"
        + " a number, a quarter such as 2024Q1, a month such as 2024-01, or a date");
  }
}
